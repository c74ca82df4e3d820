/** The plane of two objectives: which part of it is shown, and its axes. */

import { ticksOf, tickTexts } from "../../controls/axis.js";
import { type Pen, SMALL_SIZE } from "../diagram/pen.js";
import type { Box } from "../kind.js";
import { widest } from "../measure.js";

export type Pair = readonly [number, number];

export interface Plot extends Box {
  ranges: readonly [Pair, Pair];
  /** In pixels. What lies outside is moved to the edge. */
  at(point: Pair): Pair;
  holds(point: Pair): boolean;
}

/** A reference point this much further out than the points would squeeze them into a corner. */
const FAR = 1.7;
/** A formula without a value gives this. */
const UNDEFINED = 1e12;
const BOTTOM = 32;
const TOP = 18;

/** It grows and shrinks in jumps, so that the picture stands still while the points move. */
function rangeOf(values: readonly number[], reference: number): Pair {
  const known = values.filter((value) => value < UNDEFINED);
  const [least, most] = known.length ? [Math.min(...known), Math.max(...known)] : [reference - 1, reference];
  const isNear = reference > least && reference - least <= FAR * (most - least);
  const top = isNear ? Math.max(most, reference) : most;
  const span = Math.max(top - least, 1e-6 * Math.abs(top)) || 1;
  const unit = 2 ** Math.ceil(Math.log2(span / 4));
  const [low, high] = [Math.floor(least / unit) * unit, Math.ceil(top / unit) * unit];
  const margin = 0.05 * (high - low || unit);
  return [low - margin, high + margin];
}

/** Draws the axes, too. */
export function plotOf(points: readonly Pair[], reference: Pair, pen: Pen, width: number, height: number): Plot {
  const across = rangeOf(
    points.map(([x]) => x),
    reference[0],
  );
  const up = rangeOf(
    points.map(([, y]) => y),
    reference[1],
  );
  const ticks = (range: Pair, most: number) => {
    const values = ticksOf({ name: "", range }, Math.max(2, Math.min(7, Math.floor(most))));
    const texts = tickTexts({ name: "", range }, values);
    return values.map((value, index) => ({ value, text: texts[index] ?? "" }));
  };
  const rows = ticks(up, height / 55);
  const left =
    widest(
      rows.map(({ text }) => text),
      SMALL_SIZE,
    ) + 8;
  const tall = Math.max(1, height - BOTTOM - TOP);
  const wide = Math.max(1, Math.min(width - left - 6, 1.7 * tall));
  const box = { x: left + (width - left - wide) / 2, y: TOP, width: wide, height: tall };
  const share = (value: number, [low, high]: Pair) => (value - low) / (high - low);
  const kept = (value: number) => Math.max(0, Math.min(1, value));
  const at = ([x, y]: Pair): Pair => [box.x + wide * kept(share(x, across)), TOP + tall * (1 - kept(share(y, up)))];

  const { muted, faint } = pen.palette;
  const small = { size: SMALL_SIZE, colour: muted };
  for (const { value, text } of ticks(across, wide / 70)) {
    const [x] = at([value, 0]);
    pen.path(`M${x} ${TOP}v${tall + 3}`, { stroke: faint, width: 0.4 });
    pen.text(text, x, TOP + tall + 11, small);
  }
  for (const { value, text } of rows) {
    const [, y] = at([0, value]);
    pen.path(`M${box.x - 3} ${y}h${wide + 3}`, { stroke: faint, width: 0.4 });
    pen.text(text, box.x - 6, y, { ...small, anchor: "end" });
  }
  pen.path(`M${box.x} ${TOP}v${tall}h${wide}`, { stroke: muted });
  pen.text(wide > 200 ? "f₁ (less is better)" : "f₁", box.x + wide / 2, TOP + tall + 26, small);
  pen.text("f₂", box.x, 7, small);
  const holds = ([x, y]: Pair) => [share(x, across), share(y, up)].every((own) => own === kept(own));
  return { ...box, ranges: [across, up], at, holds };
}
