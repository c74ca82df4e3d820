/** The annealing's temperature and cost, chain by chain. A reheating shows as a tooth of a saw. */

import { number } from "../../text/format.js";
import { type Pen, SMALL_SIZE, TEXT_SIZE } from "../diagram/pen.js";
import type { Box } from "../kind.js";
import { textWidth } from "../measure.js";

export type Chain = readonly [temperature: number, cost: number];

/** The plots have room for at least so many, so that the first few do not fill them. */
const LEAST_CHAINS = 60;
const HEADING = 20;
const GAP = 14;

function plot(name: string, values: readonly number[], colour: string | undefined, box: Box, pen: Pen): void {
  const { muted } = pen.palette;
  const [last, highest] = [values.at(-1), Math.max(...values, 1e-9)];
  const bottom = box.y + box.height;
  const x = (index: number) => box.x + ((box.width - 4) * index) / Math.max(LEAST_CHAINS, values.length - 1);
  const y = (value: number) => bottom - ((box.height - HEADING - 4) * value) / highest;
  pen.text(name, box.x, box.y + 8, { anchor: "start", size: SMALL_SIZE, colour: muted });
  pen.path(`M${box.x} ${bottom}h${box.width}`, { stroke: muted, width: 0.7 });
  if (last === undefined) return;
  const curve = values.map((value, index) => `${x(index)} ${y(value)}`).join("L");
  pen.path(`M${box.x} ${bottom}L${curve}V${bottom}z`, { fill: colour, alpha: 0.16 });
  pen.path(`M${curve}`, { stroke: colour, width: 1.5 });
  pen.dot(x(values.length - 1), y(last), 3.5, { fill: colour });
  pen.text(number(last), box.x + textWidth(name, SMALL_SIZE) + 6, box.y + 8, {
    anchor: "start",
    size: TEXT_SIZE,
    bold: true,
  });
  pen.tip(
    box,
    `${name} over the last ${number(values.length)} chains`,
    `highest ${number(highest)}, now ${number(last)}`,
  );
}

export function drawCooling(chains: readonly Chain[], box: Box, pen: Pen): void {
  const isRow = box.width > 1.6 * box.height;
  const half = isRow ? { ...box, width: (box.width - GAP) / 2 } : { ...box, height: (box.height - GAP) / 2 };
  const second = isRow ? { ...half, x: box.x + half.width + GAP } : { ...half, y: box.y + half.height + GAP };
  plot(
    "temperature",
    chains.map(([temperature]) => temperature),
    pen.palette.tints[4],
    half,
    pen,
  );
  plot(
    "cost",
    chains.map(([, cost]) => cost),
    pen.palette.tints[0],
    second,
    pen,
  );
}
