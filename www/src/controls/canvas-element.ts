/** The base of the elements that paint: it keeps a canvas sharp, and repaints at most once a frame. */

import { LitElement } from "lit";
import { type Palette, paletteOf } from "./palette.js";

export interface Sheet {
  context: CanvasRenderingContext2D;
  palette: Palette;
  width: number;
  height: number;
}

export abstract class CanvasElement extends LitElement {
  protected readonly canvas = document.createElement("canvas");
  readonly #resizing = new ResizeObserver(() => this.#paintNow());
  readonly #scheme = matchMedia("(prefers-color-scheme: dark)");
  #frame = 0;

  protected abstract paint(sheet: Sheet): void;

  /** It shares the playground's styles. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizing.observe(this.canvas);
    this.#scheme.addEventListener("change", this.repaint);
    this.canvas.addEventListener("transitionend", this.repaint);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizing.disconnect();
    this.#scheme.removeEventListener("change", this.repaint);
  }

  protected override updated(): void {
    this.repaint();
  }

  readonly repaint = (): void => {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#paintNow();
    });
  };

  /** The pointer's place on the canvas, even where the host has scaled the page. */
  pointOf(event: MouseEvent): [number, number] {
    const box = this.canvas.getBoundingClientRect();
    const scale = this.canvas.clientWidth / box.width;
    return [(event.clientX - box.left) * scale, (event.clientY - box.top) * scale];
  }

  #paintNow(): void {
    const { canvas } = this;
    const [width, height, context] = [canvas.clientWidth, canvas.clientHeight, canvas.getContext("2d")];
    if (!context || width === 0 || height === 0) return;
    // A presentation is enlarged by CSS.
    const sharpness = devicePixelRatio * (canvas.currentCSSZoom ?? 1);
    const [columns, rows] = [Math.round(width * sharpness), Math.round(height * sharpness)];
    if (canvas.width !== columns || canvas.height !== rows) Object.assign(canvas, { width: columns, height: rows });
    context.reset();
    context.scale(columns / width, rows / height);
    this.paint({ context, palette: paletteOf(this), width, height });
  }
}

/** A page may load the script twice. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}
