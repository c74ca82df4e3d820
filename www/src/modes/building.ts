/** Try it yourself: a solution drawn by hand, checked as it grows and held against a solver's. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import type { Mode } from "../app/mode.js";
import { solutionPanels } from "../app/shown.js";
import { mainDrawing } from "../engine/frame.js";
import { checkLine } from "../explain/card.js";
import { type Edge, edgeKey, edgeList } from "../state/edges.js";
import { Lookup } from "../state/lookup.js";
import { kindOf } from "../state/nodes.js";
import { END } from "../state/player.js";
import { Undo } from "../state/undo.js";
import { count, gap, number, percent } from "../text/format.js";
import { endsOf, type Scene, type Target } from "../views/map/scene.js";
import type { Tool } from "../views/map/tool.js";
import type { DrawnSketch, InstanceDocument, ProblemSpec } from "../wasm/branchline.js";
import { differences } from "./differences.js";
import { tryTabs } from "./predicting.js";

const SHOWN_VIOLATIONS = 6;

function hint({ page, words }: ProblemSpec): string {
  return page.buildHint ?? (words.depot ? `Each ${words.group} finds its own way to the ${words.depot}.` : "");
}

export class Building implements Mode {
  readonly name = "build";
  edges: Edge[];
  readonly #app: App;
  readonly #undo = new Undo<Edge[]>();
  readonly #lookup: Lookup<DrawnSketch>;
  /** A solution from a file, as it is, until the user changes it. */
  #brought?: { name: string; sketch: DrawnSketch; document?: InstanceDocument | undefined } | undefined;
  #from?: number | undefined;
  #isComparing = false;

  constructor(app: App, brought?: { name: string; sketch: DrawnSketch }) {
    this.#app = app;
    this.#lookup = new Lookup(app.session);
    this.#brought = brought && { ...brought, document: app.session.study?.loaded.document };
    this.edges = brought ? edgeList(brought.sketch.drawing).filter((edge) => !this.#isImplied(edge)) : app.drawnEdges;
    app.session.player.pause();
  }

  readonly tool: Tool = {
    help: "Arrows choose a node. Enter starts an edge there, and Enter on another node draws or removes it.",
    tap: (target) => void this.#tap(target),
  };

  get #sketch(): DrawnSketch | undefined {
    const { client, study } = this.#app.session;
    if (!study || this.#brought?.document === study.loaded.document) return this.#brought?.sketch;
    const { document, info } = study.loaded;
    // The instance may have changed under the drawing; then it starts empty.
    const ask = () =>
      client.call("sketch", document, this.edges.flat()).catch(() => {
        this.#set([]);
        return client.call("sketch", document, []);
      });
    const sketch = this.#lookup.latest([document, this.edges], ask);
    return sketch?.drawing.groupOf.length === info.nodes ? sketch : undefined;
  }

  get cost(): number {
    return this.#sketch?.verdict.cost ?? 0;
  }

  /** A file's solution may hold more than edges do, so no link stands for it. */
  get drawn(): Edge[] {
    return this.#brought ? [] : this.edges;
  }

  get isFeasible(): boolean {
    return this.#sketch?.verdict.feasible ?? false;
  }

  /** A route finds its own way to the depot and back, and a customer to a facility. */
  #isImplied(edge: Edge): boolean {
    const { problem, study } = this.#app.session;
    if (!problem || !study) return false;
    const { document } = study.loaded;
    switch (problem.page.linking) {
      case "edges":
        return false;
      case "routes":
        return edge.includes(document.depot ?? 0);
      case "facilities":
        return edge.some((node) => kindOf(problem, document, node) === "customer");
    }
  }

  #set(edges: Edge[]): void {
    this.#undo.record(this.edges);
    this.#show(edges);
  }

  #show(edges: Edge[]): void {
    [this.edges, this.#brought] = [edges, undefined];
    this.#app.set({ drawnEdges: edges });
  }

  async #tap(target?: Target): Promise<void> {
    const { session } = this.#app;
    const [from, drawing] = [this.#from, this.#sketch?.drawing];
    const node = target && "node" in target ? target.node : undefined;
    this.#from = node === from ? undefined : node;
    const tapped: Edge | undefined = target && "edge" in target ? drawing && endsOf(drawing, target.edge) : undefined;
    const edge: Edge | undefined =
      tapped ?? (from !== undefined && this.#from !== undefined ? [from, this.#from] : undefined);
    session.changed();
    if (!edge || this.#isImplied(edge)) return;
    await session.attempt("That edge was not drawn", async () => {
      const others = () => this.edges.filter((other) => edgeKey(other) !== edgeKey(edge));
      if (tapped || others().length < this.edges.length) return this.#set(others());
      if (session.study)
        await session.client.call("sketch", session.study.loaded.document, [...this.edges, edge].flat());
      session.notices = [];
      this.#set([...this.edges, edge]);
    });
  }

  undo(isRedo: boolean): boolean {
    const edges = isRedo ? this.#undo.forward(this.edges) : this.#undo.back(this.edges);
    this.#from = undefined;
    if (edges) this.#show(edges);
    return true;
  }

  get #rival() {
    const frame = this.#app.session.player.snapshot?.frame;
    return this.#isComparing && frame?.outcome ? frame : undefined;
  }

  scene({ loaded, problem }: Scene): Scene {
    const sketch = this.#sketch;
    const rival = mainDrawing(this.#rival);
    const layers = [...(sketch?.drawing.layers ?? []), ...(sketch && rival ? differences(sketch.drawing, rival) : [])];
    const marks = { nodes: this.#from === undefined ? [] : [this.#from], culprits: sketch?.verdict.culprits ?? [] };
    return {
      loaded,
      problem,
      drawing: sketch?.drawing,
      layers,
      marks,
      isWhole: true,
      mutesLoners: problem.page.linking !== "facilities",
    };
  }

  transport() {
    return nothing;
  }

  inspector() {
    const { problem, solver, player } = this.#app.session;
    const [sketch, rival] = [this.#sketch, this.#rival];
    const { violations = [], feasible = false, cost = 0 } = sketch?.verdict ?? {};
    const compare = () => {
      this.#isComparing = !this.#isComparing;
      player.seek(this.#isComparing ? END : player.step);
    };
    return html`<section>
        ${tryTabs(this.#app)}
        <p>Click one ${problem?.words.node} after another to link them. Click the same one again to stop, or an edge to take it away.
          ${problem && hint(problem)}</p>
        <div class="chips"><button @click=${() => this.undo(false)}>Undo</button><button @click=${() => this.#set([])}>Clear</button></div>
      </section>
      <section class="step" aria-live="polite">
        <h3>${this.#brought?.name ?? "Your solution"}: ${number(cost)}</h3>
        ${feasible ? checkLine(true, "Every rule is kept.") : nothing}
        ${sketch?.missing ? html`<p>${count(sketch.missing, "more edge")} to draw.</p>` : nothing}
        ${violations.slice(0, SHOWN_VIOLATIONS).map((violation) => checkLine(false, violation))}
        ${violations.length > SHOWN_VIOLATIONS ? html`<p>And ${violations.length - SHOWN_VIOLATIONS} more.</p>` : nothing}
        <button aria-pressed=${this.#isComparing} @click=${compare}>Compare with the solver</button>
      ${sketch && feasible ? html`<button @click=${async () => (await this.#app.session.improve(sketch.solution)) && this.#app.enter("watch")}>Improve this</button>` : nothing}
        ${this.#isComparing && !rival ? html`<p>Solving…</p>` : nothing}
        ${rival ? html`<p>${solver?.name} gets <b>${number(rival.cost)}</b>. ${feasible ? `Yours is ${percent(gap(cost, rival.cost))} against that.` : "Yours is not a solution yet."}</p>` : nothing}
      </section>
      ${solutionPanels(this.#app)}`;
  }
}
