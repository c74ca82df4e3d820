/** A large map as it was last painted. While it is panned, zoomed or pointed at, this picture is moved in its place. */

import type { Box } from "../kind.js";
import { paint, type Surface } from "./paint.js";
import { type Dots, Projection, type Shape } from "./shapes.js";

/** It reaches beyond each side of the screen by this share of it. */
const MARGIN = 0.3;
/** Past this many dots of about a pixel in one shape, they are dust. */
const DUST = 10_000;
/** A picture that is painted in this time is renewed even during a gesture, once its edge comes into view. */
const QUICK_MILLISECONDS = 40;
const REST_MILLISECONDS = 150;
/** A run's next picture waits so many times as long as the last one took, which leaves the time to the solver. */
const PAUSES = 4;

/** What is to be shown, as values to compare. */
interface Keys {
  /** Another is painted at once, */
  subject: unknown[];
  /** another drawing as soon as there is time, */
  drawing: unknown;
  /** and another view once it has come to rest. */
  view: unknown[];
}

export class Still {
  readonly #canvas = document.createElement("canvas");
  readonly #repaint: () => void;
  /** What it shows, unless it is due to be painted again. */
  #held?: { keys: Keys; scale: number; box: Box; pausedUntil: number; isQuick?: boolean } | undefined;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(repaint: () => void) {
    this.#repaint = repaint;
  }

  paint(surface: Surface, keys: Keys, compose: (window: Box) => Shape[]): void {
    const [{ context, at, width, height }, now] = [surface, performance.now()];
    let held = this.#held;
    const isOutdated = keys.drawing !== held?.keys.drawing;
    const isDue = held && now >= held.pausedUntil && (isOutdated || (held.isQuick && !covers(held, surface)));
    if (!held || isDue || differ(keys.subject, held.keys.subject)) {
      clearTimeout(this.#timer);
      const [left, top] = [Math.round(MARGIN * width), Math.round(MARGIN * height)];
      const box = {
        x: -at.origin[0] - left,
        y: -at.origin[1] - top,
        width: width + 2 * left,
        height: height + 2 * top,
      };
      this.#keep(compose(box), at, box, context.getTransform().a);
      held = this.#held = { keys, scale: at.scale, box, pausedUntil: 0 };
    } else if (isOutdated || differ(keys.view, held.keys.view)) {
      held.keys.view = keys.view;
      clearTimeout(this.#timer);
      const expire = () => {
        this.#held = undefined;
        this.#repaint();
      };
      this.#timer = setTimeout(expire, isOutdated ? held.pausedUntil - now : REST_MILLISECONDS);
    }
    const [{ box }, zoom] = [held, at.scale / held.scale];
    const [x, y] = [at.origin[0] + zoom * box.x, at.origin[1] + zoom * box.y];
    context.drawImage(this.#canvas, x, y, zoom * box.width, zoom * box.height);
    // Only now, since a canvas puts its work off until it is read.
    const took = performance.now() - now;
    held.pausedUntil ||= now + (1 + PAUSES) * took;
    held.isQuick ??= took < QUICK_MILLISECONDS;
  }

  #keep(shapes: Shape[], { positions, scale }: Projection, { x, y, width, height }: Box, sharpness: number): void {
    const size = { width: Math.round(width * sharpness), height: Math.round(height * sharpness) };
    const context = Object.assign(this.#canvas, size).getContext("2d");
    if (!context) return;
    context.scale(size.width / width, size.height / height);
    const surface = { context, at: new Projection(positions, scale, [-x, -y]), width, height };
    for (const shape of shapes) {
      if (shape.type === "dots" && isDust(shape)) paintDust(surface, shape);
      else paint(surface, [shape]);
    }
  }
}

function isDust({ nodes, radius }: Dots): boolean {
  return nodes.length > DUST && radius(nodes[0] ?? 0) < 0.8;
}

/** Sets a pixel for each dot, which is far quicker than drawing them. */
function paintDust({ context, at, width, height }: Surface, { nodes, fill }: Dots): void {
  const dust = new ImageData(width, height);
  for (const node of nodes) {
    const x = Math.floor(at.x(node));
    const opacity = 4 * (Math.floor(at.y(node)) * dust.width + x) + 3;
    if (x >= 0 && x < dust.width) dust.data[opacity] = (dust.data[opacity] ?? 0) + 128;
  }
  const stencil = new OffscreenCanvas(dust.width, dust.height).getContext("2d");
  if (!stencil) return;
  stencil.putImageData(dust, 0, 0);
  Object.assign(stencil, { fillStyle: fill, globalCompositeOperation: "source-in" }).fillRect(0, 0, width, height);
  context.drawImage(stencil.canvas, 0, 0);
}

function covers({ box, scale }: { box: Box; scale: number }, { at, width, height }: Surface): boolean {
  const zoom = at.scale / scale;
  const [x, y] = [at.origin[0] + zoom * box.x, at.origin[1] + zoom * box.y];
  return x <= 0 && y <= 0 && x + zoom * box.width >= width && y + zoom * box.height >= height;
}

function differ(one: unknown[], other: unknown[]): boolean {
  return one.some((key, index) => key !== other[index]);
}
