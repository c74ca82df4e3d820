/** A beam as a tree: the letters that its prefixes share are drawn once, and the children stand at the right. */

import { count, number } from "../../text/format.js";
import { diagramKind } from "../diagram/kind.js";
import { type Pen, SMALL_SIZE } from "../diagram/pen.js";
import { widest } from "../measure.js";
import type { Standing } from "../standing.js";

export interface Leaf {
  /** Its last letters. Leaves with the same stem agree in all before those. */
  tail: readonly string[];
  stem: number;
  standing?: Standing | undefined;
  isFocus: boolean;
  note: string;
  details: readonly string[];
}

export interface Beam {
  /** The length of the leaves. */
  level: number;
  leaves: readonly Leaf[];
  /** How many further children there are. */
  more: number;
}

const ROW = 16;
const ROWS = 14;
const FOOT = 18;
const LEAST_STEP = 21;
const RADIUS = 7.5;

/** What tells the leaf's ancestor with so many letters of the tail from the others. */
function keyOf({ stem, tail }: Leaf, letters: number): string {
  return `${stem} ${tail.slice(0, letters).join("")}`;
}

function draw({ level, leaves: given, more }: Beam, pen: Pen, width: number): void {
  const { ink, muted, faint, paper, accent } = pen.palette;
  const depth = given[0]?.tail.length ?? 0;
  const leaves = given.toSorted((a, b) => (keyOf(a, depth) < keyOf(b, depth) ? -1 : 1));
  const notes =
    Math.max(
      118,
      widest(
        leaves.map(({ note }) => note),
        SMALL_SIZE,
        true,
      ),
    ) + 32;
  const columns = Math.max(1, Math.min(depth, Math.floor((width - notes - 8) / LEAST_STEP)));
  const [skipped, step] = [depth - columns, Math.min(48, (width - notes - 8) / columns)];
  const pitch = Math.min(30, (ROWS * ROW) / leaves.length);
  const left = (width - notes - step * columns) / 2 + 4;
  const x = (letters: number) => left + (letters - skipped) * step;
  const top = (ROWS * ROW - pitch * leaves.length) / 2;
  const nodes = Array.from({ length: columns + 1 }, (_, column) => {
    const letters = skipped + column;
    return [...Map.groupBy(leaves, (leaf) => keyOf(leaf, letters))].map(([key, below]) => {
      const [first = 0, last = 0] = [below[0], below.at(-1)].map((leaf) => (leaf ? leaves.indexOf(leaf) : 0));
      const lives = below.some(({ standing }) => standing === "taken");
      return {
        key,
        letters,
        leaf: below[0],
        lives,
        isFocus: below.some(({ isFocus }) => isFocus),
        y: top + ((first + last + 1) / 2) * pitch,
      };
    });
  }).flat();
  for (const { letters, leaf, lives, isFocus, y } of nodes) {
    const parent =
      leaf && nodes.find((other) => other.letters === letters - 1 && other.key === keyOf(leaf, letters - 1));
    if (!parent) continue;
    const [from, to] = [x(letters - 1), x(letters)];
    const look = isFocus
      ? { stroke: accent, width: 3 }
      : lives
        ? { stroke: ink, width: 1.5 }
        : { stroke: muted, dash: [2, 3] };
    pen.path(`M${from} ${parent.y}C${(from + to) / 2} ${parent.y} ${(from + to) / 2} ${y} ${to} ${y}`, look);
  }
  for (const { letters, leaf, lives, isFocus, y } of nodes) {
    if (letters === skipped) {
      pen.dot(x(letters), y, 3, { fill: level === columns ? ink : paper, stroke: muted });
      continue;
    }
    pen.dot(x(letters), y, RADIUS, {
      fill: paper,
      stroke: isFocus ? accent : lives ? ink : faint,
      width: isFocus ? 2 : 1,
    });
    pen.text(leaf?.tail[letters - 1] ?? "", x(letters), y, {
      size: 10,
      bold: lives || isFocus,
      colour: lives || isFocus ? ink : muted,
    });
  }
  leaves.forEach(({ tail, standing, isFocus, note, details }, row) => {
    const y = top + (row + 0.5) * pitch;
    if (standing && standing !== "passed") pen.verdict(x(depth) + 17, y, standing === "taken");
    const colour = standing === "taken" || isFocus ? ink : muted;
    pen.text(note, x(depth) + 27, y, { size: SMALL_SIZE, anchor: "start", bold: isFocus, colour });
    pen.tip(
      { x: 0, y: y - pitch / 2, width, height: pitch },
      `${level > depth ? "…" : ""}${tail.join("")}`,
      ...details,
    );
  });
  const span = columns > 1 ? `letters ${number(level - columns + 1)} to ${number(level)}` : `letter ${number(level)}`;
  const foot = more > 0 ? `${span}; ${number(more)} more not shown` : span;
  pen.text(foot, width / 2, ROWS * ROW + FOOT / 2, { size: SMALL_SIZE, colour: muted });
}

export const beam = diagramKind<Beam>({
  leastWidth: () => 300,
  mostWidth: () => 640,
  height: () => ROWS * ROW + FOOT,
  draw,
  describe: ({ level, leaves }) =>
    `A tree of prefixes of ${count(level, "letter")}. ${leaves.map(({ tail, note }) => `${tail.join("")}: ${note}`).join("; ")}.`,
});
