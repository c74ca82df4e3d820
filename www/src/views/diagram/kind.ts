/** Makes a kind of view out of a function that draws with a {@link Pen}. */

import { html, nothing } from "lit";
import { CanvasElement, define, type Sheet } from "../../controls/canvas-element.js";
import type { ViewKind } from "../kind.js";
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
    element: (data, { label }) =>
      html`<branchline-diagram .place=${placer(data)} .label=${label}></branchline-diagram>`,
    paint: (data, sheet) => void paint(placer(data), sheet),
    svg(data, sheet) {
      const { pen, left, top, scale } = placer(data)(sheet);
      const transform = `translate(${left.toFixed(1)} ${top.toFixed(1)}) scale(${scale.toFixed(3)})`;
      return [`<g transform="${transform}" stroke-linejoin="round">`, ...pen.svg(), "</g>"];
    },
    describe: diagram.describe,
  };
}

class DiagramElement extends CanvasElement {
  static override properties = { place: {}, label: {} };
  declare place: Placer;
  declare label: string;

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
  }

  protected override paint(sheet: Sheet): void {
    this.#placed = paint(this.place, sheet);
  }

  protected override render() {
    this.canvas.ariaLabel = this.label;
    return html`${this.canvas}${this.#tip()}`;
  }

  #tip() {
    if (!this.#pointer || !this.#placed) return nothing;
    const { pen, left, top, scale } = this.#placed;
    const [x, y] = this.#pointer;
    const lines = pen.tipAt((x - left) / scale, (y - top) / scale);
    return lines ? tip(this.canvas, this.#pointer, lines) : nothing;
  }
}

define("branchline-diagram", DiagramElement);
