/** A card for each facility: its games over the day, and each of its referees' games against the target. */

import { count } from "../../text/format.js";
import { chartKind } from "../diagram/kind.js";
import type { Pen } from "../diagram/pen.js";
import type { Box } from "../kind.js";
import { drawCard } from "./card.js";
import { drawCrew } from "./crew.js";
import { lanesOf, type Timetable } from "./data.js";

const GAP = 12;
/** In a smaller card, names cannot be read, so the facilities that a step is about are shown large as well. */
const LEGIBLE = { width: 135, height: 100 };

/** Equal boxes, in as many columns as suit cards of this shape best. */
function tiled(cards: number, box: Box, aspect: number): Box[] {
  const sizeAt = (columns: number) => {
    const [rows, gap] = [Math.ceil(cards / columns), Math.min(GAP, (0.08 * box.width) / columns)];
    const [width, height] = [(box.width + gap) / columns - gap, (box.height + gap) / rows - gap];
    return {
      columns,
      rows,
      gap,
      width,
      height: Math.min(height, (1.9 * width) / aspect),
      merit: Math.min(width / aspect, height),
    };
  };
  const sizes = Array.from({ length: cards }, (_, index) => sizeAt(index + 1));
  const { columns, rows, gap, width, height } = sizes.reduce((best, size) => (size.merit > best.merit ? size : best));
  const top = box.y + (box.height + gap - rows * (height + gap)) / 2;
  return Array.from({ length: cards }, (_, card) => ({
    x: box.x + (card % columns) * (width + gap),
    y: top + Math.floor(card / columns) * (height + gap),
    width: Math.max(1, width),
    height: Math.max(1, height),
  }));
}

function draw(timetable: Timetable, pen: Pen, width: number, height: number): void {
  const { facilities, games, referees, marks } = timetable;
  const lanes = lanesOf(games);
  const day = {
    lanes,
    start: Math.min(...games.map(({ start }) => start)),
    end: Math.max(...games.map(({ end }) => end)),
    depth: Math.max(...lanes) + 1,
    crew: Math.max(...games.map(({ slots }) => slots.length)),
    tallest: Math.max(1, ...referees.map(({ games, target }) => Math.max(games, target))),
  };
  const bench = Math.min(74, 0.13 * height);
  const whole = { x: 0, y: 0, width, height: height - bench - GAP / 2 };
  const aspect = 330 / (90 + 15 * day.depth * day.crew);
  let boxes = tiled(facilities.length, whole, aspect);
  const isSmall = boxes.some((box) => box.width < LEGIBLE.width || box.height < LEGIBLE.height);
  const focus = [...new Set([...marks.facilities, 0, 1])].slice(0, width < 520 ? 1 : 2);
  if (isSmall && facilities.length > 4 && height > 300) {
    const detail = Math.min(210, 0.45 * whole.height);
    boxes = tiled(facilities.length, { ...whole, height: whole.height - detail - GAP }, aspect);
    const share = (width + GAP) / focus.length;
    focus.forEach((facility, index) => {
      drawCard(
        timetable,
        facility,
        day,
        { x: index * share, y: whole.height - detail, width: share - GAP, height: detail },
        pen,
      );
    });
  }
  boxes.forEach((box, facility) => {
    drawCard(timetable, facility, day, box, pen);
  });

  const idle = referees.flatMap(({ facility }, referee) => (facility === undefined ? [referee] : []));
  const [size, y] = [Math.min(11, 0.3 * bench), height - bench];
  if (idle.length === 0) return;
  pen.text("No games", 0, y + 0.6 * bench, { anchor: "start", size, colour: pen.palette.muted });
  drawCrew(timetable, idle, day.tallest, { x: 6 * size, y, width: width - 6 * size, height: bench }, pen, "start");
}

function describe({ facilities, games, referees }: Timetable): string {
  const empty = games.flatMap(({ slots }) => slots).filter(({ referee }) => referee === undefined).length;
  const [over, under] = [1, -1].map(
    (sign) => referees.filter(({ games, target }) => sign * (games - target) > 0).length,
  );
  return `A timetable of ${count(games.length, "game")} at ${count(facilities.length, "facility")}, with ${count(empty, "empty slot")}. Of ${count(referees.length, "referee")}, ${over} have more games than their target, and ${under} fewer.`;
}

export const timetable = chartKind<Timetable>({ aspect: () => 1.35, draw, describe });
