/** Makes a kind of view out of a function that draws with a {@link Pen}. */

import { html, nothing } from "lit";
import { CanvasElement, define, type Sheet } from "../../controls/canvas-element.js";
import type { ViewKind } from "../kind.js";
import type { Tool } from "../map/tool.js";
import { tip } from "../tip.js";
import { Pen } from "./pen.js";

export interface Diagram<Data> {
  /** It shares a row with others only if it gets this much. */
  leastWidth(data: Data): number;
  /** In a wider box, it stands in the middle. */
  mostWidth(data: Data): number;
  height(data: Data, width: number): number;
  draw(data: Data, pen: Pen, width: number): void;
  describe(data: Data): string;
}

/** A diagram that fills whatever box it is given, as a map does. */
export interface Chart<Data> {
  /** The width over the height that suits it best. */
  aspect(data: Data): number;
  draw(data: Data, pen: Pen, width: number, height: number): void;
  describe(data: Data): string;
}

const MARGIN = { x: 12, y: 6 };

/** A drawing, and where it lies in its box. */
interface Placed {
  pen: Pen;
  left: number;
  top: number;
  scale: number;
}

type Placer = (sheet: Omit<Sheet, "context">) => Placed;

function paint(place: Placer, sheet: Sheet): Placed {
  const placed = place(sheet);
  sheet.context.translate(placed.left, placed.top);
  sheet.context.scale(placed.scale, placed.scale);
  placed.pen.paint(sheet.context);
  return placed;
}

export function diagramKind<Data>(diagram: Diagram<Data>): ViewKind<Data> {
  const inner = (data: Data, width: number) => Math.min(diagram.mostWidth(data), width - 2 * MARGIN.x);
  const heightAt = (data: Data, width: number) => diagram.height(data, inner(data, width)) + 2 * MARGIN.y;
  const placer =
    (data: Data): Placer =>
    ({ palette, width, height }) => {
      const scale = Math.min(1, height / heightAt(data, width));
      const pen = new Pen(palette);
      const drawnWidth = inner(data, width / scale);
      diagram.draw(data, pen, drawnWidth);
      return { pen, scale, left: (width - scale * drawnWidth) / 2, top: scale * MARGIN.y };
    };
  return {
    band: (data) => ({ leastWidth: diagram.leastWidth(data) + 2 * MARGIN.x, height: (width) => heightAt(data, width) }),
    ...drawnBy(placer),
    describe: diagram.describe,
  };
}

export function chartKind<Data>({ aspect, draw, describe }: Chart<Data>): ViewKind<Data> {
  const placer =
    (data: Data): Placer =>
    ({ palette, width, height }) => {
      const pen = new Pen(palette);
      draw(data, pen, Math.max(1, width - 2 * MARGIN.x), Math.max(1, height - 2 * MARGIN.y));
      return { pen, scale: 1, left: MARGIN.x, top: MARGIN.y };
    };
  return { aspect, ...drawnBy(placer), describe };
}

function drawnBy<Data>(placer: (data: Data) => Placer): Pick<ViewKind<Data>, "element" | "paint" | "svg"> {
  return {
    element: (data, { label, tool }) =>
      html`<branchline-diagram .place=${placer(data)} .label=${label} .tool=${tool}></branchline-diagram>`,
    paint: (data, sheet) => void paint(placer(data), sheet),
    svg(data, sheet) {
      const { pen, left, top, scale } = placer(data)(sheet);
      const transform = `translate(${left.toFixed(1)} ${top.toFixed(1)}) scale(${scale.toFixed(3)})`;
      return [`<g transform="${transform}" stroke-linejoin="round">`, ...pen.svg(), "</g>"];
    },
  };
}

class DiagramElement extends CanvasElement {
  static override properties = { place: {}, label: {}, tool: {} };
  declare place: Placer;
  declare label: string;
  declare tool?: Tool | undefined;

  #placed?: Placed;
  #pointer?: [number, number] | undefined;

  constructor() {
    super();
    const point = (pointer?: [number, number]) => {
      this.#pointer = pointer;
      this.requestUpdate();
    };
    this.canvas.role = "img";
    this.canvas.onpointermove = this.canvas.onpointerup = (event) => point(this.pointOf(event));
    this.canvas.onpointerleave = () => point();
    this.canvas.onclick = (event) => {
      const at = this.#within(this.pointOf(event));
      const node = this.#placed?.pen.nodeAt(...at);
      this.tool?.tap(node === undefined ? undefined : { node }, at);
    };
  }

  protected override paint(sheet: Sheet): void {
    this.#placed = paint(this.place, sheet);
    const { context, palette } = sheet;
    Object.assign(context, { strokeStyle: palette.accent, lineWidth: 3 }).setLineDash([]);
    for (const box of this.#placed.pen.boxesOf(this.tool?.selected ?? -1))
      context.strokeRect(box.x, box.y, box.width, box.height);
  }

  /** A point of the canvas, as the pen has it. */
  #within([x, y]: [number, number]): [number, number] {
    const { left = 0, top = 0, scale = 1 } = this.#placed ?? {};
    return [(x - left) / scale, (y - top) / scale];
  }

  protected override render() {
    this.canvas.ariaLabel = this.label;
    return html`${this.canvas}${this.#tip()}`;
  }

  #tip() {
    if (!this.#pointer || !this.#placed) return nothing;
    const lines = this.#placed.pen.tipAt(...this.#within(this.#pointer));
    return lines ? tip(this.canvas, this.#pointer, lines) : nothing;
  }
}

define("branchline-diagram", DiagramElement);
