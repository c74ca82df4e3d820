/** Referees as stacks of blocks, one a game, with a line at the target. Hollow blocks are games that are still wanted. */

import type { Pen } from "../diagram/pen.js";
import type { Box } from "../kind.js";
import { clipped } from "../measure.js";
import { type Timetable, tintOf } from "./data.js";

const WIDEST = 58;
const TALLEST_BLOCK = 16;

export function drawCrew(
  { referees, marks }: Timetable,
  crew: readonly number[],
  tallest: number,
  box: Box,
  pen: Pen,
  anchor: "start" | "middle",
): void {
  const { ink, accent, tints } = pen.palette;
  const pitch = Math.min(WIDEST, box.width / crew.length);
  const size = Math.min(12, 0.6 * pitch, 0.28 * box.height);
  const caption = size < 7 ? 1 : 1.35 * size;
  const block = Math.min(TALLEST_BLOCK, (box.height - caption - 2) / tallest);
  const [left, floor] = [
    box.x + (anchor === "start" ? 0 : (box.width - pitch * crew.length) / 2),
    box.y + box.height - caption,
  ];
  const width = Math.min(24, 0.64 * pitch);
  crew.forEach((index, place) => {
    const referee = referees[index];
    if (!referee) return;
    const { name, skill, games, target, maximum, notes } = referee;
    const middle = left + (place + 0.5) * pitch;
    const stack = (from: number, to: number) => {
      const [count, gap] = block < 4 ? [1, 0] : [to - from, 1.5];
      const height = ((to - from) * block) / count;
      const piece = (_: unknown, level: number) =>
        `M${middle - width / 2} ${floor - from * block - level * height - gap / 2}h${width}v${gap - height}h${-width}z`;
      return to > from ? Array.from({ length: count }, piece).join("") : "";
    };
    if (Math.min(games, target) > 0)
      pen.path(stack(0, Math.min(games, target)), {
        fill: games === target ? tints[2] : ink,
        alpha: games === target ? 0.8 : 0.35,
      });
    if (games > target) pen.path(stack(target, games), { fill: tintOf(referee, pen.palette) });
    if (games < target)
      pen.path(stack(games, target), { stroke: tintOf(referee, pen.palette), width: Math.min(1.2, width / 5) });
    pen.path(`M${middle - 0.66 * width} ${floor - target * block}h${1.32 * width}`, {
      stroke: ink,
      width: Math.min(1.8, width / 6),
    });
    const isMarked = marks.referees.includes(index);
    if (size >= 7)
      pen.text(clipped(name, pitch - 1, size, isMarked), middle, floor + 0.58 * caption, { size, bold: isMarked });
    const height = Math.min(box.height, Math.max(games, target, 1) * block + caption + 4);
    const column = { x: middle - pitch / 2, y: box.y + box.height - height, width: pitch, height };
    if (isMarked) pen.box(column, { stroke: accent, width: Math.min(2, pitch / 5) });
    pen.node(column, index);
    pen.tip(column, `${name}, of skill ${skill}`, `games ${games}, target ${target}, at most ${maximum}`, ...notes);
  });
}
