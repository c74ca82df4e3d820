/** Points in the plane of two objectives, with the area that they dominate and the arrows that move them. */

import { count, number } from "../../text/format.js";
import { chartKind } from "../diagram/kind.js";
import { type Pen, SMALL_SIZE } from "../diagram/pen.js";
import { type Pair, type Plot, plotOf } from "./plot.js";

export interface Front {
  points: readonly Pair[];
  /** A line of the tip for each. */
  details: readonly string[];
  reference: Pair;
  /** The true front's pieces, where it is known. */
  truth: readonly (readonly Pair[])[];
  /** The point that the step is about, and those that it was bred from. */
  focus?: number | undefined;
  parents?: readonly number[];
  /** Whether the last point is only a candidate, for which the picture is not to move. */
  hasGuest?: boolean;
  discarded?: Pair | undefined;
  /** For each point: the way that it is pulled, and where it came from. */
  arrows?: readonly (Pair | undefined)[];
  from?: readonly Pair[];
  /** Points from the left, of which each is shown with the area that it alone covers. */
  layer?: readonly number[];
  /** Whether the focus's step in the stairs is marked. */
  showsStep?: boolean;
}

/** The non-dominated points within the reference point, from the left. */
function stepsOf({ points, reference }: Front): Pair[] {
  const steps: Pair[] = [];
  for (const point of points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]))
    if (point[0] < reference[0] && point[1] < (steps.at(-1) ?? reference)[1]) steps.push(point);
  return steps;
}

function cornerOf(row: readonly Pair[], place: number, reference: Pair): Pair {
  return [(row[place + 1] ?? reference)[0], (row[place - 1] ?? reference)[1]];
}

function drawArea(front: Front, steps: readonly Pair[], pen: Pen, { at }: Plot): void {
  const { points, reference, layer = [], focus = -1, showsStep } = front;
  const { accent, tints } = pen.palette;
  const [right, top] = at(reference);
  const [first] = steps;
  if (first) {
    const stairs = `M${at(first)[0]} ${top}${steps.map((step) => `H${at(step)[0]}V${at(step)[1]}`).join("")}H${right}`;
    pen.path(`${stairs}V${top}z`, { fill: accent, alpha: 0.16 });
    pen.path(stairs, { stroke: accent, width: 1.5 });
  }
  const row = layer.flatMap((point) => points.slice(point, point + 1));
  row.forEach((point, place) => {
    const [[x, y], [farX, farY]] = [at(point), at(cornerOf(row, place, reference))];
    if (farX > x && farY < y)
      pen.path(`M${x} ${y}V${farY}H${farX}V${y}z`, { fill: tints[1], alpha: 0.45, stroke: tints[1] });
  });
  const own = points[focus];
  if (showsStep && own && steps.includes(own)) {
    const [[x, y], [farX, farY]] = [at(own), at(cornerOf(steps, steps.indexOf(own), reference))];
    pen.path(`M${x} ${farY}V${y}H${farX}`, { stroke: tints[1], width: 4 });
  }
}

function drawReference({ reference }: Front, pen: Pen, plot: Plot): void {
  const { muted, ink } = pen.palette;
  const [x, y] = plot.at(reference);
  const isShown = plot.holds(reference);
  if (isShown) {
    pen.path(`M${plot.x} ${y}H${x}V${plot.y + plot.height}`, { stroke: muted, dash: [2, 4] });
    pen.box({ x: x - 3.5, y: y - 3.5, width: 7, height: 7 }, { fill: ink }, 0);
  }
  const text = `reference ${isShown ? "■" : "out of view"} (${reference.map((value) => number(value)).join(", ")})`;
  if (plot.width > 190) pen.text(text, plot.x + plot.width, 7, { size: SMALL_SIZE, colour: muted, anchor: "end" });
}

/** Lengths go by the root, since the strongest pull can be a thousand times the others. */
function drawArrows({ points, arrows = [] }: Front, pen: Pen, { at, ranges: [across, up], width, height }: Plot): void {
  const pulls = arrows.map(
    ([x, y] = [0, 0]): Pair => [(x * width) / (across[1] - across[0]), (-y * height) / (up[1] - up[0])],
  );
  const strongest = Math.max(...pulls.map((pull) => Math.hypot(...pull)));
  const [longest, colour = ""] = [Math.min(64, 0.16 * Math.min(width, height) + 8), pen.palette.tints[4]];
  points.forEach((point, index) => {
    const [dx, dy] = pulls[index] ?? [0, 0];
    if (!dx && !dy) return;
    const [[x, y], angle] = [at(point), Math.atan2(dy, dx)];
    const length = 13 + (longest - 13) * Math.sqrt(Math.hypot(dx, dy) / strongest);
    const along = (distance: number): Pair => [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
    pen.path(`M${x} ${y}L${along(length - 5).join(" ")}`, { stroke: colour, width: 2 });
    pen.arrowhead(...along(length), angle, colour, 8);
  });
}

function draw(front: Front, pen: Pen, width: number, height: number): void {
  const { points, details, reference, truth, focus = -1, parents = [], hasGuest, discarded, from = [] } = front;
  const { ink, muted, paper, good, bad, accent } = pen.palette;
  // While points are on their way, the picture stays where they came from.
  const held = from.length ? from : points.slice(0, hasGuest ? -1 : undefined);
  const steps = stepsOf(front);
  const plot = plotOf([...held, ...(from.length ? steps : []), ...truth.flat()], reference, pen, width, height);
  const place = (point: Pair) => plot.at(point).join(" ");
  const radius = Math.max(2, Math.min(5.5, plot.height / 45, plot.width / (2.5 * points.length)));
  drawArea(front, steps, pen, plot);
  for (const piece of truth) pen.path(`M${piece.map(place).join("L")}`, { stroke: good, width: 1.5, dash: [6, 4] });
  drawReference(front, pen, plot);
  from.forEach((start, index) => {
    pen.path(`M${place(start)}L${place(points[index] ?? start)}`, { stroke: muted });
    pen.dot(...plot.at(start), 1.8, { fill: muted });
  });
  drawArrows(front, pen, plot);
  const own = points[focus];
  for (const parent of parents.flatMap((index) => points.slice(index, index + 1))) {
    if (own) pen.path(`M${place(parent)}L${place(own)}`, { stroke: ink, dash: [3, 3] });
    pen.dot(...plot.at(parent), radius + 4, { stroke: ink, dash: [3, 3] });
  }
  if (own) pen.dot(...plot.at(own), radius + 5, { fill: accent, alpha: 0.25, stroke: accent, width: 2 });
  points.forEach((point, index) => {
    const [[x, y], counts] = [plot.at(point), steps.includes(point)];
    pen.dot(x, y, radius, counts ? { fill: ink, stroke: paper } : { fill: paper, stroke: muted, width: 1.5 });
    const box = { x: x - radius - 4, y: y - radius - 4, width: 2 * radius + 8, height: 2 * radius + 8 };
    const standing = counts ? undefined : `adds no area${plot.holds(point) ? "" : ", and lies outside the picture"}`;
    pen.tip(
      box,
      `Point ${index + 1}`,
      `f₁ ${number(point[0], 4)}, f₂ ${number(point[1], 4)}`,
      details[index],
      standing,
    );
  });
  if (discarded) {
    const [x, y] = plot.at(discarded);
    pen.path(`M${x - 6} ${y - 6}l12 12m0 -12l-12 12`, { stroke: bad, width: 2.2 });
  }
}

function describe(front: Front): string {
  const steps = stepsOf(front);
  const ends = [steps[0], steps.at(-1)].map((point) => `(${point?.map((value) => number(value)).join(", ")})`);
  const span = steps.length ? `, from ${ends.join(" to ")}` : "";
  return `${count(front.points.length, "point")} in the plane of the two objectives. ${number(steps.length)} of them add to the hypervolume${span}.`;
}

export const front = chartKind<Front>({ aspect: () => 1.25, draw, describe });
