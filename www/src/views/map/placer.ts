/** Finds room for labels, so that none covers another. The first to ask is served first. */

import type { Box } from "../kind.js";
import type { Point } from "./shapes.js";

const CELL = 48;
const MOST_SAMPLES = 200;

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function contains(outer: Box, { x, y, width, height }: Box): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}

/** The keys of the cells of a grid that a box touches. */
function cellsOf({ x, y, width, height }: Box): number[] {
  const keys = [];
  for (let column = Math.floor(x / CELL); column * CELL <= x + width; column++)
    for (let row = Math.floor(y / CELL); row * CELL <= y + height; row++) keys.push(column * 1e7 + row);
  return keys;
}

class Boxes {
  readonly #byCell = new Map<number, Box[]>();

  add(box: Box): void {
    for (const key of cellsOf(box)) (this.#byCell.get(key) ?? this.#byCell.set(key, []).get(key))?.push(box);
  }

  isClearOf(box: Box): boolean {
    return cellsOf(box).every((key) => !this.#byCell.get(key)?.some((other) => overlap(box, other)));
  }
}

export class Placer {
  readonly #labels = new Boxes();
  readonly #dots = new Boxes();
  readonly #lines = new Boxes();

  readonly #bounds: Box;

  constructor(bounds: Box) {
    this.#bounds = bounds;
  }

  /** Room that something else has taken. */
  reserve(box: Box): void {
    this.#labels.add(box);
  }

  /** A label covers a dot only if it has nowhere else to go. */
  avoid([x, y]: Point, radius: number): void {
    this.#dots.add({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius });
  }

  /** A label keeps off a line if it can do so without covering a dot. */
  avoidLine([x0, y0]: Point, [x1, y1]: Point): void {
    const samples = Math.min(MOST_SAMPLES, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / 5));
    for (let sample = 1; sample < samples; sample++) {
      const share = sample / samples;
      this.#lines.add({ x: x0 + share * (x1 - x0), y: y0 + share * (y1 - y0), width: 1, height: 1 });
    }
  }

  /** The first of the offsets from a point at which a label of that size has room, which it then holds. */
  place([x, y]: Point, offsets: readonly Point[], width: number, height: number): Point | undefined {
    const boxAt = ([dx, dy]: Point): Box => ({ x: x + dx - width / 2, y: y + dy - height / 2, width, height });
    // A node that has been dragged out of the picture takes its label along.
    const isWithin = (box: Box) =>
      contains(this.#bounds, box) || !contains(this.#bounds, { x, y, width: 0, height: 0 });
    const free = offsets.filter((offset) => isWithin(boxAt(offset)) && this.#labels.isClearOf(boxAt(offset)));
    const offDots = free.filter((offset) => this.#dots.isClearOf(boxAt(offset)));
    const offset = offDots.find((offset) => this.#lines.isClearOf(boxAt(offset))) ?? offDots[0] ?? free[0];
    if (offset) this.#labels.add(boxAt(offset));
    return offset;
  }
}
