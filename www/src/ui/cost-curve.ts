/** The cost at each step so far. A range input lies over it, and gives it pointer, touch and keys. */

import { html } from "lit";
import { live } from "lit/directives/live.js";
import type { View } from "../engine/host.js";
import { number } from "../format.js";
import { FONT } from "../map/shapes.js";
import { CanvasElement, define, type Sheet } from "./canvas-element.js";
import { inputOf } from "./fields.js";

/** A level to compare the curve with. */
export interface Guide {
  name: string;
  cost: number;
}

/** Half the width of the input's thumb, so that the two agree on where a step is. */
const INSET = 8;

export class CostCurve extends CanvasElement {
  static override properties = { view: {}, guides: {} };
  declare view?: View;
  declare guides: Guide[];
  declare seek: (step: number) => void;

  protected override render() {
    const { step = 0, frontier = 0, cost = 0 } = this.view?.frame ?? {};
    return html`${this.canvas}<input type="range" aria-label="Step" aria-valuetext="step ${step}, cost ${number(cost)}"
      min="0" max=${frontier} .value=${live(String(step))} @input=${(event: Event) => this.seek(inputOf(event).valueAsNumber)} />`;
  }

  protected override paint({ context, palette, width, height }: Sheet): void {
    if (!this.view?.trace.length) return;
    const { trace, frame } = this.view;
    const costs = trace.filter((_, index) => index % 3 === 2);
    // A search's first guesses can be so bad that the rest of the curve would be flat.
    const levels = [...costs.slice(this.view.baseline ? costs.length / 20 : 0), ...this.guides.map(({ cost }) => cost)];
    const [low, high] = [Math.min(...levels), Math.max(...levels)];
    const x = (step: number) => INSET + ((width - 2 * INSET) * step) / Math.max(1, frame.frontier);
    const y = (cost: number) =>
      Math.max(6, height - 8 - (height - 14) * (high > low ? (cost - low) / (high - low) : 0.5));

    const line = new Path2D();
    line.moveTo(x(0), y(costs[0] ?? 0));
    costs.forEach((cost, point) => {
      line.lineTo(x(trace[3 * point] ?? 0), y(cost));
    });
    const area = new Path2D(line);
    area.lineTo(x(frame.frontier), height);
    area.lineTo(x(0), height);
    const draw = (colour: string, from: number, to: number) => {
      context.save();
      context.beginPath();
      context.rect(from, 0, to - from, height);
      context.clip();
      Object.assign(context, { strokeStyle: colour, fillStyle: colour, lineWidth: 2, lineJoin: "round" });
      context.stroke(line);
      context.globalAlpha = 0.14;
      context.fill(area);
      context.restore();
    };
    const now = x(frame.step);
    draw(palette.accent, 0, now);
    draw(palette.faint, now, width);

    Object.assign(context, { strokeStyle: palette.muted, fillStyle: palette.muted, font: `10px ${FONT}` });
    context.setLineDash([3, 4]);
    let left = INSET + 14;
    for (const { name, cost } of this.guides) {
      context.stroke(new Path2D(`M${INSET} ${y(cost)}H${width - INSET}`));
      context.fillText(name, left, y(cost) + (y(cost) < 16 ? 11 : -4));
      left += context.measureText(name).width + 10;
    }

    context.fillStyle = palette.accent;
    context.fillRect(now - 1, 0, 2, height);
    context.beginPath();
    context.arc(now, y(frame.cost), 5, 0, 2 * Math.PI);
    context.fill();
  }
}

define("branchline-curve", CostCurve);
