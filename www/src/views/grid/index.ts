/** A Sudoku: its given, deduced and conflicting cells, what each line lacks, and the annealing's temperature. */

import { count } from "../../text/format.js";
import { chartKind } from "../diagram/kind.js";
import type { Pen } from "../diagram/pen.js";
import type { Box } from "../kind.js";
import { type Chain, drawCooling } from "./cooling.js";
import { candidatesOf, cellName, cellsOf, conflictsIn, missingFrom, unitName } from "./units.js";

export type Origin = "given" | "deduced" | "guessed" | "tried";

export interface Grid {
  /** Row after row, with 0 in a blank cell. */
  values: readonly number[];
  origins: readonly Origin[];
  /** The temperature and the cost after each of the latest chains. Missing unless the grid is being annealed. */
  chains?: readonly Chain[] | undefined;
  marks: GridMarks;
}

/** What a step is about. */
export interface GridMarks {
  cells?: readonly number[];
  /** Those that have followed from it. */
  fresh?: readonly number[];
  units?: readonly number[];
  /** The cells that its reasoning rests on, each with one that it rules out. */
  witnesses?: readonly (readonly [witness: number, ruledOut?: number])[];
  /** The cells of a dead end. */
  stuck?: readonly number[];
  isRefused?: boolean;
}

const LARGEST_CELL = 84;
const ORIGINS = { given: "given", deduced: "deduced", guessed: "a guess", tried: "on trial" };

class Layout {
  readonly side: number;
  readonly cell: number;
  readonly left: number;
  readonly top: number;
  /** For the rows' and columns' numbers, and on the far sides for what they lack. */
  readonly margin: number;

  constructor(cells: number, box: Box) {
    const room = Math.min(box.width, box.height);
    this.side = Math.sqrt(cells);
    this.margin = room / (this.side + 2) < 11 ? 2 : Math.min(24, 0.055 * room);
    this.cell = Math.min(LARGEST_CELL, (room - 2 * this.margin) / this.side);
    this.left = box.x + (box.width - this.side * this.cell) / 2;
    this.top = box.y + (box.height - this.side * this.cell) / 2;
  }

  box(index: number, inset = 0): Box {
    const [x, y] = this.centre(index);
    const size = this.cell - 2 * inset;
    return { x: x - size / 2, y: y - size / 2, width: size, height: size };
  }

  centre(index: number): [number, number] {
    const { side, cell, left, top } = this;
    return [left + ((index % side) + 0.5) * cell, top + (Math.floor(index / side) + 0.5) * cell];
  }
}

function drawLines({ side, cell, left, top }: Layout, pen: Pen): void {
  const lines = (every: number) =>
    Array.from({ length: side / every + 1 }, (_, line) => {
      const at = line * every * cell;
      return `M${left} ${top + at}h${side * cell}M${left + at} ${top}v${side * cell}`;
    }).join("");
  pen.path(lines(1), { stroke: pen.palette.muted, width: 0.5 });
  pen.path(lines(Math.sqrt(side)), { stroke: pen.palette.ink, width: Math.min(2.2, cell / 10) });
}

function drawCell({ values, origins }: Grid, index: number, isInConflict: boolean, layout: Layout, pen: Pen): void {
  const { ink, muted, bad, tints } = pen.palette;
  const { side, cell } = layout;
  const [value = 0, origin = "tried"] = [values[index], origins[index]];
  const [box, [x, y]] = [layout.box(index), layout.centre(index)];
  pen.node(box, index);
  if (value === 0) {
    const [candidates, order] = [candidatesOf(values, index), Math.sqrt(side)];
    const [pitch, middle] = [(0.88 * cell) / order, (order - 1) / 2];
    pen.tip(box, cellName(index, side), `candidates: ${candidates.join(", ") || "none"}`);
    for (const candidate of pitch < (side > 9 ? 11 : 8.5) ? [] : candidates) {
      const [across, down] = [((candidate - 1) % order) - middle, Math.floor((candidate - 1) / order) - middle];
      const size = Math.min(13, (side > 9 ? 0.7 : 0.88) * pitch);
      pen.text(String(candidate), x + across * pitch, y + down * pitch, { size, colour: muted });
    }
    return;
  }
  const own = { given: ink, deduced: tints[0] ?? ink, guessed: tints[6] ?? ink, tried: ink }[origin];
  const colour = isInConflict && origin === "tried" ? bad : own;
  if (isInConflict) pen.path(`M${box.x + cell} ${box.y}v${0.3 * cell}l${-0.3 * cell} ${-0.3 * cell}z`, { fill: bad });
  if (origin === "deduced")
    pen.path(`M${x - 0.17 * cell} ${y + 0.33 * cell}h${0.34 * cell}`, { stroke: colour, width: cell / 28 });
  if (origin === "guessed") pen.dot(x, y, 0.4 * cell, { stroke: colour, width: 1.8, dash: [4, 4] });
  pen.text(String(value), x, y, { size: (side > 9 ? 0.58 : 0.56) * cell, bold: origin === "given", colour });
  pen.tip(
    box,
    cellName(index, side),
    `${value}, ${ORIGINS[origin]}`,
    isInConflict ? "twice in its row or column" : undefined,
  );
}

/** The lines' numbers and, in a full grid, how many values each lacks. Those add up to the cost. */
function drawMargins({ values }: Grid, { side, cell, left, top, margin }: Layout, pen: Pen): void {
  if (margin < 10) return;
  const [size, isFull] = [Math.min(12, 0.66 * cell, 0.7 * margin), !values.includes(0)];
  for (let unit = 0; unit < 2 * side; unit++) {
    const along = ((unit % side) + 0.5) * cell;
    const at = (across: number): [number, number] =>
      unit < side ? [left + across, top + along] : [left + along, top + across];
    pen.text(String((unit % side) + 1), ...at(-0.55 * margin), { size: 0.9 * size, colour: pen.palette.muted });
    const missing = isFull ? missingFrom(values, unit) : [];
    if (missing.length === 0) continue;
    const [x, y] = at(side * cell + 0.6 * margin);
    pen.text(String(missing.length), x, y, { size: 1.1 * size, bold: true, colour: pen.palette.bad });
    const box = { x: x - margin / 2, y: y - margin / 2, width: margin, height: margin };
    pen.tip(box, unitName(unit, side), `lacks ${missing.join(", ")}`);
  }
}

function drawMarks({ cells = [], witnesses = [], stuck = [], isRefused }: GridMarks, layout: Layout, pen: Pen): void {
  const { accent, bad, tints } = pen.palette;
  const { cell } = layout;
  for (const [witness, ruledOut] of witnesses) {
    const [x, y] = layout.centre(witness);
    pen.dot(x, y, 0.42 * cell, { stroke: tints[1], width: 2 });
    if (ruledOut !== undefined)
      pen.box(layout.box(ruledOut, 0.07 * cell), { stroke: tints[1], width: 1.5, dash: [3, 4] });
  }
  for (const index of stuck)
    pen.box(layout.box(index, 1.5), { fill: bad, alpha: 0.18, stroke: bad, width: 2.5, dash: [5, 4] });
  const outline = { stroke: isRefused ? bad : accent, width: Math.min(3.5, cell / 7), dash: isRefused ? [5, 5] : [] };
  for (const index of cells) pen.box(layout.box(index, 1.5), outline);
}

/** The grid's box, and that of the temperature: beside it, or below. */
function shared(grid: Grid, width: number, height: number): [Box, Box?] {
  const whole = { x: 0, y: 0, width, height };
  if (!grid.chains || Math.min(width, height) < 170) return [whole];
  if (width > 1.2 * height) {
    const beside = Math.min(320, Math.max(150, width - height));
    const side = Math.min(height, width - beside);
    const [left, high] = [(width - side - beside) / 2, Math.min(340, 0.85 * side)];
    return [
      { ...whole, x: left, width: side },
      { x: left + side + 10, y: (height - high) / 2, width: beside - 10, height: high },
    ];
  }
  const below = Math.min(130, Math.max(64, 0.18 * height));
  const wide = Math.min(width, 1.3 * (height - below));
  return [
    { ...whole, height: height - below },
    { x: (width - wide) / 2, y: height - below + 4, width: wide, height: below - 4 },
  ];
}

function draw(grid: Grid, pen: Pen, width: number, height: number): void {
  const { values, origins, marks, chains = [] } = grid;
  const { ink, accent, bad, tints } = pen.palette;
  const [box, aside] = shared(grid, width, height);
  const [layout, conflicts] = [new Layout(values.length, box), conflictsIn(values)];
  const shade = (cells: Iterable<number>, fill: string | undefined, alpha: number) => {
    const squares = [...cells]
      .map((index) => layout.box(index))
      .map(({ x, y, width }) => `M${x} ${y}h${width}v${width}h${-width}z`);
    if (squares.length > 0) pen.path(squares.join(""), { fill, alpha });
  };
  shade(
    origins.flatMap((origin, index) => (origin === "given" ? [index] : [])),
    ink,
    0.1,
  );
  shade(
    [...conflicts].filter((index) => origins[index] === "tried"),
    bad,
    0.11,
  );
  shade(new Set(marks.units?.flatMap((unit) => cellsOf(unit, layout.side))), accent, 0.12);
  shade(marks.fresh ?? [], tints[0], 0.18);
  drawLines(layout, pen);
  for (const index of values.keys()) drawCell(grid, index, conflicts.has(index), layout, pen);
  drawMargins(grid, layout, pen);
  drawMarks(marks, layout, pen);
  if (aside) drawCooling(chains, aside, pen);
}

function describe({ values, origins }: Grid): string {
  const side = Math.sqrt(values.length);
  const [blanks, conflicts] = [values.filter((value) => value === 0).length, conflictsIn(values).size];
  const state = blanks + conflicts === 0 ? "It is solved." : `${blanks} are blank, and ${conflicts} in conflict.`;
  const row = (unit: number) => cellsOf(unit, side).map((cell) => values[cell] || "blank");
  const rows = side > 9 ? [] : Array.from({ length: side }, (_, unit) => `Row ${unit + 1}: ${row(unit).join(" ")}.`);
  const givens = count(origins.filter((origin) => origin === "given").length, "given cell");
  return [`A Sudoku of ${side} by ${side}, with ${givens}. ${state}`, ...rows].join(" ");
}

export const grid = chartKind<Grid>({ aspect: ({ chains }) => (chains ? 1.2 : 1), draw, describe });
