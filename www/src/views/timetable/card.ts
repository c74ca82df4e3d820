/** One facility: its name, its games in lanes along the day, and its referees. */

import type { Pen } from "../diagram/pen.js";
import type { Box } from "../kind.js";
import { clipped, textWidth } from "../measure.js";
import { drawCrew } from "./crew.js";
import { clock, type Game, type Timetable, tintOf } from "./data.js";

/** The scales that all cards share. */
export interface Day {
  lanes: readonly number[];
  start: number;
  end: number;
  /** The most lanes, the most slots of a game, and the most games of a referee. */
  depth: number;
  crew: number;
  tallest: number;
}

const TALLEST_SLOT = 30;

function drawGame(
  { referees, marks, facilities }: Timetable,
  game: Game,
  box: Box,
  slotHeight: number,
  pen: Pen,
): void {
  const { ink, muted, paper, accent } = pen.palette;
  const size = Math.min(14, 0.78 * slotHeight);
  const when = `game ${game.title}, ${facilities[game.facility]}, ${clock(game.start)} to ${clock(game.end)}`;
  const boxes = game.slots.map((_, place) => ({ ...box, y: box.y + place * slotHeight, height: slotHeight }));
  const outline = { ...box, height: game.slots.length * slotHeight };
  if (slotHeight > 5) pen.box(outline, { fill: paper });
  game.slots.forEach(({ skill, referee }, place) => {
    const [cell = box, holder] = [boxes[place], referees[referee ?? -1]];
    const middle = cell.y + slotHeight / 2;
    if (holder) pen.box(cell, { fill: tintOf(holder, pen.palette), alpha: size < 7 ? 0.75 : 0.24 }, 0);
    if (referee !== undefined) pen.node(cell, referee);
    pen.tip(cell, holder ? `${holder.name}, of skill ${holder.skill}` : "An empty slot", when, `needs skill ${skill}`);
    if (size < 7) return;
    const need = `≥${skill}`;
    const needWidth = textWidth(need, 0.82 * size) + 5;
    const hasBoth = cell.width > needWidth + 2 * size;
    if (hasBoth || (!holder && cell.width > needWidth))
      pen.text(need, cell.x + cell.width - 3, middle, { anchor: "end", size: 0.82 * size, colour: muted });
    const room = cell.width - 4 - (hasBoth ? needWidth : 0);
    if (holder && room > size)
      pen.text(clipped(holder.name, room, size, true), cell.x + 3, middle, {
        anchor: "start",
        size,
        bold: true,
        colour: ink,
      });
  });
  pen.box(outline, { stroke: muted, width: slotHeight > 5 ? 1 : 0.3 });
  game.slots.forEach(({ index }, place) => {
    if (marks.slots.includes(index))
      pen.box(boxes[place] ?? box, { stroke: accent, width: Math.min(2.5, slotHeight / 4) }, 2);
  });
}

function drawHours({ start, end }: Day, x: (minutes: number) => number, box: Box, pen: Pen): void {
  const every = 60 * ([1, 2, 3, 4, 6, 12, 24].find((hours) => x(60 * hours) - x(0) >= 42) ?? 240);
  for (let minutes = Math.ceil(start / every) * every; minutes < end; minutes += every) {
    pen.path(`M${x(minutes)} ${box.y}v${box.height}`, { stroke: pen.palette.faint });
    if (x(minutes) + 32 < box.x + box.width)
      pen.text(clock(minutes), x(minutes) + 3, box.y + 6, { anchor: "start", size: 10, colour: pen.palette.muted });
  }
}

export function drawCard(timetable: Timetable, facility: number, day: Day, card: Box, pen: Pen): void {
  const { facilities, games, referees, marks } = timetable;
  const { ink, muted, faint, accent } = pen.palette;
  const isMarked = marks.facilities.includes(facility);
  const crew = referees.flatMap((referee, index) => (referee.facility === facility ? [index] : []));
  const own = crew.flatMap((index) => referees[index] ?? []);
  const deviation = `deviation ${own.reduce((sum, { games, target }) => sum + Math.abs(games - target), 0)}`;
  pen.box(
    card,
    { fill: ink, alpha: 0.03, stroke: isMarked ? accent : faint, width: isMarked ? 2 : 1 },
    Math.min(8, card.width / 12),
  );
  pen.tip(card, facilities[facility], `${crew.length} referees, ${deviation}`);

  const padding = Math.min(10, 0.035 * card.width);
  const [left, width] = [card.x + padding, card.width - 2 * padding];
  const heading = card.height < 70 ? 2 : Math.min(26, 0.14 * card.height);
  const hours = card.height < 160 ? 0 : 14;
  if (heading > 2) {
    const [size, y] = [Math.min(13.5, 0.75 * heading), card.y + 0.56 * heading];
    const taken = width > 150 ? textWidth(deviation, 0.88 * size) + 8 : 0;
    pen.text(clipped(facilities[facility] ?? "", width - taken, size, true), left, y, {
      anchor: "start",
      size,
      bold: true,
    });
    if (taken) pen.text(deviation, left + width, y, { anchor: "end", size: 0.88 * size, colour: muted });
  }

  const room = card.height - heading - hours - padding / 2;
  const laneHeight = Math.min((0.62 * room) / day.depth, day.crew * TALLEST_SLOT + 4);
  const slotHeight = (laneHeight - Math.min(4, 0.08 * laneHeight)) / day.crew;
  const [top, lanesHeight] = [card.y + heading + hours, day.depth * laneHeight];
  const x = (minutes: number) => left + (width * (minutes - day.start)) / (day.end - day.start);
  if (hours) drawHours(day, x, { x: left, y: top - hours, width, height: hours + lanesHeight }, pen);
  games.forEach((game, index) => {
    if (game.facility !== facility) return;
    const length = x(game.end) - x(game.start);
    const box = {
      x: x(game.start),
      y: top + (day.lanes[index] ?? 0) * laneHeight,
      width: length - Math.min(3, 0.06 * length),
      height: 0,
    };
    drawGame(timetable, game, box, slotHeight, pen);
  });
  drawCrew(
    timetable,
    crew,
    day.tallest,
    { x: left, y: top + lanesHeight, width, height: room - lanesHeight },
    pen,
    "middle",
  );
}
