/** The map: the picture, with panning, zooming and a tip under the pointer. */

import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { html, nothing, type PropertyValues } from "lit";
import { CanvasElement, define, type Sheet } from "../../controls/canvas-element.js";
import { iconButton } from "../../controls/icons.js";
import { type EdgeChange, edgeChange } from "../../state/edges.js";
import type { Box } from "../kind.js";
import { tip } from "../tip.js";
import { compose, lookAt } from "./compose.js";
import { paint } from "./paint.js";
import { describeTarget, targetAt } from "./pointing.js";
import { paintScaleBar } from "./scale-bar.js";
import { isLarge, type Scene, type Target } from "./scene.js";
import { type Point, Projection, type Shape } from "./shapes.js";
import type { Still } from "./still.js";
import { Tiles } from "./tiles.js";
import { Gestures, type Tool } from "./tool.js";

/** Beyond this many nodes, a change is shown at once: each picture of it would take too long. */
const MOST_MOVING_NODES = 1_500;

export class MapElement extends CanvasElement {
  static override properties = {
    scene: {},
    ownsWheel: {},
    milliseconds: {},
    tool: {},
    cursor: {},
    lacksTiles: {},
    label: {},
  };
  declare scene?: Scene;
  /** An embed leaves the wheel to its host, unless Ctrl is held. */
  declare ownsWheel: boolean;
  declare milliseconds: number;
  /** What a screen reader says of it. */
  declare label: string;
  declare tool?: Tool | undefined;
  declare lacksTiles: boolean;
  declare cursor: number | undefined;
  /** Told what the pointer is on. */
  declare pointed?: (target: Target | undefined) => void;

  #transform = zoomIdentity;
  #pointer?: Point | undefined;
  /** What is appearing, and since when. */
  #transition?: { start: number; change: EdgeChange | undefined } | undefined;
  readonly #tiles = new Tiles(() => this.repaint());
  /** For a large map. It is a script of its own, and null where that cannot be loaded. */
  #still?: Still | null;
  readonly #gestures = new Gestures(this, this.canvas);
  /** Kept while only the view is panned. */
  #composed?: { keys: unknown[]; shapes: Shape[] };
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
    this.canvas.onfocus = () =>
      this.canvas.matches(":focus-visible") && Object.assign(this, { cursor: this.cursor ?? 0 });
    this.canvas.onblur = () => Object.assign(this, { cursor: undefined });
    const point = (pointer?: Point) => {
      this.#pointer = pointer;
      this.pointed?.(this.#target());
      this.requestUpdate();
    };
    this.canvas.onpointermove = (event) => point(event.buttons ? undefined : this.pointOf(event));
    this.canvas.onpointerup = (event) => point(this.pointOf(event));
    // With a tool, a finger's tip lasts only while it is down: it would hide the node to be tapped next.
    this.canvas.addEventListener("pointerdown", (event) => {
      if (this.tool && event.pointerType !== "mouse") point(this.pointOf(event));
    });
    this.canvas.onpointerleave = (event) => (event.pointerType === "mouse" || this.tool) && point();
  }

  /** Where the nodes are on the canvas now. */
  get projection(): Projection | undefined {
    const { clientWidth, clientHeight } = this.canvas;
    if (!this.scene) return undefined;
    const { frame, loaded } = this.scene;
    const { scale, origin } = Projection.fit(frame ?? loaded.positions, clientWidth, clientHeight).zoomed(
      this.#transform,
    );
    return new Projection(loaded.positions, scale, origin);
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(select(this.canvas), factor);
  }

  fit(): void {
    this.#zoom.transform(select(this.canvas), zoomIdentity);
  }

  #mayZoom(event: Event): boolean {
    if (this.#gestures.isHoldingNode) return false;
    if (event instanceof WheelEvent) return this.ownsWheel || event.ctrlKey || event.metaKey;
    if (event instanceof MouseEvent) return event.button === 0;
    // One finger scrolls the page, until the map is zoomed in.
    return (event as TouchEvent).touches.length > 1 || this.#transform.k > 1;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get("scene");
    if (!before || !this.scene) return;
    if (before.drawing !== this.scene.drawing) this.#begin(before, this.scene);
    const [was, is] = [before.loaded.info, this.scene.loaded.info];
    if (was.name !== is.name) this.fit();
  }

  #begin(before: Scene, { drawing, loaded, marks }: Scene): void {
    this.#transition = undefined;
    if (!this.milliseconds || isLarge(before) || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const isComparable = before.loaded.document === loaded.document && loaded.info.nodes <= MOST_MOVING_NODES;
    const change = isComparable && before.drawing && drawing ? edgeChange(before.drawing, drawing) : undefined;
    if (marks || change?.added.length || change?.removed.length)
      this.#transition = { start: performance.now(), change };
  }

  targetAt(pointer: Point): Target | undefined {
    const at = this.projection;
    return this.scene && at && targetAt(this.scene, at, pointer);
  }

  #target(): Target | undefined {
    if (this.tool && this.cursor !== undefined)
      return { node: Math.min(this.cursor, (this.scene?.loaded.info.nodes ?? 1) - 1) };
    return this.#pointer && this.targetAt(this.#pointer);
  }

  /** Where the zoom buttons lie. Once the map has been moved, the user can move a label out from under them too. */
  #covered(): Box[] {
    const buttons = this.querySelector<HTMLElement>(".zoom");
    if (!buttons?.offsetWidth || this.#transform.k !== 1) return [];
    return [{ x: buttons.offsetLeft, y: buttons.offsetTop, width: buttons.offsetWidth, height: buttons.offsetHeight }];
  }

  protected override paint(sheet: Sheet): void {
    const { context, palette, width, height } = sheet;
    const { scene, projection: at } = this;
    if (!scene || !at) return;
    const elapsed = performance.now() - (this.#transition?.start ?? -Infinity);
    const progress = elapsed < this.milliseconds ? elapsed / this.milliseconds : 1;
    const look = {
      ...lookAt(scene, palette, at, this.#transform.k * width, this.#transform.k * height, this.#covered()),
      progress,
      change: this.#transition?.change,
      target: this.#target(),
    };
    const keys = [scene, palette, at.scale, width, height, progress, JSON.stringify(look.target)];
    const surface = { context, at, width, height };
    const { globe } = scene.loaded;
    if (globe && scene.tiles) this.lacksTiles = this.#tiles.paint(surface, globe, scene.tiles);
    if (isLarge(scene) && this.#still !== null) {
      if (!this.#still) void this.#loadStill();
      const subject = [scene.loaded, scene.isWhole, palette, width, height];
      this.#still?.paint(surface, { subject, drawing: scene.drawing, view: [...keys, ...at.origin] }, (window) =>
        compose(scene, { ...look, window }),
      );
    } else {
      if (!this.#composed?.keys.every((key, index) => key === keys[index]))
        this.#composed = { keys, shapes: compose(scene, look) };
      paint(surface, this.#composed.shapes);
    }
    if (globe) paintScaleBar(globe, at, sheet);
    if (progress < 1) this.repaint();
  }

  async #loadStill(): Promise<void> {
    const script = await import("./still.js").catch(() => null);
    this.#still ??= script && new script.Still(this.repaint);
    this.repaint();
  }

  protected override render() {
    this.canvas.ariaLabel = `${this.label} ${this.tool?.help ?? ""}`;
    this.canvas.role = this.tool ? "application" : "img";
    if (this.tool) this.canvas.tabIndex = 0;
    else this.canvas.removeAttribute("tabindex");
    return html`${this.canvas}<div aria-live=${this.cursor === undefined ? "off" : "polite"}>${this.#tip()}</div>
      ${this.#credit()}
      <div class="zoom" role="group" aria-label="Zoom">
        ${iconButton("plus", "Zoom in", () => this.zoomBy(1.6))}
        ${iconButton("minus", "Zoom out", () => this.zoomBy(1 / 1.6))}
        ${iconButton("fit", "Fit to view", () => this.fit())}
      </div>`;
  }

  #credit() {
    const tiles = this.scene?.loaded.globe && this.scene.tiles;
    if (!tiles) return nothing;
    return html`<p class="credit">${this.lacksTiles ? "No map tiles came. Check their address and the connection." : tiles.credit}</p>`;
  }

  #tip() {
    const target = this.#target();
    // Measuring the canvas forces a layout, which most renders can do without.
    const at = target && this.projection;
    if (!target || !this.scene || !at) return nothing;
    const point: Point = "node" in target ? [at.x(target.node), at.y(target.node)] : (this.#pointer ?? [0, 0]);
    return tip(this.canvas, point, describeTarget(this.scene, target));
  }
}

define("branchline-map", MapElement);
