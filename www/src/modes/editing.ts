/** Adding, moving and deleting nodes. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import type { Mode } from "../app/mode.js";
import { numberField, selectField, textField } from "../controls/fields.js";
import { timeInput } from "../controls/time-input.js";
import { hasEditableDistances, showGrid } from "../dialogs/by-hand.js";
import { nodeTableDialog } from "../dialogs/node-table.js";
import type { Loaded } from "../engine/host.js";
import * as edits from "../state/edits.js";
import { positionsOn, toDegrees } from "../state/globe.js";
import { type Column, columnsOf, FIELDS, isMoment, kindChoices, kindOf, usesDemands } from "../state/nodes.js";
import { END } from "../state/player.js";
import { capitalised, label } from "../text/format.js";
import type { Scene } from "../views/map/scene.js";
import type { Point } from "../views/map/shapes.js";
import type { Tool } from "../views/map/tool.js";
import type { NodeKind } from "../wasm/branchline.js";
import { TextEditing } from "./text-editing.js";

export class Editing implements Mode {
  readonly name = "edit";
  readonly #app: App;
  readonly #asText: TextEditing;
  #selected?: number | undefined;
  /** Shown at once, while the solver catches up. */
  #dragged?: { node: number; to: Point } | undefined;
  /** The map keeps the frame that it had, so that it does not shift under the pointer. */
  #frame?: Pick<Loaded, "positions" | "globe"> & { name: string };

  constructor(app: App) {
    this.#app = app;
    this.#asText = new TextEditing(app);
    if (app.session.solver?.effort.type === "construction") app.session.player.seek(END);
  }

  get tool(): Tool {
    const { study, problem } = this.#app.session;
    if (problem?.page.picture) return this.#asText.tool;
    const document = study?.loaded.document;
    const isDraggable = document !== undefined && edits.isDraggable(document);
    const takesNodes = document !== undefined && edits.takesNodes(document);
    const hasDemands = problem !== undefined && usesDemands(problem);
    const keys = [
      "Arrows choose a node",
      isDraggable && "Shift with an arrow moves it",
      takesNodes && "A adds one",
      document && edits.isFreeGraph(document) && "Delete removes it",
      problem?.words.depot && `D makes it the ${problem.words.depot}`,
      hasDemands && "plus and minus change its demand",
    ];
    return {
      help: `${keys.filter(Boolean).join(", ")}.`,
      tap: (target, at) =>
        target && "node" in target
          ? this.#select(target.node)
          : isDraggable && takesNodes
            ? this.#add(this.#coordinatesAt(at))
            : this.#select(undefined),
      drag: isDraggable ? (node, to, gesture) => void this.#drag(node, to, gesture) : undefined,
      press: ({ key }, node) => {
        const demand = (change: number) =>
          hasDemands &&
          this.#apply(node, (now) => FIELDS.demand.set(node, Math.max(0, (now.demands?.[node] ?? 0) + change))(now));
        const [remove, more] = [() => this.#remove(node), () => demand(1)];
        const acts: Record<string, () => unknown> = {
          a: () => this.#addBeside(node),
          d: () => this.#apply(node, edits.makeDepot(node)),
          "+": more,
          "=": more,
          "-": () => demand(-1),
          delete: remove,
          backspace: remove,
        };
        acts[key.toLowerCase()]?.();
        return key.toLowerCase() in acts;
      },
    };
  }

  #select(node: number | undefined): void {
    this.#selected = node;
    this.#app.session.changed();
  }

  async #apply(selected: number | undefined, edit: edits.Edit): Promise<boolean> {
    const isDone = await this.#app.session.edit(edit);
    if (isDone) this.#select(selected);
    return isDone;
  }

  #coordinatesAt(place: Point): Point {
    return this.#frame?.globe ? toDegrees(this.#frame.globe, place) : place;
  }

  #add(at: Point): void {
    void this.#apply(this.#app.session.study?.loaded.info.nodes, edits.add(at));
  }

  #addBeside(node: number): void {
    const { x = [], y = [] } = this.#app.session.study?.loaded.document ?? {};
    const other = (node + 1) % x.length;
    const between = (values: number[]) =>
      0.7 * (values[node] ?? 0) + 0.3 * (values[other] ?? 0) + Number(other === node);
    this.#add([between(x), between(y)]);
  }

  #remove(node: number): void {
    void this.#apply(undefined, edits.remove(node, this.#app.session.study?.loaded.info.totalDemand !== null));
  }

  async #drag(node: number, to: Point, gesture: object): Promise<void> {
    const dragged = { node, to };
    this.#dragged = dragged;
    this.#select(node);
    await this.#app.session.edit(edits.move(node, this.#coordinatesAt(to)), gesture);
    if (this.#dragged === dragged) this.#dragged = undefined;
  }

  scene(watched: Scene): Scene {
    const { loaded } = watched;
    const { name } = loaded.info;
    if (this.#frame?.name !== name || !this.#frame.globe !== !loaded.globe)
      this.#frame = { name, positions: loaded.positions, globe: loaded.globe };
    const isDraggable = edits.isDraggable(loaded.document);
    // The engine centres its projection anew after each edit.
    const heldGlobe = isDraggable ? this.#frame.globe : null;
    const positions = heldGlobe ? positionsOn(heldGlobe, loaded.document) : loaded.positions.slice();
    if (this.#dragged && this.#dragged.node < loaded.info.nodes)
      positions.set(this.#dragged.to, 2 * this.#dragged.node);
    const nodes = this.#selected !== undefined && this.#selected < loaded.info.nodes ? [this.#selected] : [];
    return {
      ...watched,
      loaded: { ...loaded, positions, globe: heldGlobe ?? loaded.globe },
      frame: isDraggable ? this.#frame.positions : undefined,
      marks: { nodes },
    };
  }

  inspector() {
    const app = this.#app;
    const { session } = app;
    if (session.problem?.page.picture) return this.#asText.inspector();
    const document = session.study?.loaded.document;
    return html`<section>
        <h2>Edit</h2>
        <p>${
          document && edits.isDraggable(document)
            ? `Drag a node to move it${edits.takesNodes(document) ? ", and click an empty spot to add one" : ", or click it to change it"}. ${session.solver?.effort.type === "construction" ? "The solver solves again as you go." : "Then press Play to search again."}`
            : "These nodes cannot be dragged, since their distances are not those on the screen. Click one to change or delete it, or correct a distance under Distances."
        }</p>
        <div class="chips">
          <button aria-disabled=${session.undo.past.length === 0} @click=${() => session.travel(false)}>Undo</button>
          <button aria-disabled=${session.undo.future.length === 0} @click=${() => session.travel(true)}>Redo</button>
          ${document && edits.takesNodes(document) ? html`<button @click=${() => this.#addBeside(this.#selected ?? 0)}>Add a node</button>` : nothing}
          <button @click=${() => app.set({ dialog: nodeTableDialog(app) })}>Table…</button>
          ${hasEditableDistances(session) ? html`<button @click=${() => showGrid(app, "distances")}>Distances…</button>` : nothing}
        </div>
      </section>
      ${this.#nodeFields()}`;
  }

  #nodeFields() {
    const { study, problem } = this.#app.session;
    const node = this.#selected;
    if (!study || !problem || node === undefined || node >= study.loaded.info.nodes) return nothing;
    const { document } = study.loaded;
    const isDepot = Boolean(problem.words.depot) && node === (document.depot ?? 0);
    const input = ({ name, field, get, set }: Column) => {
      if ((isDepot && field === "demand") || get(node) === undefined) return nothing;
      const own = { label: name, value: get(node), set: (value: number) => this.#apply(node, set(node, value)) };
      return isMoment(field)
        ? html`<label class="field"><span>${name}</span>${timeInput(document, own)}</label>`
        : numberField(own);
    };
    const kind = kindOf(problem, document, node);
    return html`<section class="roomy">
      <h2>${capitalised(isDepot ? problem.words.depot : problem.words.node)} ${label(document, node)}</h2>
      ${textField("Label", label(document, node), (name) => this.#apply(node, edits.rename(node, name)))}
      ${kind && !isDepot ? selectField("Kind", kindChoices(problem), kind, (kind) => this.#apply(node, edits.setKind(node, kind as NodeKind))) : nothing}
      ${columnsOf(problem, document).map(input)}
      <div class="chips">
        ${problem.words.depot && !isDepot ? html`<button @click=${() => this.#apply(node, edits.makeDepot(node))}>Make it the ${problem.words.depot}</button>` : nothing}
        ${isDepot || !edits.isFreeGraph(document) ? nothing : html`<button @click=${() => this.#remove(node)}>Delete</button>`}
      </div>
    </section>`;
  }
}
