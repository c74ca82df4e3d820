/** Each resource's use over time, stacked by item under its capacity. */

import { number } from "../../text/format.js";
import { type Pen, SMALL_SIZE } from "../diagram/pen.js";
import type { Box } from "../kind.js";
import { clipped } from "../measure.js";
import type { Gantt, Profile } from "./gantt.js";

const HEADING = 15;
/** In a lower band, the name would leave no room for the profile. */
const LEAST_NAMED = 26;

/** How an item is filled, here and in the chart above. */
export function fillOf({ focus }: Gantt, pen: Pen, item: number) {
  const { tints } = pen.palette;
  return { fill: tints[item % tints.length], alpha: focus.length === 0 ? 0.5 : focus.includes(item) ? 0.62 : 0.27 };
}

export function drawProfile(gantt: Gantt, profile: Profile, pen: Pen, band: Box, x: (time: number) => number): void {
  const { ink, muted, faint, bad } = pen.palette;
  const { name, capacity, demands } = profile;
  const isFocused = (item: number) => Number(gantt.focus.includes(item));
  // Those in focus lie at the bottom, where they keep their shape.
  const users = gantt.bars
    .filter(({ item, start, end }) => end > start && demands[item])
    .sort((a, b) => isFocused(b.item) - isFocused(a.item) || a.start - b.start);
  const times = [...new Set(users.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  const top = band.y + (band.height < LEAST_NAMED ? 2 : HEADING);
  const bottom = band.y + band.height;
  const y = (used: number) => bottom - (bottom - top) * Math.min(1, used / Math.max(1, capacity));

  const pieces = new Map<number, string>();
  let outline = `M${x(times[0] ?? 0)} ${bottom}`;
  times.slice(1).forEach((to, index) => {
    const from = times[index] ?? 0;
    let used = 0;
    for (const { item } of users.filter(({ start, end }) => start <= from && from < end)) {
      const below = y(used);
      used += demands[item] ?? 0;
      pieces.set(item, `${pieces.get(item) ?? ""}M${x(from)} ${below}V${y(used)}H${x(to)}V${below}z`);
    }
    outline += `V${y(used)}H${x(to)}`;
    const box = { x: x(from), y: top, width: x(to) - x(from), height: bottom - top };
    pen.tip(box, name, `${number(used)} of ${number(capacity)} in use`, `from ${number(from)} to ${number(to)}`);
  });
  for (const [item, path] of pieces)
    pen.path(path, { ...fillOf(gantt, pen, item), ...(isFocused(item) && { alpha: 0.9 }) });
  pen.path(`M${band.x} ${bottom}h${band.width}`, { stroke: faint });
  pen.path(`${outline}V${bottom}`, { stroke: muted });
  pen.path(`M${band.x} ${top}h${band.width}`, { stroke: bad, dash: [5, 4] });
  if (band.height < LEAST_NAMED) return;
  const heading = clipped(`${name}: capacity ${number(capacity)}`, band.width, SMALL_SIZE);
  pen.text(heading, band.x + 3, top - 7, { anchor: "start", size: SMALL_SIZE, colour: ink });
}
