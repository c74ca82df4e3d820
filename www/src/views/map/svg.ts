/** A map's shapes as SVG. */

import { xml } from "../../text/escape.js";
import { textWidth } from "../measure.js";
import { arrowsPath, compassPath, type Projection, type Shape, TAG_PADDING, wedgePath } from "./shapes.js";

export function svgOf(shape: Shape, at: Projection): string {
  const [x, y] = [
    (node: number, by = 0) => (at.x(node) + by).toFixed(1),
    (node: number, by = 0) => (at.y(node) + by).toFixed(1),
  ];
  switch (shape.type) {
    case "lines": {
      const path = Array.from(shape.ends, (node, index) => `${index % 2 ? "L" : "M"}${x(node)} ${y(node)}`).join("");
      const dash = shape.dash?.length ? ` stroke-dasharray="${shape.dash}"` : "";
      return (
        path &&
        `<path d="${path}" stroke="${shape.colour}" stroke-width="${shape.width.toFixed(2)}" opacity="${shape.alpha ?? 1}"${dash}/>`
      );
    }
    case "dots": {
      const dot = (node: number, r = Number(shape.radius(node).toFixed(1))) =>
        shape.square
          ? `<rect x="${x(node, -r)}" y="${y(node, -r)}" width="${2 * r}" height="${2 * r}" rx="2"/>`
          : `<circle cx="${x(node)}" cy="${y(node)}" r="${r}"/>`;
      return `<g fill="${shape.fill ?? "none"}" stroke="${shape.stroke ?? "none"}" stroke-width="${shape.strokeWidth ?? 1.5}"${shape.alpha ? ` opacity="${shape.alpha}"` : ""}>${shape.nodes.map((node) => dot(node)).join("")}</g>`;
    }
    case "texts": {
      const texts = shape.items.map(
        ({ node, text, offset }) =>
          `<text x="${x(node, offset[0])}" y="${y(node, offset[1] + 0.35 * shape.size)}">${xml(text)}</text>`,
      );
      const tags = (shape.border ? shape.items : []).map(({ node, text, offset }) => {
        const width = textWidth(text, shape.size, shape.bold) + 2 * TAG_PADDING.x;
        const height = shape.size + 2 * TAG_PADDING.y;
        return `<rect x="${x(node, offset[0] - width / 2)}" y="${y(node, offset[1] - height / 2)}" width="${width.toFixed(1)}" height="${height}" rx="5" fill="${shape.halo}" stroke="${shape.border}"/>`;
      });
      return `${tags.join("")}<g fill="${shape.colour}" font-size="${shape.size.toFixed(1)}" font-weight="${shape.bold ? 600 : 400}">${texts.join("")}</g>`;
    }
    case "arrows":
      return `<path d="${arrowsPath(shape, at)}" fill="${shape.colour}" stroke="none"/>`;
    case "wedge":
      return `<path d="${wedgePath(shape, at)}" fill="${shape.fill}" stroke="${shape.stroke}" opacity="${shape.alpha ?? 1}"/>`;
    case "compass":
      return `<path d="${compassPath(shape, at)}" stroke="${shape.colour}"/>`;
  }
}
