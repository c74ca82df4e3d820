/** Shows a list of views side by side, with their captions. */

import { html, LitElement, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { define } from "../controls/canvas-element.js";
import { arrange, bandsHeight, naturalHeight } from "./arrange.js";
import { costText, describe, headingText, kindOf, type View } from "./index.js";
import type { Box, Interaction } from "./kind.js";
import { textWidth } from "./measure.js";

class ViewsElement extends LitElement {
  static override properties = { views: {}, interaction: {}, sequence: {} };
  declare views: readonly View[];
  declare interaction: Omit<Interaction, "label">;
  /** While this stays the same, room that a step has needed is kept, so that the page does not jump. */
  declare sequence: string;

  #size = { width: 0, height: 0 };
  /** The views whose bands were the highest so far, and the greatest natural height. */
  #kept = { sequence: "", views: [] as readonly View[], height: 0 };
  readonly #resizing = new ResizeObserver(() => {
    if (this.clientWidth !== this.#size.width) this.#kept.sequence = "";
    this.#size = { width: this.clientWidth, height: this.clientHeight };
    if (this.views.length > 1 || this.#kept.height > 0) requestAnimationFrame(() => this.requestUpdate());
  });

  /** It shares the playground's styles. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizing.disconnect();
  }

  protected override willUpdate(): void {
    const { views, sequence } = this;
    const { width } = this.#size;
    const kept = this.#kept.sequence === sequence ? this.#kept : { views: [], height: 0 };
    this.#kept = {
      sequence,
      views: bandsHeight(views, width) > bandsHeight(kept.views, width) ? views : kept.views,
      height: Math.max(kept.height, views.length > 1 ? naturalHeight(views, width) : 0),
    };
    // Only a narrow page, which grows downwards, uses this.
    this.style.setProperty("--natural-height", this.#kept.height ? `${this.#kept.height}px` : null);
  }

  protected override render() {
    const { views } = this;
    const { width, height } = this.#size;
    const isShared = views.length > 1 || this.#kept.views.length > 0;
    const boxes = isShared && width > 0 ? arrange(views, width, height, this.#kept.views) : [];
    // The main map keeps its zoom and the focus while others come and go.
    const key = (view: View, index: number) => (view.main ? view.type : index);
    return repeat(views, key, (view, index) => this.#figure(view, boxes[index]));
  }

  #figure(view: View, box?: Box) {
    const { tool, pointed, ...shared } = this.interaction;
    const interaction = { ...shared, ...(view.main ? { tool, pointed } : {}), label: describe(view) };
    const place = box ? `left:${box.x}px;top:${box.y}px;width:${box.width}px;height:${box.height}px` : "inset:0";
    const isNarrow = box !== undefined && textWidth(headingText(view), 13, true) > box.width - 16;
    return html`<div class="view ${view.main ? "main" : ""} ${box ? "shared" : ""}" .style=${place}>
      ${view.caption ? html`<p class="caption ${isNarrow ? "narrow" : ""}"><b>${view.caption}</b> <span>${costText(view)}</span></p>` : nothing}
      <div class="drawn">${kindOf(view).element(view, interaction)}</div>
    </div>`;
  }
}

define("branchline-views", ViewsElement);
