/** The cost so far, by step or, for a search, by evaluations. An unseen range input gives it keys. */

import { html } from "lit";
import { live } from "lit/directives/live.js";
import { CanvasElement, define, type Sheet } from "../controls/canvas-element.js";
import { inputOf } from "../controls/fields.js";
import { FONT } from "../controls/palette.js";
import type { Snapshot } from "../engine/host.js";
import { number } from "../text/format.js";

/** A level to compare the curve with. */
export interface Guide {
  name: string;
  cost: number;
}

const INSET = 8;

export class CostCurve extends CanvasElement {
  static override properties = { snapshot: {}, guides: {}, byEvaluations: {} };
  declare snapshot?: Snapshot;
  declare guides: Guide[];
  declare seek: (step: number) => void;

  declare byEvaluations: boolean;

  constructor() {
    super();
    this.canvas.onpointerdown = (event) => {
      this.canvas.setPointerCapture(event.pointerId);
      this.#scrub(event);
    };
    this.canvas.onpointermove = (event) => this.canvas.hasPointerCapture(event.pointerId) && this.#scrub(event);
  }

  /** The trace's steps, and their places along the curve. */
  #columns(): [steps: Float64Array, places: Float64Array] {
    const column = (offset: number) =>
      this.snapshot?.trace.filter((_, index) => index % 3 === offset) ?? new Float64Array();
    return [column(0), column(this.byEvaluations ? 1 : 0)];
  }

  #scrub(event: PointerEvent): void {
    const [steps, places] = this.#columns();
    const share = (this.pointOf(event)[0] - INSET) / (this.canvas.clientWidth - 2 * INSET);
    const place = share * (places.at(-1) ?? 0);
    const after = places.findIndex((other) => other > place);
    const [from = 0, to = 0, first = 0, last = 0] = [places[after - 1], places[after], steps[after - 1], steps[after]];
    this.seek(
      after < 0 ? (steps.at(-1) ?? 0) : Math.round(first + ((last - first) * (place - from)) / (to - from || 1)),
    );
  }

  protected override render() {
    const { step = 0, frontier = 0, cost = 0 } = this.snapshot?.frame ?? {};
    return html`${this.canvas}<input type="range" aria-label="Step" aria-valuetext="step ${step}, cost ${number(cost)}"
      min="0" max=${frontier} .value=${live(String(step))} @input=${(event: Event) => this.seek(inputOf(event).valueAsNumber)} />`;
  }

  protected override paint({ context, palette, width, height }: Sheet): void {
    if (!this.snapshot?.trace.length) return;
    const { trace, bounds, frame } = this.snapshot;
    const [, places] = this.#columns();
    // Before its first evaluation a search has no cost, so the curve starts level with the first that it has.
    const first = this.byEvaluations ? places.findIndex((evaluations) => evaluations > 0) : 0;
    if (first < 0) return;
    const costs = trace.filter((_, index) => index % 3 === 2);
    costs.fill(costs[first] ?? 0, 0, first);
    // A search's first guesses can be so bad that the rest of the curve would be flat.
    const levels = [
      ...costs.slice(this.snapshot.baseline ? costs.length / 20 : 0),
      ...bounds,
      ...this.guides.map(({ cost }) => cost),
    ].filter(Number.isFinite);
    const [low, high] = [Math.min(...levels), Math.max(...levels)];
    const end = Math.max(1, places.at(-1) ?? 0);
    const x = (place: number) => INSET + ((width - 2 * INSET) * place) / end;
    const y = (cost: number) =>
      cost === Infinity
        ? 0
        : Math.max(6, height - 8 - (height - 14) * (high > low ? Math.max(0, cost - low) / (high - low) : 0.5));

    const line = new Path2D();
    line.moveTo(x(0), y(costs[0] ?? 0));
    costs.forEach((cost, point) => {
      line.lineTo(x(places[point] ?? 0), y(cost));
    });
    // Where bounds are proven, the shading is the gap that is left.
    const [area, floor] = [new Path2D(line), new Path2D()];
    const proven = Array.from(bounds.keys()).filter((point) => Number.isFinite(bounds[point]));
    const below = proven.map((point) => [x(places[point] ?? 0), y(bounds[point] ?? 0)] as const).reverse();
    const hasFloor = below.length > 2;
    if (hasFloor) for (const corner of below) floor.lineTo(...corner);
    for (const corner of hasFloor ? below : [[x(end), height] as const]) area.lineTo(...corner);
    area.lineTo(x(0), hasFloor ? (below.at(-1)?.[1] ?? 0) : height);
    const draw = (colour: string, from: number, to: number) => {
      context.save();
      context.beginPath();
      context.rect(from, 0, to - from, height);
      context.clip();
      Object.assign(context, { strokeStyle: colour, fillStyle: colour, lineWidth: 2, lineJoin: "round" });
      context.stroke(line);
      Object.assign(context, { strokeStyle: from === 0 ? palette.good : colour }).stroke(floor);
      context.globalAlpha = 0.14;
      context.fill(area);
      context.restore();
    };
    const now = x(this.byEvaluations ? frame.evaluations : frame.step);
    draw(palette.accent, 0, now);
    draw(palette.faint, now, width);

    Object.assign(context, { strokeStyle: palette.muted, fillStyle: palette.muted, font: `10px ${FONT}` });
    const [floorX = 0, floorY = 0] = below[Math.floor(below.length / 2)] ?? [];
    if (hasFloor)
      context.fillText("lower bound", Math.min(floorX, width - 70), floorY + (floorY > height - 14 ? -4 : 12));
    context.setLineDash([3, 4]);
    let right = width - INSET - 10;
    for (const { name, cost } of this.guides) {
      context.stroke(new Path2D(`M${INSET} ${y(cost)}H${width - INSET}`));
      right -= context.measureText(name).width + 10;
      context.fillText(name, right, y(cost) + (y(cost) < 16 ? 11 : -4));
    }

    context.fillStyle = palette.accent;
    context.fillRect(now - 1, 0, 2, height);
    context.beginPath();
    context.arc(
      now,
      y(this.byEvaluations && frame.evaluations === 0 ? (costs[0] ?? 0) : frame.cost),
      5,
      0,
      2 * Math.PI,
    );
    context.fill();
  }
}

define("branchline-curve", CostCurve);
