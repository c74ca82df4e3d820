/** The frame and scales that the small SVG charts share. */

import { html, type SVGTemplateResult, svg } from "lit";
import { type Axis, shareOf, ticksOf, tickTexts } from "./axis.js";

export { type Axis, axisOver, extent } from "./axis.js";

/** The room for each tick. */
const TICK_SPACING = { x: 60, y: 32 };
/** Below the ticks, for the name of the x axis. */
const NAME_HEIGHT = 13;

export class Chart {
  readonly left: number;
  readonly right: number;
  readonly top = 6;
  readonly bottom: number;
  readonly #axes: readonly [Axis, Axis];
  readonly #ticks: readonly [readonly number[], readonly number[]];

  constructor(x: Axis, y: Axis, height: number, width = 300) {
    this.#axes = [x, y];
    this.bottom = height - 18;
    this.#ticks = [ticksOf(x, Math.floor(width / TICK_SPACING.x)), ticksOf(y, Math.ceil(this.bottom / TICK_SPACING.y))];
    this.left = 20 + 6 * Math.max(0, ...tickTexts(y, this.#ticks[1]).map(({ length }) => length));
    this.right = width - 4 - 3 * (tickTexts(x, this.#ticks[0]).at(-1)?.length ?? 0);
  }

  x(value: number): number {
    return this.left + (this.right - this.left) * shareOf(this.#axes[0], value);
  }

  y(value: number): number {
    return this.bottom - (this.bottom - this.top) * shareOf(this.#axes[1], value);
  }

  points(values: readonly (readonly number[])[]): string {
    return values.map(([x = 0, y = 0]) => `${this.x(x).toFixed(1)},${this.y(y).toFixed(1)}`).join(" ");
  }

  render(description: string, content: SVGTemplateResult) {
    const [x, y] = this.#axes;
    const [xs, ys] = this.#ticks;
    const [xTexts, yTexts] = [tickTexts(x, xs), tickTexts(y, ys)];
    const width = this.right + 4 + 3 * (xTexts.at(-1)?.length ?? 0);
    return html`<svg class="chart" role="img" aria-label=${description} viewBox="0 0 ${width} ${this.bottom + 18 + NAME_HEIGHT}">
      <path class="rules" d=${ys.map((tick) => `M${this.left} ${this.y(tick)}H${this.right}`).join("")} />
      <path class="axis" d="M${this.left} ${this.top}V${this.bottom}H${this.right}${xs.map((tick) => `M${this.x(tick)} ${this.bottom}v3`).join("")}" />
      ${xs.map((tick, index) => svg`<text x=${this.x(tick)} y=${this.bottom + 14} text-anchor="middle">${xTexts[index]}</text>`)}
      ${ys.map((tick, index) => svg`<text x=${this.left - 4} y=${this.y(tick) + 3} text-anchor="end">${yTexts[index]}</text>`)}
      <text x=${(this.left + this.right) / 2} y=${this.bottom + 14 + NAME_HEIGHT} text-anchor="middle">${x.name}</text>
      <text transform="translate(9 ${(this.top + this.bottom) / 2}) rotate(${y.name.length > 1 ? -90 : 0})" text-anchor="middle">${y.name}</text>
      ${content}
    </svg>`;
  }
}
