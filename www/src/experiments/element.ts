/** `<branchline-experiments>`, which the playground shows in its own place. */

import { html, LitElement, nothing, type PropertyValues, unsafeCSS } from "lit";
import { define } from "../controls/canvas-element.js";
import { modal } from "../controls/modal.js";
import own from "../styles/experiments.css?inline";
import { styles } from "../styles/index.js";
import { definition } from "./definition.js";
import type { ExperimentsHost } from "./host.js";
import { takeDrop } from "./instances.js";
import { results } from "./results.js";
import { toolbar } from "./toolbar.js";
import { Workbench } from "./workbench.js";

class Experiments extends LitElement {
  static override styles = [...styles, unsafeCSS(own)];
  static override properties = { link: {} };
  declare link: string;
  declare host: ExperimentsHost;

  readonly #bench = new Workbench(
    () => this.requestUpdate(),
    () => this.host,
  );
  #opening = Promise.resolve();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only being moved is back before this.
    queueMicrotask(() => this.isConnected || this.#bench.scheduler?.pause(true));
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("link")) this.#opening = this.#opening.then(() => this.#bench.open(this.link));
  }

  protected override render() {
    const bench = this.#bench;
    const { experiment, problem, dialog, notices } = bench;
    const drag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop") void takeDrop(bench, event.dataTransfer);
    };
    return html`<div class="app experiments" @dragover=${drag} @drop=${drag}>
      ${toolbar(bench)}
      ${experiment ? results(bench, experiment) : html`<p class="cards" role="status">${notices[0]?.text ?? "Loading…"}</p>`}
      ${experiment && problem ? definition(bench, experiment, problem) : nothing}
      ${dialog ? modal(dialog, dialog, () => bench.show(undefined)) : nothing}
    </div>`;
  }
}

define("branchline-experiments", Experiments);
