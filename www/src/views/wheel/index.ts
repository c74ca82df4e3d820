/** A roulette wheel: a sector for each option, as large as its chance, and a pointer where the wheel stopped. */

import { chance, count } from "../../text/format.js";
import { diagramKind } from "../diagram/kind.js";
import { type Pen, SMALL_SIZE, TEXT_SIZE } from "../diagram/pen.js";
import { clipped, textWidth, widest } from "../measure.js";

export interface Wheel {
  /** Clockwise from the top. The weights need not add up to 1. */
  sectors: readonly Sector[];
  /** One for each time that it was spun. */
  spins: readonly Spin[];
}

export interface Sector {
  label: string;
  weight: number;
  /** It stands for so many options, which are counted among the others and not listed. */
  lumps?: number;
  /** A few words after its chance, such as a cost. */
  note?: string | undefined;
}

export interface Spin {
  /** The index of the sector that won. */
  sector: number;
  /** The random number from 0 to 1, as a share of the way round. Without it, the pointer is in the sector's middle. */
  draw?: number | null | undefined;
  /** What the winner becomes, such as "first parent". */
  label?: string;
}

const RADIUS = 66;
const POINTER = 13;
const CENTRE = RADIUS + POINTER;
const ROW_HEIGHT = 20;
/** With its note on a second line. */
const TALL_ROW_HEIGHT = 28;
const LISTED = 6;
const LIST_LEFT = 2 * CENTRE + 20;
const CHANCE_WIDTH = 52;

/** Each sector with its chance, and where it starts as a share of the way round. */
function sharesOf({ sectors, spins }: Wheel) {
  const total = sectors.reduce((sum, { weight }) => sum + weight, 0);
  let end = 0;
  return sectors.map((sector, index) => {
    const share = total > 0 ? sector.weight / total : 1 / sectors.length;
    end += share;
    return { ...sector, index, share, start: end - share, wins: spins.filter((spin) => spin.sector === index) };
  });
}

type Share = ReturnType<typeof sharesOf>[number];

/** The winners and the likeliest of the rest, the likeliest first. */
function listed(shares: readonly Share[]): Share[] {
  const byChance = (a: Share, b: Share) => b.share - a.share;
  return shares
    .filter(({ lumps }) => !lumps)
    .toSorted((a, b) => b.wins.length - a.wins.length || byChance(a, b))
    .slice(0, LISTED)
    .sort(byChance);
}

function remark({ wins, note }: Share): string {
  return [...wins.map(({ label }) => label ?? "drawn"), note].filter(Boolean).join(", ");
}

function point(turn: number, radius: number): [number, number] {
  return [CENTRE + radius * Math.sin(2 * Math.PI * turn), CENTRE - radius * Math.cos(2 * Math.PI * turn)];
}

function sectorPath({ start, share }: Share): string {
  // In two arcs, since one cannot go all the way round.
  const arc = (turn: number) => `A${RADIUS} ${RADIUS} 0 0 1 ${point(turn, RADIUS).join(" ")}`;
  return `M${CENTRE} ${CENTRE}L${point(start, RADIUS).join(" ")}${arc(start + share / 2)}${arc(start + share)}z`;
}

function drawWheel(shares: readonly Share[], pen: Pen): void {
  const { ink, muted, accent, paper } = pen.palette;
  for (const sector of shares) {
    const isWinner = sector.wins.length > 0;
    const stroke = sector.share > 0.008 && sector.share < 1 ? paper : undefined;
    const shade = { fill: isWinner ? accent : muted, alpha: isWinner ? 1 : 0.18 + 0.16 * (sector.index % 2) };
    pen.path(sectorPath(sector), { ...shade, stroke });
  }
  for (const { label, start, share, wins, note } of shares) {
    const [x, y] = point(start + share / 2, share > 0.95 ? 0 : 0.66 * RADIUS);
    const room = Math.min(0.62 * RADIUS, 2 * Math.PI * 0.66 * RADIUS * share);
    if (room > 14 && textWidth(label, SMALL_SIZE, true) < room)
      pen.text(label, x, y, { size: SMALL_SIZE, bold: wins.length > 0, colour: wins.length > 0 ? paper : ink });
    pen.tip({ x: x - room / 2, y: y - room / 2, width: room, height: room }, label, `chance ${chance(share)}`, note);
    for (const { draw } of wins) {
      const turn = draw ?? start + share / 2;
      pen.arrowhead(...point(turn, RADIUS - 3), 2 * Math.PI * (turn + 0.25), ink, POINTER + 3);
    }
  }
}

function drawList(shares: readonly Share[], pen: Pen, width: number, rowHeight: number): void {
  const { muted, accent, ink } = pen.palette;
  const rows = listed(shares);
  const rest = shares.filter((sector) => !rows.includes(sector));
  const left = LIST_LEFT;
  const labelWidth = Math.min(
    width - left - CHANCE_WIDTH,
    widest(
      rows.map(({ label }) => label),
      TEXT_SIZE,
      true,
    ),
  );
  const chanceRight = left + labelWidth + CHANCE_WIDTH;
  const isTall = rowHeight > ROW_HEIGHT;
  const noteLeft = isTall ? left : chanceRight + 8;
  const top = Math.max(0, CENTRE - listHeight(shares.length, rowHeight) / 2);
  rows.forEach((sector, row) => {
    const line = { x: left - 14, y: top + row * rowHeight, width: width - left + 18, height: rowHeight };
    const y = line.y + (isTall ? 8.5 : ROW_HEIGHT / 2);
    const bold = sector.wins.length > 0;
    if (bold) pen.box(line, { fill: accent, alpha: 0.12 }, 5);
    if (bold) pen.arrowhead(left - 3, y, 0, ink, 8);
    pen.text(clipped(sector.label, labelWidth, TEXT_SIZE, bold), left, y, { anchor: "start", bold });
    pen.text(chance(sector.share), chanceRight, y, { anchor: "end", bold });
    const note = clipped(remark(sector), width - noteLeft, SMALL_SIZE);
    pen.text(note, noteLeft, y + (isTall ? 12.5 : 0), { anchor: "start", size: SMALL_SIZE, colour: muted });
    pen.tip(line, sector.label, `chance ${chance(sector.share)}`, remark(sector));
  });
  const below = top + rows.length * rowHeight + ROW_HEIGHT / 2;
  pen.text(restText(rest), left, below, { anchor: "start", size: SMALL_SIZE, colour: muted });
}

function listHeight(sectors: number, rowHeight: number): number {
  return Math.min(LISTED, sectors) * rowHeight + (sectors > LISTED ? ROW_HEIGHT : 0);
}

function restText(rest: readonly Share[]): string {
  const share = rest.reduce((sum, { share }) => sum + share, 0);
  const options = rest.reduce((sum, { lumps = 1 }) => sum + lumps, 0);
  return rest.length > 0 ? `${count(options, "other")}: ${chance(share)}` : "";
}

/** With nothing in the list cut short. */
function wholeWidth(wheel: Wheel): number {
  const rows = listed(sharesOf(wheel));
  const labels = rows.map(({ label }) => label);
  return (
    LIST_LEFT + widest(labels, TEXT_SIZE, true) + CHANCE_WIDTH + 10 + Math.max(40, widest(rows.map(remark), SMALL_SIZE))
  );
}

function rowHeightAt(wheel: Wheel, width: number): number {
  return width < wholeWidth(wheel) - 1 ? TALL_ROW_HEIGHT : ROW_HEIGHT;
}

export const wheel = diagramKind<Wheel>({
  leastWidth: wholeWidth,
  mostWidth: wholeWidth,
  height: (wheel, width) => Math.max(2 * CENTRE, listHeight(wheel.sectors.length, rowHeightAt(wheel, width))),
  draw(wheel, pen, width) {
    const shares = sharesOf(wheel);
    drawWheel(shares, pen);
    drawList(shares, pen, width, rowHeightAt(wheel, width));
  },
  describe(wheel) {
    const shares = sharesOf(wheel);
    const rows = listed(shares);
    const told = rows.map((row) => [`${row.label} ${chance(row.share)}`, remark(row)].filter(Boolean).join(", "));
    const rest = restText(shares.filter((sector) => !rows.includes(sector)));
    return `A roulette wheel. ${[...told, rest].filter(Boolean).join("; ")}.`;
  },
});
