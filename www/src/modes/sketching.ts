/** A solution that is drawn by hand and checked as it grows, in Try it and in an exercise. */

import { html, nothing } from "lit";
import { checkLine } from "../explain/card.js";
import { type Edge, edgeKey, edgeList } from "../state/edges.js";
import { Lookup } from "../state/lookup.js";
import { kindOf } from "../state/nodes.js";
import type { Session } from "../state/session.js";
import { Undo } from "../state/undo.js";
import { count } from "../text/format.js";
import { endsOf, type Scene, type Target } from "../views/map/scene.js";
import type { Tool } from "../views/map/tool.js";
import type { DrawnSketch, InstanceDocument, ProblemSpec } from "../wasm/branchline.js";

const SHOWN_VIOLATIONS = 6;

function hint({ page, words }: ProblemSpec): string {
  return page.buildHint ?? (words.depot ? `Each ${words.group} finds its own way to the ${words.depot}.` : "");
}

export class Sketching {
  edges: Edge[];
  readonly #session: Session;
  readonly #drawn: (edges: Edge[]) => void;
  readonly #undo = new Undo<Edge[]>();
  readonly #lookup: Lookup<DrawnSketch>;
  /** A solution from elsewhere, as it is, until the user changes it. */
  #brought?: { sketch: DrawnSketch; document?: InstanceDocument | undefined } | undefined;
  #from?: number | undefined;

  /** `drawn` is told of each change by hand. */
  constructor(session: Session, edges: Edge[], drawn: (edges: Edge[]) => void) {
    [this.#session, this.edges, this.#drawn] = [session, edges, drawn];
    this.#lookup = new Lookup(session);
  }

  bring(sketch: DrawnSketch): void {
    if (this.edges.length > 0) this.#undo.record(this.edges);
    this.#brought = { sketch, document: this.#session.study?.loaded.document };
    this.edges = edgeList(sketch.drawing).filter((edge) => !this.#isImplied(edge));
  }

  get isBrought(): boolean {
    return this.#brought !== undefined;
  }

  readonly tool: Tool = {
    help: "Arrows choose a node. Enter starts an edge there, and Enter on another node draws or removes it.",
    tap: (target) => void this.#tap(target),
  };

  get sketch(): DrawnSketch | undefined {
    const { client, study } = this.#session;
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

  /** A route finds its own way to the depot and back, and a customer to a facility. */
  #isImplied(edge: Edge): boolean {
    const { problem, study } = this.#session;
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
    this.#drawn(edges);
  }

  async #tap(target?: Target): Promise<void> {
    const session = this.#session;
    const [from, drawing] = [this.#from, this.sketch?.drawing];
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

  scene({ loaded, problem }: Scene): Scene {
    const { sketch } = this;
    return {
      loaded,
      problem,
      drawing: sketch?.drawing,
      layers: sketch?.drawing.layers ?? [],
      marks: { nodes: this.#from === undefined ? [] : [this.#from], culprits: sketch?.verdict.culprits ?? [] },
      isWhole: true,
      mutesLoners: problem.page.linking !== "facilities",
    };
  }

  /** How to draw, and the buttons, with any `more`. */
  controls(more: unknown = nothing) {
    const { problem } = this.#session;
    return html`<p>Click one ${problem?.words.node} after another to link them. Click the same one again to stop, or an edge to take it away.
        ${problem && hint(problem)}</p>
      <div class="chips"><button @click=${() => this.undo(false)}>Undo</button><button @click=${() => this.#set([])}>Clear</button>${more}</div>`;
  }

  /** What the checker says. */
  findings() {
    const { sketch } = this;
    const { violations = [], feasible = false } = sketch?.verdict ?? {};
    return html`${feasible ? checkLine(true, "Every rule is kept.") : nothing}
      ${sketch?.missing ? html`<p>${count(sketch.missing, "more edge")} to draw.</p>` : nothing}
      ${violations.slice(0, SHOWN_VIOLATIONS).map((violation) => checkLine(false, violation))}
      ${violations.length > SHOWN_VIOLATIONS ? html`<p>And ${violations.length - SHOWN_VIOLATIONS} more.</p>` : nothing}`;
  }
}
