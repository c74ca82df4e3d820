/** The map: the picture, with panning, zooming and a tip under the pointer. */

import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { html, nothing, type PropertyValues } from "lit";
import { CanvasElement, define, type Sheet } from "../ui/canvas-element.js";
import { iconButton } from "../ui/icons.js";
import { compose } from "./compose.js";
import { paint } from "./paint.js";
import { describeTarget, targetAt } from "./pointing.js";
import type { Scene } from "./scene.js";
import { type Point, Projection } from "./shapes.js";

const MARK_MILLISECONDS = 220;

export class MapView extends CanvasElement {
  static override properties = { scene: {}, ownsWheel: {}, animates: {} };
  declare scene?: Scene;
  /** An embed leaves the wheel to its host, unless Ctrl is held. */
  declare ownsWheel: boolean;
  declare animates: boolean;
  /** Told which edge the pointer is on. */
  declare pointed?: (edge: number | undefined) => void;

  #transform = zoomIdentity;
  #pointer?: Point | undefined;
  #markedAt = 0;
  readonly #zoom = zoom<HTMLCanvasElement, unknown>()
    .scaleExtent([0.5, 400])
    .filter((event: Event) => this.#mayZoom(event))
    .on("zoom", ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      this.#transform = transform;
      this.requestUpdate();
    });

  constructor() {
    super();
    select(this.canvas).call(this.#zoom).on("dblclick.zoom", null);
    this.canvas.role = "img";
    const point = (pointer?: Point) => {
      this.#pointer = pointer;
      const target = this.#target();
      this.pointed?.(target && "edge" in target ? target.edge : undefined);
      this.requestUpdate();
    };
    this.canvas.onpointermove = (event) => point(event.buttons ? undefined : this.pointOf(event));
    this.canvas.onpointerup = (event) => point(this.pointOf(event));
    this.canvas.onpointerleave = (event) => event.pointerType === "mouse" && point();
  }

  /** Where the nodes are on the canvas now. */
  get projection(): Projection | undefined {
    const { clientWidth, clientHeight } = this.canvas;
    return this.scene && Projection.fit(this.scene.loaded.positions, clientWidth, clientHeight).zoomed(this.#transform);
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(select(this.canvas), factor);
  }

  fit(): void {
    this.#zoom.transform(select(this.canvas), zoomIdentity);
  }

  #mayZoom(event: Event): boolean {
    if (event instanceof WheelEvent) return this.ownsWheel || event.ctrlKey || event.metaKey;
    if (event instanceof MouseEvent) return event.button === 0;
    // One finger scrolls the page, until the map is zoomed in.
    return (event as TouchEvent).touches.length > 1 || this.#transform.k > 1;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get("scene");
    if (!before || !this.scene) return;
    if (before.drawing !== this.scene.drawing) this.#markedAt = performance.now();
    const [was, is] = [before.loaded.info, this.scene.loaded.info];
    if (was.name !== is.name || was.nodes !== is.nodes) this.fit();
  }

  #target() {
    const at = this.#pointer && this.projection;
    return this.scene && this.#pointer && at ? targetAt(this.scene, at, this.#pointer) : undefined;
  }

  protected override paint({ context, palette, width, height }: Sheet): void {
    const { scene, projection: at } = this;
    if (!scene || !at) return;
    const moves = this.animates && scene.marks && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const progress = moves ? Math.min(1, (performance.now() - this.#markedAt) / MARK_MILLISECONDS) : 1;
    const spacing = (this.#transform.k * Math.min(width, height) * 0.85) / Math.sqrt(scene.loaded.info.nodes);
    paint(
      { context, at, width, height },
      compose(scene, { palette, spacing, scale: at.scale, progress, target: this.#target() }),
    );
    if (progress < 1) this.repaint();
  }

  protected override render() {
    const { info } = this.scene?.loaded ?? {};
    this.canvas.ariaLabel = info ? `Map of ${info.name}, with ${info.nodes} nodes` : "Map";
    return html`${this.canvas}${this.#tip()}
      <div class="zoom" role="group" aria-label="Zoom">
        ${iconButton("plus", "Zoom in", () => this.zoomBy(1.6))}
        ${iconButton("minus", "Zoom out", () => this.zoomBy(1 / 1.6))}
        ${iconButton("fit", "Fit to view", () => this.fit())}
      </div>`;
  }

  #tip() {
    const target = this.#target();
    if (!target || !this.scene || !this.#pointer) return nothing;
    const [heading, ...details] = describeTarget(this.scene, target);
    const [x, y] = this.#pointer;
    const { clientWidth, clientHeight } = this.canvas;
    const across = x < clientWidth / 2 ? `left:${x + 14}px` : `right:${clientWidth - x + 14}px`;
    const down = y < clientHeight / 2 ? `top:${y + 14}px` : `bottom:${clientHeight - y + 14}px`;
    return html`<div class="tip" role="tooltip" .style=${`${across};${down}`}>
      <b>${heading}</b>${details.map((line) => html`<div>${line}</div>`)}
    </div>`;
  }
}

define("branchline-map", MapView);
