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

/** Where each column starts or ends. The bars give way to the words. */
function columnsOf(bars: Bars, rows: readonly Bar[], width: number) {
  const verdict = rows.some(({ standing }) => standing) ? VERDICT_WIDTH : 0;
  const label = Math.min(
    0.44 * width,
    widest(
      rows.map(({ label }) => label),
      TEXT_SIZE,
      true,
    ),
  );
  const value = Math.min(
    0.4 * width,
    widest(
      rows.map((row) => valueText(bars, row)),
      TEXT_SIZE,
      true,
    ),
  );
  const free = width - verdict - label - value - 3 * GAP;
  const note = Math.max(0, Math.min(free - LEAST_BAR, widest(rows.map(noteOf), SMALL_SIZE)));
  const barLeft = verdict + label + GAP;
  const barRight = barLeft + free - note;
  return { verdict, label, value, note, barLeft, barRight, valueRight: barRight + GAP + value };
}

function draw(bars: Bars, pen: Pen, width: number): void {
  const { ink, muted, faint, accent, good, bad, paper } = pen.palette;
  const shown = shownRows(bars);
  const hidden = hiddenCount(bars);
  const rows = [...shown, ...sumRow(bars)];
  const { barLeft, barRight, valueRight, ...columns } = columnsOf(bars, rows, width);
  const values = shown.flatMap(({ value, range }) => (range || !Number.isFinite(value) ? [] : [value ?? 0]));
  const scale = ([low, high]: readonly [number, number], value: number) =>
    barLeft + (barRight - barLeft) * Math.min(1, Math.max(0, (value - low) / (high - low || 1)));
  const x = (value: number) => scale([Math.min(0, ...values), Math.max(0, ...values)], value);

  rows.forEach((row, index) => {
    const { label, value, standing, range } = row;
    const isSum = index === shown.length;
    const top = (index + Number(isSum && hidden > 0)) * ROW_HEIGHT;
    const y = top + ROW_HEIGHT / 2;
    const line = { x: -4, y: top, width: width + 8, height: ROW_HEIGHT };
    const tint = standing ? { taken: good, forbidden: bad, passed: faint }[standing] : accent;
    const bold = isSum || standing === "taken";
    const colour = standing === "forbidden" ? muted : ink;
    if (standing === "taken") pen.box(line, { fill: good, alpha: 0.12 }, 5);
    if (standing === "taken" || standing === "forbidden") pen.verdict(6, y, standing === "taken");
    pen.text(clipped(label, columns.label, TEXT_SIZE, bold), columns.verdict, y, { anchor: "start", bold, colour });
    pen.text(clipped(valueText(bars, row), columns.value, TEXT_SIZE, bold), valueRight, y, {
      anchor: "end",
      bold,
      colour,
    });
    const note = clipped(noteOf(row), columns.note, SMALL_SIZE);
    pen.text(note, valueRight + GAP, y, {
      anchor: "start",
      size: SMALL_SIZE,
      colour: tint === good || tint === bad ? tint : muted,
    });
    pen.tip(line, label, valueText(bars, row), noteOf(row), range && `from ${number(range[0])} to ${number(range[1])}`);

    if (isSum) {
      pen.path(`M0 ${top}H${valueRight}`, { stroke: muted });
    } else if (range && value !== null) {
      pen.path(`M${barLeft} ${y}H${barRight}`, { stroke: faint, width: 2 });
      pen.dot(scale(range, value), y, 5, { fill: accent, stroke: paper });
    } else if (value !== null && Number.isFinite(value)) {
      const bar = {
        x: Math.min(x(0), x(value)),
        y: y - 5.5,
        width: Math.max(1.5, Math.abs(x(value) - x(0))),
        height: 11,
      };
      pen.box(bar, standing === "forbidden" ? { stroke: bad, dash: [3, 3] } : { fill: tint }, 2);
    }
  });
  if (values.length > 0) pen.path(`M${x(0)} 1V${shown.length * ROW_HEIGHT - 1}`, { stroke: muted });
  const rest = { anchor: "start", size: SMALL_SIZE, colour: muted } as const;
  if (hidden > 0) pen.text(`and ${number(hidden)} more`, columns.verdict, (shown.length + 0.5) * ROW_HEIGHT, rest);
}

export const bars = diagramKind<Bars>({
  leastWidth: 330,
  mostWidth: 520,
  height: (bars) => ROW_HEIGHT * (shownRows(bars).length + sumRow(bars).length + Number(hiddenCount(bars) > 0)),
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
