/** Lists as rows of cells: chromosomes, keys, giant tours. Of long ones it shows the stretches where something happens. */

import { count, number } from "../../text/format.js";
import { diagramKind } from "../diagram/kind.js";
import { type Pen, SMALL_SIZE, TEXT_SIZE } from "../diagram/pen.js";
import { clipped, textWidth, widest } from "../measure.js";
import { DETAIL_SIZE, drawCell } from "./cell.js";
import { type CellRole, cellsByPlace, GAP_SHARE, type Strip, type Strips, spanOf, windowOf } from "./strips.js";

const RULER_HEIGHT = 15;
const LINE_HEIGHT = 18;
const SWAP_HEIGHT = 17;
const ARROW_HEIGHT = 20;
const CELL_GAP = 3;
/** Below this width, a row's label stands above it. */
const NARROW = 480;
/** The cells that are measured, and that a screen reader is told. */
const SAMPLE = 24;

/** The top of each row's cells, and their height. */
function rowsOf({ rows, arrows = [] }: Strips, width: number) {
  let end = RULER_HEIGHT;
  const placed = rows.map((strip, index) => {
    const { cells, swaps = [], brackets = [], cursor, note } = strip;
    const hasTwoLines = cells.some(({ detail }) => detail) || (note !== undefined && width >= NARROW);
    const height = hasTwoLines ? 34 : 26;
    const top =
      end + (width < NARROW ? LINE_HEIGHT : 0) + (arrows.some(({ to }) => to[0] === index) ? ARROW_HEIGHT : 0);
    const bracketTop = top + height + (swaps.length > 0 ? SWAP_HEIGHT : cursor === undefined ? 0 : 9);
    end = bracketTop + (brackets.length > 0 ? LINE_HEIGHT + 4 : 0) + 7;
    return { strip, top, height, bracketTop };
  });
  return { placed, end };
}

type Row = ReturnType<typeof rowsOf>["placed"][number];

/** The legend's entries, wrapped into lines. */
function legendOf({ legend = {} }: Strips, width: number) {
  let [x, line] = [0, 0];
  return (Object.entries(legend) as [CellRole, string][]).map(([role, text]) => {
    const room = 38 + textWidth(text, SMALL_SIZE);
    if (x > 0 && x + room > width) [x, line] = [0, line + 1];
    x += room;
    return { role, text, x: x - room, line };
  });
}

/** Where the columns lie. The labels and the cells together stand in the middle. */
function columnsOf(strips: Strips, width: number) {
  const { rows } = strips;
  const sample = rows.flatMap(({ cells }) => cells.toSorted((a, b) => b.text.length - a.text.length).slice(0, SAMPLE));
  const text = Math.max(
    widest(
      sample.map(({ text }) => text),
      TEXT_SIZE,
      true,
    ),
    widest(
      sample.map(({ detail = "" }) => detail),
      DETAIL_SIZE,
    ),
  );
  const pitch = Math.min(84, Math.max(27, text + 8 + CELL_GAP));
  const words = Math.max(
    widest(
      rows.map(({ label }) => label),
      TEXT_SIZE,
      true,
    ),
    widest(
      rows.map(({ note = "" }) => note),
      SMALL_SIZE,
    ),
  );
  const labelWidth = width < NARROW ? 0 : Math.min(0.25 * width, words) + 10;
  const window = windowOf(strips, (width - labelWidth) / pitch);
  const left = labelWidth + (width - labelWidth - pitch * spanOf(window)) / 2;
  let right = left;
  const cells = window.map((place) => {
    const room = place === null ? GAP_SHARE * pitch : pitch;
    right += room;
    return { place, middle: right - room / 2 };
  });
  const middleOf = (wanted: number) => cells.find(({ place }) => place === wanted)?.middle;
  return { cells, pitch, left, right, labelWidth, middleOf };
}

type Columns = ReturnType<typeof columnsOf>;

function drawLabel(pen: Pen, { strip: { label, note }, top, height }: Row, { left, right, labelWidth }: Columns): void {
  const small = { size: SMALL_SIZE, colour: pen.palette.muted };
  if (labelWidth === 0) {
    pen.text(label, left, top - 10, { anchor: "start", bold: true });
    const start = left + textWidth(label, TEXT_SIZE, true) + 8;
    if (note) pen.text(clipped(note, right + left - start, SMALL_SIZE), start, top - 10, { ...small, anchor: "start" });
    return;
  }
  const y = top + height / 2;
  pen.text(clipped(label, labelWidth - 10, TEXT_SIZE, true), left - 8, note ? y - 7 : y, { anchor: "end", bold: true });
  if (note) pen.text(clipped(note, labelWidth - 10, SMALL_SIZE), left - 8, y + 8, { ...small, anchor: "end" });
}

function drawCells(pen: Pen, { strip, top, height }: Row, { cells, pitch }: Columns, { legend = {} }: Strips): void {
  const own = cellsByPlace(strip);
  for (const { place, middle } of cells) {
    if (place === null) pen.text("…", middle, top + height / 2 - 3, { colour: pen.palette.muted });
    const cell = place === null ? undefined : own.get(place);
    if (place === null || !cell) continue;
    const box = { x: middle - (pitch - CELL_GAP) / 2, y: top, width: pitch - CELL_GAP, height };
    drawCell(pen, cell, box);
    pen.tip(
      box,
      cell.text,
      `${strip.label}, place ${number(place + 1)}`,
      cell.detail,
      cell.role && legend[cell.role],
      cell.tip,
    );
  }
}

/** The cuts, and below the cells the cursor, the swaps and the brackets. */
function drawMarks(pen: Pen, { strip, top, height, bracketTop }: Row, { cells, pitch, middleOf }: Columns): void {
  const { ink, muted } = pen.palette;
  const { cuts = [], swaps = [], brackets = [], cursor } = strip;
  const bottom = top + height;
  for (const cut of cuts) {
    const [before, after] = [middleOf(cut - 1), middleOf(cut)];
    const x = after === undefined ? before && before + pitch / 2 : after - pitch / 2;
    if (x !== undefined) pen.path(`M${x} ${top - 3}V${bottom + 3}`, { stroke: ink, width: 3 });
  }
  const pointed = cursor === undefined ? undefined : middleOf(cursor);
  if (pointed !== undefined) pen.arrowhead(pointed, bottom + 2, -Math.PI / 2, ink, 10);
  for (const swap of swaps) {
    const [from, to] = swap.map(middleOf);
    if (from === undefined || to === undefined) continue;
    const low = bottom + SWAP_HEIGHT + 4;
    pen.path(`M${from} ${bottom + 7}C${from} ${low} ${to} ${low} ${to} ${bottom + 7}`, { stroke: ink, width: 1.5 });
    for (const x of [from, to]) pen.arrowhead(x, bottom + 1.5, -Math.PI / 2, ink);
  }
  for (const { first, last, label } of brackets) {
    const held = cells.filter(({ place }) => place !== null && place >= first && place <= last);
    const [from, to] = [held[0]?.middle, held.at(-1)?.middle];
    if (from === undefined || to === undefined) continue;
    const room = to - from + pitch - 2 * CELL_GAP;
    pen.path(`M${from - pitch / 2 + CELL_GAP} ${bracketTop + 3}v4h${room}v-4`, { stroke: muted });
    const text = clipped(label, brackets.length > 1 ? room : room + 2 * pitch, SMALL_SIZE);
    pen.text(text, (from + to) / 2, bracketTop + 16, { size: SMALL_SIZE, colour: muted });
  }
}

function draw(strips: Strips, pen: Pen, width: number): void {
  const { ink, muted } = pen.palette;
  const columns = columnsOf(strips, width);
  const { placed, end } = rowsOf(strips, width);
  const ruler = { size: DETAIL_SIZE, colour: muted };
  // A few places need no numbers.
  const isNumbered = columns.cells.length > 4;
  let rulerEnd = -Infinity;
  for (const { place, middle } of columns.cells) {
    const text = place === null || !isNumbered ? "" : String(place + 1);
    const half = textWidth(text, DETAIL_SIZE) / 2;
    if (!text || middle - half < rulerEnd + 4) continue;
    pen.text(text, middle, 5, ruler);
    rulerEnd = middle + half;
  }
  if (isNumbered && columns.labelWidth > 0) pen.text("place", columns.left - 8, 5, { ...ruler, anchor: "end" });
  for (const { from, to } of strips.arrows ?? []) {
    const [source, target] = [placed[from[0]], placed[to[0]]];
    const [x0, x1] = [columns.middleOf(from[1]), columns.middleOf(to[1])];
    if (!source || !target || x0 === undefined || x1 === undefined) continue;
    const [y0, y1] = [source.top + source.height + 1, target.top - 1];
    pen.path(`M${x0} ${y0}C${x0} ${y0 + 14} ${x1} ${y1 - 20} ${x1} ${y1 - 5}`, { stroke: ink, width: 1.25 });
    pen.arrowhead(x1, y1, Math.PI / 2, ink);
  }
  for (const row of placed) {
    drawLabel(pen, row, columns);
    drawCells(pen, row, columns, strips);
    drawMarks(pen, row, columns);
  }
  const legend = legendOf(strips, width);
  const legendWidth = Math.max(0, ...legend.map(({ x, text }) => x + 26 + textWidth(text, SMALL_SIZE)));
  for (const { role, text, x, line } of legend) {
    const [left, y] = [x + (width - legendWidth) / 2, end + (line + 0.5) * LINE_HEIGHT];
    drawCell(pen, { text: "", role }, { x: left, y: y - 6, width: 20, height: 12 });
    pen.text(text, left + 26, y, { anchor: "start", size: SMALL_SIZE, colour: muted });
  }
}

function describeRow(strip: Strip, places: readonly (number | null)[], { legend = {} }: Strips): string {
  const { label, note, cuts = [], swaps = [], brackets = [], cursor, length = strip.cells.length } = strip;
  const own = cellsByPlace(strip);
  const cells = places.flatMap((place) => {
    const cell = place === null ? undefined : own.get(place);
    const remarks = [cell?.detail, cell?.role && legend[cell.role]].filter(Boolean).join(", ");
    return place === null ? ["…"] : cell ? [remarks ? `${cell.text} (${remarks})` : cell.text] : [];
  });
  const parts = [
    `${[label, note, count(length, "place")].filter(Boolean).join(", ")}: ${cells.join(", ")}`,
    ...cuts.slice(0, SAMPLE).map((cut) => `cut after place ${cut}`),
    ...swaps.slice(0, SAMPLE).map(([a, b]) => `places ${a + 1} and ${b + 1} swap`),
    ...brackets.slice(0, SAMPLE).map(({ first, last, label }) => `places ${first + 1} to ${last + 1}: ${label}`),
    ...(cursor === undefined ? [] : [`now at place ${cursor + 1}`]),
  ];
  return `${parts.join("; ")}.`;
}

export const strips = diagramKind<Strips>({
  leastWidth: () => 600,
  mostWidth: () => 1100,
  height: (strips, width) =>
    rowsOf(strips, width).end + LINE_HEIGHT * ((legendOf(strips, width).at(-1)?.line ?? -1) + 1),
  draw,
  describe(strips) {
    const places = windowOf(strips, SAMPLE);
    return strips.rows.map((row) => describeRow(row, places, strips)).join(" ");
  },
});
