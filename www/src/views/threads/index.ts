/** Strings as rows of letters, with a thread through each letter of their common subsequence. */

import { count, number } from "../../text/format.js";
import { chartKind } from "../diagram/kind.js";
import { type Pen, SMALL_SIZE } from "../diagram/pen.js";
import type { Box } from "../kind.js";
import { clipped, widest } from "../measure.js";
import { drawLetters, drawOverview, LEAST_CELL, LEAST_ROW, type Threads } from "./rows.js";

const NOTE_HEIGHT = 20;
const MOST_CELL = 46;
const CLOSE_UP_CELL = 17;

function drawNames({ names }: Threads, pen: Pen, box: Box, rows: number): void {
  const height = box.height / rows;
  names.slice(0, rows).forEach((name, row) => {
    const y = box.y + (row + 0.5) * height;
    pen.node({ x: 0, y: y - height / 2, width: box.x + box.width, height }, row);
    if (height < SMALL_SIZE) return;
    pen.text(clipped(name, box.x - 8, SMALL_SIZE), box.x - 8, y, {
      size: SMALL_SIZE,
      colour: pen.palette.muted,
      anchor: "end",
    });
  });
}

/** The subsequence itself, or its end. */
function drawResult({ letters }: Threads, pen: Pen, y: number, width: number, size: number): void {
  const room = Math.max(2, Math.floor(width / size) - 1);
  const first = Math.max(0, letters.length - room);
  const left = (width - size * (letters.length - first - 1)) / 2;
  if (first > 0) pen.text("…", left - 0.8 * size, y, { size: 0.8 * size, colour: pen.palette.muted });
  letters.slice(first).forEach((letter, index) => {
    const [x, { tints }] = [left + index * size, pen.palette];
    pen.text(letter, x, y, { size: 0.95 * size, bold: true });
    pen.path(`M${x - 0.3 * size} ${y + 0.7 * size}h${0.6 * size}`, {
      stroke: tints[(first + index) % tints.length],
      width: 3,
    });
  });
}

function draw(threads: Threads, pen: Pen, width: number, whole: number): void {
  const { strings, names, places } = threads;
  const longest = Math.max(1, ...strings.map(({ length }) => length));
  const left = Math.min(0.2 * width, widest(names, SMALL_SIZE)) + 8;
  const resultSize = Math.min(18, Math.max(11, width / 36));
  const resultHeight = whole > 150 ? 2.2 * resultSize : 0;
  const [room, height] = [width - left, whole - resultHeight];
  const cell = Math.min(MOST_CELL, room / longest);
  if (cell >= LEAST_CELL && height / strings.length >= LEAST_ROW) {
    const used = Math.min(height, strings.length * Math.max(70, 2.4 * cell));
    const box = { x: left + (room - cell * longest) / 2, y: (height - used) / 2, width: cell * longest, height: used };
    drawNames(threads, pen, box, strings.length);
    drawLetters(
      threads,
      pen,
      box,
      cell,
      strings.map(() => 0),
    );
    if (resultHeight) drawResult(threads, pen, box.y + used + resultSize, width, resultSize);
    return;
  }
  // Too many letters to read: all of them as lines, and below a close-up of where the threads end.
  const rows = Math.min(strings.length, Math.floor((0.6 * height - NOTE_HEIGHT) / (LEAST_ROW + 4)));
  const below = rows < 2 ? 0 : Math.min(0.6 * height, rows * 48 + NOTE_HEIGHT);
  const overview = { x: left, y: 0, width: room, height: height - below };
  const columns = Math.min(longest, Math.floor(room / CLOSE_UP_CELL));
  const firsts = strings.slice(0, below ? rows : 0).map(({ length }, row) => {
    const wanted = (places[row]?.at(-1) ?? 0) - Math.floor(0.65 * columns);
    return Math.max(0, Math.min(wanted, length - columns));
  });
  drawNames(threads, pen, overview, strings.length);
  drawOverview(threads, pen, overview, firsts, columns);
  if (below) {
    const note = `Close-up of the marked letters${rows < strings.length ? `, in ${rows} of ${number(strings.length)} strings` : ""}`;
    const box = { x: left, y: overview.height + NOTE_HEIGHT, width: room, height: below - NOTE_HEIGHT };
    pen.text(clipped(note, room, SMALL_SIZE), left, box.y - NOTE_HEIGHT / 2, {
      size: SMALL_SIZE,
      colour: pen.palette.muted,
      anchor: "start",
    });
    drawNames(threads, pen, box, rows);
    drawLetters(threads, pen, box, Math.min(MOST_CELL, room / columns), firsts);
  }
  if (resultHeight) drawResult(threads, pen, height + resultSize, width, resultSize);
}

export const threads = chartKind<Threads>({
  aspect: () => 2.2,
  draw,
  describe: ({ strings, letters }) =>
    `${count(strings.length, "string")}, joined by ${count(letters.length, "thread")}${letters.length ? `: ${letters.slice(0, 60).join("")}${letters.length > 60 ? "…" : ""}` : ""}.`,
});
