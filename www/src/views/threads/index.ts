/** Strings as rows of letters, with a thread through each letter of their common subsequence. */

import { chartKind } from "../diagram/kind.js";
import type { Pen } from "../diagram/pen.js";

export interface Threads {
  strings: readonly (readonly string[])[];
  /** For each string, the place of each letter of the subsequence. */
  places: readonly (readonly number[])[];
}

function draw({ strings, places }: Threads, pen: Pen, width: number, height: number): void {
  const { ink, muted, paper, tints } = pen.palette;
  const cell = Math.min(36, width / Math.max(1, ...strings.map(({ length }) => length)));
  const rowHeight = Math.min(110, height / strings.length);
  const x = (place: number) => (place + 0.5) * cell;
  const y = (row: number) => (height - rowHeight * strings.length) / 2 + (row + 0.5) * rowHeight;
  places[0]?.forEach((_, letter) => {
    const corners = places.map((own, row) => `${x(own[letter] ?? 0)} ${y(row)}`);
    pen.path(`M${corners.join("L")}`, { stroke: tints[letter % tints.length], width: 2 });
  });
  strings.forEach((letters, row) => {
    pen.node({ x: 0, y: y(row) - cell / 2, width: letters.length * cell, height: cell }, row);
    letters.forEach((letter, place) => {
      const isKept = places[row]?.includes(place) ?? false;
      if (isKept) pen.dot(x(place), y(row), 0.42 * cell, { fill: paper, stroke: ink });
      pen.text(letter, x(place), y(row), { size: 0.5 * cell, bold: isKept, colour: isKept ? ink : muted });
    });
  });
}

export const threads = chartKind<Threads>({
  aspect: () => 1.7,
  draw,
  describe: ({ strings, places }) => `${strings.length} strings, with ${places[0]?.length ?? 0} letters in common.`,
});
