/** A diagram as a list of paths and texts in pixels, which can be painted or written as SVG. */

import type { Palette } from "../../controls/palette.js";
import { xml } from "../../text/escape.js";
import type { Box } from "../kind.js";
import { fontOf } from "../measure.js";

export interface Stroke {
  fill?: string | undefined;
  /** Of the fill alone. */
  alpha?: number;
  stroke?: string | undefined;
  width?: number;
  dash?: readonly number[];
}

export interface Lettering {
  colour?: string;
  size?: number;
  bold?: boolean;
  anchor?: "start" | "middle" | "end";
}

type Graphic = ({ path: string } & Stroke) | ({ text: string; x: number; y: number } & Required<Lettering>);

export const TEXT_SIZE = 12.5;
export const SMALL_SIZE = 11;

function holds(box: Box, x: number, y: number): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

export class Pen {
  readonly palette: Palette;
  readonly #graphics: Graphic[] = [];
  readonly #tips: { box: Box; lines: string[] }[] = [];
  readonly #nodes: { box: Box; node: number }[] = [];

  constructor(palette: Palette) {
    this.palette = palette;
  }

  path(path: string, stroke: Stroke): void {
    this.#graphics.push({ path, ...stroke });
  }

  box({ x, y, width, height }: Box, stroke: Stroke, rounding = 3): void {
    const r = Math.min(rounding, width / 2, height / 2);
    const corner = (dx: number, dy: number) => `a${r} ${r} 0 0 1 ${dx} ${dy}`;
    const [across, down] = [width - 2 * r, height - 2 * r];
    this.path(
      `M${x + r} ${y}h${across}${corner(r, r)}v${down}${corner(-r, r)}h${-across}${corner(-r, -r)}v${-down}${corner(r, -r)}z`,
      stroke,
    );
  }

  dot(x: number, y: number, radius: number, stroke: Stroke): void {
    this.box({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, stroke, radius);
  }

  /** With its point at x and y. The angle is in radians, clockwise from the right. */
  arrowhead(x: number, y: number, angle: number, fill: string, length = 7): void {
    const barb = (side: number) => `L${x - length * Math.cos(angle + side)} ${y - length * Math.sin(angle + side)}`;
    this.path(`M${x} ${y}${barb(0.45)}${barb(-0.45)}z`, { fill });
  }

  /** A tick or a cross, so that a verdict does not rest on its colour. */
  verdict(x: number, y: number, holds: boolean): void {
    const path = holds ? `M${x - 4.5} ${y}l3 3.5l6 -7.5` : `M${x - 3.5} ${y - 3.5}l7 7m0 -7l-7 7`;
    this.path(path, { stroke: holds ? this.palette.good : this.palette.bad, width: 2 });
  }

  /** `y` is the middle of the line. */
  text(text: string, x: number, y: number, lettering: Lettering = {}): void {
    const { colour = this.palette.ink, size = TEXT_SIZE, bold = false, anchor = "middle" } = lettering;
    if (text) this.#graphics.push({ text, x, y: y + 0.35 * size, colour, size, bold, anchor });
  }

  /** What the pointer is told there: a heading, then details. */
  tip(box: Box, ...lines: (string | undefined)[]): void {
    this.#tips.push({ box, lines: lines.filter((line): line is string => Boolean(line)) });
  }

  tipAt(x: number, y: number): string[] | undefined {
    return this.#tips.findLast(({ box }) => holds(box, x, y))?.lines;
  }

  /** Where a click means this job, cell or the like. */
  node(box: Box, node: number): void {
    this.#nodes.push({ box, node });
  }

  nodeAt(x: number, y: number): number | undefined {
    return this.#nodes.findLast(({ box }) => holds(box, x, y))?.node;
  }

  boxesOf(node: number): Box[] {
    return this.#nodes.flatMap((own) => (own.node === node ? [own.box] : []));
  }

  paint(context: CanvasRenderingContext2D): void {
    Object.assign(context, { lineCap: "round", lineJoin: "round", textBaseline: "alphabetic" });
    for (const graphic of this.#graphics) {
      if ("text" in graphic) {
        const { text, x, y, colour, size, bold, anchor } = graphic;
        const textAlign = anchor === "middle" ? "center" : anchor;
        Object.assign(context, { fillStyle: colour, font: fontOf(size, bold), textAlign }).fillText(text, x, y);
        continue;
      }
      const { fill, alpha = 1, stroke, width = 1, dash = [] } = graphic;
      const path = new Path2D(graphic.path);
      if (fill) Object.assign(context, { fillStyle: fill, globalAlpha: alpha }).fill(path);
      context.globalAlpha = 1;
      context.setLineDash(dash);
      if (stroke) Object.assign(context, { strokeStyle: stroke, lineWidth: width }).stroke(path);
    }
  }

  svg(): string[] {
    return this.#graphics.map((graphic) => {
      if ("text" in graphic) {
        const { text, x, y, colour, size, bold, anchor } = graphic;
        return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" fill="${colour}" font-size="${size}" font-weight="${bold ? 600 : 400}" text-anchor="${anchor}">${xml(text)}</text>`;
      }
      const { path, fill, alpha = 1, stroke, width = 1, dash } = graphic;
      const attributes = [
        `d="${path.replace(/\d+\.\d{3,}(?![\de])/g, (figure) => Number(figure).toFixed(2))}"`,
        fill && `fill="${fill}" fill-opacity="${alpha}"`,
        stroke && `stroke="${stroke}" stroke-width="${width}"`,
        dash?.length && `stroke-dasharray="${dash}"`,
      ];
      return `<path ${attributes.filter(Boolean).join(" ")}/>`;
    });
  }
}
