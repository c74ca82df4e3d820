/** The rows of the threads' picture: letter by letter, or as lines where the letters would be too small. */

import { number } from "../../text/format.js";
import type { Pen } from "../diagram/pen.js";
import type { Box } from "../kind.js";

export interface Threads {
  names: readonly string[];
  strings: readonly (readonly string[])[];
  /** The subsequence, and for each string the place of each of its letters. */
  letters: readonly string[];
  places: readonly (readonly number[])[];
  /** Threads that could have come in place of the last, by their place in each string. */
  rivals?: readonly (readonly number[])[] | undefined;
  /** For each string, a digit for each letter. */
  pheromone?: readonly string[] | undefined;
}

export const LEAST_CELL = 8.5;
export const LEAST_ROW = 15;

type Corner = readonly [x: number, y: number];

/** It runs straight through each letter, and swings between the rows. */
function curve(corners: readonly Corner[]): string {
  const swings = corners.slice(1).map(([x, y], index) => {
    const [fromX = x, fromY = y] = corners[index] ?? [];
    return `C${fromX} ${(fromY + y) / 2} ${x} ${(fromY + y) / 2} ${x} ${y}`;
  });
  return `M${corners[0]?.join(" ")}${swings.join("")}`;
}

/** As many rows as there are `firsts`, each from that place on. */
export function drawLetters(threads: Threads, pen: Pen, box: Box, cell: number, firsts: readonly number[]): void {
  const { names, strings, letters, places, rivals = [], pheromone } = threads;
  const { ink, muted, paper, accent, tints } = pen.palette;
  const [columns, rowHeight] = [Math.round(box.width / cell), box.height / firsts.length];
  const size = Math.min(Math.max(10, 0.58 * cell), 0.75 * rowHeight);
  const tall = Math.min(rowHeight - 1, Math.max(0.9 * cell, 1.45 * size));
  const cornerOf = (row: number, place = -1): Corner | undefined => {
    const column = place - (firsts[row] ?? 0);
    return column >= 0 && column < columns
      ? [box.x + (column + 0.5) * cell, box.y + (row + 0.5) * rowHeight]
      : undefined;
  };
  const threadThrough = (placeIn: (row: number) => number | undefined) =>
    firsts
      .slice(1)
      .map((_, row) => {
        const [from, to] = [cornerOf(row, placeIn(row)), cornerOf(row + 1, placeIn(row + 1))];
        return from && to
          ? curve([
              [from[0], from[1] + tall / 2],
              [to[0], to[1] - tall / 2],
            ])
          : "";
      })
      .join("");
  const tintOf = (letter: number) => tints[letter % tints.length];
  for (const rival of rivals)
    pen.path(
      threadThrough((row) => rival[row]),
      { stroke: muted, dash: [2, 4] },
    );
  letters.forEach((_, letter) => {
    const path = threadThrough((row) => places[row]?.[letter]);
    if (path) pen.path(path, { stroke: tintOf(letter), width: Math.min(3, Math.max(1.5, cell / 10)) });
  });
  firsts.forEach((first, row) => {
    const own = places[row] ?? [];
    const order = new Map(own.map((place, letter) => [place, letter]));
    strings[row]?.slice(first, first + columns).forEach((sign, column) => {
      const place = first + column;
      const [[x, y] = [0, 0], letter, level] = [cornerOf(row, place), order.get(place), pheromone?.[row]?.[place]];
      const frame = { x: x - 0.46 * cell, y: y - tall / 2, width: 0.92 * cell, height: tall };
      const isStruck = letter === undefined && place < (own.at(-1) ?? -1);
      if (level) pen.box(frame, { fill: accent, alpha: 0.06 * Number(level) });
      if (letter !== undefined)
        pen.box(frame, { fill: level ? undefined : paper, stroke: tintOf(letter), width: 1.5 }, 5);
      else if (rivals.some((rival) => rival[row] === place)) pen.box(frame, { stroke: muted, dash: [2, 3] }, 5);
      pen.text(sign, x, y, { size, bold: letter !== undefined, colour: isStruck && !level ? muted : ink });
      if (isStruck && !level)
        pen.path(`M${x - 0.3 * size} ${y + 0.4 * size}l${0.6 * size} ${-0.8 * size}`, { stroke: muted });
      pen.tip(
        frame,
        `${sign}, letter ${number(place + 1)} of string ${names[row]}`,
        letter === undefined
          ? isStruck
            ? "struck out"
            : undefined
          : `letter ${number(letter + 1)} of the subsequence`,
        level && `pheromone ${Number(level) / 10} to ${(Number(level) + 1) / 10}`,
      );
    });
  });
}

/** Each string as a line. So many letters from each of `firsts` on are marked. */
export function drawOverview(threads: Threads, pen: Pen, box: Box, firsts: readonly number[], columns: number): void {
  const { names, strings, letters, places } = threads;
  const { ink, muted, accent, tints } = pen.palette;
  const cell = box.width / Math.max(1, ...strings.map(({ length }) => length));
  const rowHeight = box.height / strings.length;
  const y = (row: number) => box.y + (row + 0.5) * rowHeight;
  strings.forEach(({ length }, row) => {
    pen.path(`M${box.x} ${y(row)}h${length * cell}`, { stroke: muted, width: Math.min(1, rowHeight / 6) });
    const used = (places[row]?.at(-1) ?? -1) + 1;
    const area = { ...box, y: y(row) - rowHeight / 2, height: rowHeight };
    pen.tip(area, `String ${names[row]}`, `${number(used)} of its ${number(length)} letters are used up`);
  });
  // Closer threads would run together.
  const stride = Math.max(1, Math.round(1.6 / cell));
  for (let letter = 0; letter < letters.length; letter += stride) {
    const corners = places.map((own, row): Corner => [box.x + ((own[letter] ?? 0) + 0.5) * cell, y(row)]);
    pen.path(curve(corners), { stroke: tints[letter % tints.length], width: Math.min(2, Math.max(0.8, cell / 3)) });
  }
  firsts.forEach((first, row) => {
    const height = Math.min(10, 0.7 * rowHeight);
    const width = Math.max(3, cell * Math.min(columns, strings[row]?.length ?? 0));
    pen.box(
      { x: box.x + first * cell, y: y(row) - height / 2, width, height },
      { fill: accent, alpha: 0.2, stroke: ink },
    );
  });
}
