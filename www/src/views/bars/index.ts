/** Numbers as bars: the candidates of a choice with their prices, the terms of a sum, or controls by name. */

import { number, signed } from "../../text/format.js";
import { diagramKind } from "../diagram/kind.js";
import { type Pen, SMALL_SIZE, TEXT_SIZE } from "../diagram/pen.js";
import { clipped, widest } from "../measure.js";
import type { Standing } from "../standing.js";

export interface Bars {
  rows: readonly Bar[];
  /** Whether the values are changes, which are written with their sign. */
  isSigned?: boolean;
  /** The name of a last row that adds up the others. */
  sum?: string;
  /** How many further candidates there were, beyond `rows`. */
  more?: number;
  /** The most rows to show, 8 by default. The one taken is always among them. */
  most?: number;
}

export interface Bar {
  label: string;
  /** Null if it has none, as a place where nothing fits. */
  value: number | null;
  /** In place of the value's figures. */
  text?: string | undefined;
  standing?: Standing | undefined;
  /** A few words after it, such as why it is forbidden. */
  note?: string | undefined;
  /** Makes it a control: a knob between these ends. */
  range?: readonly [low: number, high: number] | undefined;
}

const ROW_HEIGHT = 20;
const NOTE_HEIGHT = 14;
const GAP = 9;
const VERDICT_WIDTH = 16;
const LEAST_BAR = 44;

/** The first rows, with room made for those taken and for one that is forbidden. */
function shownRows({ rows, most = 8 }: Bars): Bar[] {
  const taken = rows.filter(({ standing }) => standing === "taken");
  const forbidden = rows.filter(({ standing }) => standing === "forbidden").slice(0, 1);
  const shown = new Set([...new Set([...taken, ...forbidden, ...rows])].slice(0, most));
  return rows.filter((row) => shown.has(row));
}

function hiddenCount(bars: Bars): number {
  return bars.rows.length - shownRows(bars).length + (bars.more ?? 0);
}

function sumRow({ rows, sum }: Bars): Bar[] {
  return sum ? [{ label: sum, value: rows.reduce((total, { value }) => total + (value ?? 0), 0) }] : [];
}

function valueText({ isSigned }: Bars, { value, text }: Bar): string {
  return text ?? (value === null ? "" : (isSigned ? signed : number)(value));
}

function noteOf({ note, standing }: Bar): string {
  return note ?? (standing === "taken" || standing === "forbidden" ? standing : "");
}

/** The width that each column of words asks for. */
function wordsOf(bars: Bars) {
  const rows = [...shownRows(bars), ...sumRow(bars)];
  const labels = rows.map(({ label }) => label);
  const values = rows.map((row) => valueText(bars, row));
  return {
    verdict: rows.some(({ standing }) => standing) ? VERDICT_WIDTH : 0,
    label: widest(labels, TEXT_SIZE, true),
    value: widest(values, TEXT_SIZE, true),
    note: widest(rows.map(noteOf), SMALL_SIZE),
  };
}

function leastWidth(bars: Bars): number {
  const { verdict, label, value, note } = wordsOf(bars);
  return verdict + label + value + note + 3 * GAP + LEAST_BAR;
}

/** The bars give way to the words, and notes that still lack room go on lines of their own. */
function layOut(bars: Bars, width: number) {
  const words = wordsOf(bars);
  const notesGoBelow = width < leastWidth(bars);
  const value = Math.min(0.4 * width, words.value);
  const valueRight = notesGoBelow ? width : width - words.note - GAP;
  const barRight = valueRight - value - GAP;
  const label = Math.min(words.label, barRight - LEAST_BAR / 2 - GAP - words.verdict);
  let end = 0;
  const lines = shownRows(bars).map((row) => {
    const top = end;
    end += ROW_HEIGHT + (notesGoBelow && row.note ? NOTE_HEIGHT : 0);
    return { row, top, height: end - top };
  });
  const sumTop = end + (hiddenCount(bars) > 0 ? ROW_HEIGHT : 0);
  const barLeft = words.verdict + label + GAP;
  return { left: words.verdict, label, value, barLeft, barRight, valueRight, notesGoBelow, lines, end, sumTop, width };
}

type Layout = ReturnType<typeof layOut>;

function drawWords(
  bars: Bars,
  pen: Pen,
  layout: Layout,
  { row, top, height }: Layout["lines"][number],
  bold: boolean,
): void {
  const { ink, muted, good, bad } = pen.palette;
  const { left, valueRight, width } = layout;
  const { label, standing, range } = row;
  const y = top + ROW_HEIGHT / 2;
  const box = { x: -4, y: top, width: width + 8, height };
  const lettering = { bold, colour: standing === "forbidden" ? muted : ink };
  const value = valueText(bars, row);
  if (standing === "taken") pen.box(box, { fill: good, alpha: 0.12 }, 5);
  if (standing === "taken" || standing === "forbidden") pen.verdict(6, y, standing === "taken");
  pen.text(clipped(label, layout.label, TEXT_SIZE, bold), left, y, { ...lettering, anchor: "start" });
  pen.text(clipped(value, layout.value, TEXT_SIZE, bold), valueRight, y, { ...lettering, anchor: "end" });
  const note = { size: SMALL_SIZE, colour: { taken: good, forbidden: bad, passed: muted }[standing ?? "passed"] };
  if (layout.notesGoBelow)
    pen.text(clipped(row.note ?? "", width - left, SMALL_SIZE), left, y + NOTE_HEIGHT, { ...note, anchor: "start" });
  else pen.text(noteOf(row), valueRight + GAP, y, { ...note, anchor: "start" });
  pen.tip(box, label, value, noteOf(row), range && `from ${number(range[0])} to ${number(range[1])}`);
}

function draw(bars: Bars, pen: Pen, width: number): void {
  const { muted, faint, accent, good, bad, paper } = pen.palette;
  const layout = layOut(bars, width);
  const { left, barLeft, barRight, valueRight, lines, end, sumTop } = layout;
  const values = lines.flatMap(({ row: { value, range } }) => (range || !Number.isFinite(value) ? [] : [value ?? 0]));
  const scale = ([low, high]: readonly [number, number], value: number) =>
    barLeft + (barRight - barLeft) * Math.min(1, Math.max(0, (value - low) / (high - low || 1)));
  const x = (value: number) => scale([Math.min(0, ...values), Math.max(0, ...values)], value);

  for (const line of lines) {
    const { value, standing, range } = line.row;
    const y = line.top + ROW_HEIGHT / 2;
    drawWords(bars, pen, layout, line, standing === "taken");
    if (value === null || !Number.isFinite(value)) continue;
    if (range) {
      pen.path(`M${barLeft} ${y}H${barRight}`, { stroke: faint, width: 2 });
      pen.dot(scale(range, value), y, 5, { fill: accent, stroke: paper });
      continue;
    }
    const bar = {
      x: Math.min(x(0), x(value)),
      y: y - 5.5,
      width: Math.max(1.5, Math.abs(x(value) - x(0))),
      height: 11,
    };
    const fill = standing === "taken" ? good : standing ? faint : accent;
    pen.box(bar, standing === "forbidden" ? { stroke: bad, dash: [3, 3] } : { fill }, 2);
    pen.path(`M${x(0)} ${line.top}v${ROW_HEIGHT}`, { stroke: muted });
  }
  const hidden = hiddenCount(bars);
  if (hidden > 0)
    pen.text(`and ${number(hidden)} more`, left, end + ROW_HEIGHT / 2, {
      anchor: "start",
      size: SMALL_SIZE,
      colour: muted,
    });
  for (const row of sumRow(bars)) {
    pen.path(`M0 ${sumTop}H${valueRight}`, { stroke: muted });
    drawWords(bars, pen, layout, { row, top: sumTop, height: ROW_HEIGHT }, true);
  }
}

export const bars = diagramKind<Bars>({
  leastWidth,
  mostWidth: (bars) => Math.max(480, leastWidth(bars) + 60),
  height: (bars, width) => layOut(bars, width).sumTop + ROW_HEIGHT * sumRow(bars).length,
  draw,
  describe(bars) {
    const told = (row: Bar) => {
      const standing = row.standing === "passed" ? "passed over" : row.standing;
      return [`${row.label} ${valueText(bars, row)}`.trim(), standing, row.note].filter(Boolean).join(", ");
    };
    const hidden = hiddenCount(bars);
    const rest = hidden > 0 ? [`and ${number(hidden)} more`] : [];
    return `${[...shownRows(bars).map(told), ...rest, ...sumRow(bars).map(told)].join("; ")}.`;
  },
});
