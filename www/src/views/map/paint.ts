/** Paints shapes on a canvas, one path for each, leaving out what is off the screen. */

import { fontOf } from "../measure.js";
import {
  arrowsPath,
  compassPath,
  type Dots,
  type Lines,
  type Projection,
  type Shape,
  TAG_PADDING,
  type Texts,
  type Wedge,
  wedgePath,
} from "./shapes.js";

export interface Surface {
  context: CanvasRenderingContext2D;
  at: Projection;
  width: number;
  height: number;
}

const OVERSCAN = 40;
/** Past this many pixels of line in one shape, it is a thicket. Hairlines show that better, and paint far faster. */
const THICKET = 30_000;

export function paint(surface: Surface, shapes: readonly Shape[]): void {
  const { context } = surface;
  for (const shape of shapes) {
    context.save();
    context.beginPath();
    if (shape.type === "lines") paintLines(surface, shape);
    else if (shape.type === "dots") paintDots(surface, shape);
    else if (shape.type === "texts") paintTexts(surface, shape);
    else if (shape.type === "arrows")
      Object.assign(context, { fillStyle: shape.colour }).fill(new Path2D(arrowsPath(shape, surface.at)));
    else if (shape.type === "wedge") paintWedge(surface, shape);
    else Object.assign(context, { strokeStyle: shape.colour }).stroke(new Path2D(compassPath(shape, surface.at)));
    context.restore();
  }
}

/** A bit for each side of the screen that a point lies beyond. */
function outside({ width, height }: Surface, x: number, y: number): number {
  return +(x < -OVERSCAN) | (+(x > width + OVERSCAN) << 1) | (+(y < -OVERSCAN) << 2) | (+(y > height + OVERSCAN) << 3);
}

function paintLines(surface: Surface, { ends, colour, width, alpha = 1, dash = [], reach = 1 }: Lines): void {
  const { context, at } = surface;
  context.strokeStyle = colour;
  context.globalAlpha = alpha;
  let length = 0;
  for (let index = 0; index < ends.length; index += 2) {
    const [from, to] = [ends[index] ?? 0, ends[index + 1] ?? 0];
    const [x0, y0, x1, y1] = [at.x(from), at.y(from), at.x(to), at.y(to)];
    if (outside(surface, x0, y0) & outside(surface, x1, y1)) continue;
    context.moveTo(x0, y0);
    context.lineTo(x0 + reach * (x1 - x0), y0 + reach * (y1 - y0));
    length += Math.min(surface.width, Math.abs(x1 - x0) + Math.abs(y1 - y0));
  }
  const isThicket = length > THICKET && ends.length > 400;
  context.lineWidth = isThicket ? Math.min(width, 1 / devicePixelRatio) : width;
  context.lineCap = context.lineWidth > 1 ? "round" : "butt";
  context.setLineDash(isThicket ? [] : dash);
  context.stroke();
}

function paintDots(
  surface: Surface,
  { nodes, radius, fill, stroke, strokeWidth = 1.5, square, alpha = 1 }: Dots,
): void {
  const { context, at } = surface;
  context.globalAlpha = alpha;
  context.fillStyle = fill ?? "transparent";
  for (const node of nodes) {
    const [x, y, r] = [at.x(node), at.y(node), radius(node)];
    if (outside(surface, x, y)) continue;
    if (square) {
      context.roundRect(x - r, y - r, 2 * r, 2 * r, r / 3);
    } else if (r < 2) {
      // At this size a square looks the same and paints much faster.
      context.fillRect(x - r, y - r, 2 * r, 2 * r);
    } else {
      context.moveTo(x + r, y);
      context.arc(x, y, r, 0, 2 * Math.PI);
    }
  }
  if (fill) context.fill();
  if (stroke) {
    context.strokeStyle = stroke;
    context.lineWidth = strokeWidth;
    context.stroke();
  }
}

function paintWedge({ context, at }: Surface, wedge: Wedge): void {
  const path = new Path2D(wedgePath(wedge, at));
  context.globalAlpha = wedge.alpha ?? 1;
  Object.assign(context, { fillStyle: wedge.fill, strokeStyle: wedge.stroke, lineJoin: "round" }).fill(path);
  context.stroke(path);
}

function paintTexts(surface: Surface, { items, colour, halo, size, bold, border }: Texts): void {
  const { context, at } = surface;
  context.font = fontOf(size, bold);
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.lineJoin = "round";
  context.lineWidth = size / 3;
  context.strokeStyle = halo;
  context.fillStyle = colour;
  for (const { node, text, offset } of items) {
    const [x, y] = [at.x(node) + offset[0], at.y(node) + offset[1]];
    if (outside(surface, x, y)) continue;
    // The text of a node that is in view stays in view.
    const half = context.measureText(text).width / 2 + (border ? TAG_PADDING.x : 0);
    const kept = at.x(node) > 0 && at.x(node) < surface.width ? Math.min(surface.width - half, Math.max(half, x)) : x;
    if (border) {
      const width = context.measureText(text).width + 2 * TAG_PADDING.x;
      const height = size + 2 * TAG_PADDING.y;
      const tag = new Path2D();
      tag.roundRect(kept - width / 2, y - height / 2 - 0.5, width, height, 5);
      Object.assign(context, { fillStyle: halo, strokeStyle: border, lineWidth: 1 }).fill(tag);
      context.stroke(tag);
      context.fillStyle = colour;
    } else {
      context.strokeText(text, kept, y);
    }
    context.fillText(text, kept, y);
  }
}
