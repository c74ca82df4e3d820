/** The frame and scales that the small SVG charts share. */

import { html, type SVGTemplateResult, svg } from "lit";
import { number } from "../text/format.js";

export interface Axis {
  name: string;
  range: readonly [low: number, high: number];
  /** By default, the two ends. */
  ticks?: readonly number[];
  /** The range and the ticks are powers of ten. */
  isLogarithmic?: boolean;
}

export class Chart {
  readonly left: number;
  readonly right: number;
  readonly top = 6;
  readonly bottom: number;
  readonly #axes: readonly [Axis, Axis];

  constructor(x: Axis, y: Axis, height: number, width = 300) {
    this.#axes = [x, y];
    this.left = 16 + 6 * Math.max(...ticksOf(y).map((tick) => tickText(tick).length));
    this.right = width - 4;
    this.bottom = height - 18;
  }

  x(value: number): number {
    return this.left + (this.right - this.left) * share(value, this.#axes[0]);
  }

  y(value: number): number {
    return this.bottom - (this.bottom - this.top) * share(value, this.#axes[1]);
  }

  points(values: readonly (readonly number[])[]): string {
    return values.map(([x = 0, y = 0]) => `${this.x(x).toFixed(1)},${this.y(y).toFixed(1)}`).join(" ");
  }

  render(description: string, content: SVGTemplateResult) {
    const [x, y] = this.#axes;
    const anchor = (tick: number) => (this.x(tick) > this.right - 12 ? "end" : "middle");
    return html`<svg class="chart" role="img" aria-label=${description} viewBox="0 0 ${this.right + 4} ${this.bottom + 18}">
      <path class="axis" d="M${this.left} ${this.top}V${this.bottom}H${this.right}" />
      ${ticksOf(x).map((tick) => svg`<text x=${this.x(tick)} y=${this.bottom + 13} text-anchor=${anchor(tick)}>${tickText(x.isLogarithmic ? 10 ** tick : tick)}</text>`)}
      ${ticksOf(y).map((tick) => svg`<text x=${this.left - 4} y=${this.y(tick) + 3} text-anchor="end">${tickText(tick)}</text>`)}
      <text x=${(this.left + this.right) / 2} y=${this.bottom + 13} text-anchor="middle">${x.name}</text>
      <text transform="translate(10 ${(this.top + this.bottom) / 2}) rotate(${y.name.length > 1 ? -90 : 0})" text-anchor="middle">${y.name}</text>
      ${content}
    </svg>`;
  }
}

function ticksOf({ ticks, range }: Axis): readonly number[] {
  return ticks ?? (range[0] === range[1] ? [range[0]] : range);
}

function tickText(value: number): string {
  return Math.abs(value) >= 1e5
    ? value.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 4 })
    : number(value, Math.abs(value) >= 100 ? 0 : Math.abs(value) < 0.01 ? 4 : 2);
}

function share(value: number, { range: [low, high] }: Axis): number {
  return high - low > 1e-9 * Math.abs(high) ? (value - low) / (high - low) : 0.5;
}

export function extent(values: Iterable<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return low <= high ? [low, high] : [0, 1];
}
