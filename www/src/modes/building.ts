/** Try it yourself: a solution drawn by hand, and held against a solver's. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import type { Mode } from "../app/mode.js";
import { solutionPanels } from "../app/shown.js";
import { mainDrawing } from "../engine/frame.js";
import type { Edge } from "../state/edges.js";
import { END } from "../state/player.js";
import { gap, number, percent } from "../text/format.js";
import type { Scene } from "../views/map/scene.js";
import type { Tool } from "../views/map/tool.js";
import type { DrawnSketch } from "../wasm/branchline.js";
import { differences } from "./differences.js";
import { tryTabs } from "./predicting.js";
import { Sketching } from "./sketching.js";

export class Building implements Mode {
  readonly name = "build";
  readonly tool: Tool;
  readonly #app: App;
  readonly #sketching: Sketching;
  readonly #fileName: string | undefined;
  #isComparing = false;

  constructor(app: App, brought?: { name: string; sketch: DrawnSketch }) {
    this.#app = app;
    this.#sketching = new Sketching(app.session, brought ? [] : app.drawnEdges, (drawnEdges) =>
      app.set({ drawnEdges }),
    );
    this.tool = this.#sketching.tool;
    this.#fileName = brought?.name;
    if (brought) this.#sketching.bring(brought.sketch);
    app.session.player.pause();
  }

  get cost(): number {
    return this.#sketching.sketch?.verdict.cost ?? 0;
  }

  /** A file's solution may hold more than edges do, so no link stands for it. */
  get drawn(): Edge[] {
    return this.#sketching.isBrought ? [] : this.#sketching.edges;
  }

  get isFeasible(): boolean {
    return this.#sketching.sketch?.verdict.feasible ?? false;
  }

  undo(isRedo: boolean): boolean {
    return this.#sketching.undo(isRedo);
  }

  get #rival() {
    const frame = this.#app.session.player.snapshot?.frame;
    return this.#isComparing && frame?.outcome ? frame : undefined;
  }

  scene(watched: Scene): Scene {
    const [scene, rival] = [this.#sketching.scene(watched), mainDrawing(this.#rival)];
    return scene.drawing && rival
      ? { ...scene, layers: [...scene.layers, ...differences(scene.drawing, rival)] }
      : scene;
  }

  transport() {
    return nothing;
  }

  inspector() {
    const { solver, player } = this.#app.session;
    const [sketching, rival] = [this.#sketching, this.#rival];
    const [{ sketch }, { cost, isFeasible: feasible }] = [sketching, this];
    const compare = () => {
      this.#isComparing = !this.#isComparing;
      player.seek(this.#isComparing ? END : player.step);
    };
    return html`<section>${tryTabs(this.#app)}${sketching.controls()}</section>
      <section class="step" aria-live="polite">
        <h3>${sketching.isBrought ? this.#fileName : "Your solution"}: ${number(cost)}</h3>
        ${sketching.findings()}
        <button aria-pressed=${this.#isComparing} @click=${compare}>Compare with the solver</button>
      ${sketch && feasible ? html`<button @click=${async () => (await this.#app.session.improve(sketch.solution)) && this.#app.enter("watch")}>Improve this</button>` : nothing}
        ${this.#isComparing && !rival ? html`<p>Solving…</p>` : nothing}
        ${rival ? html`<p>${solver?.name} gets <b>${number(rival.cost)}</b>. ${feasible ? `Yours is ${percent(gap(cost, rival.cost))} against that.` : "Yours is not a solution yet."}</p>` : nothing}
      </section>
      ${solutionPanels(this.#app)}`;
  }
}
