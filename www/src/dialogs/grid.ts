/** The dialogs around the grid: a new instance, and the distances of the present one. */

import { html, nothing } from "lit";
import type { App, Dialog } from "../app/app.js";
import { inputOf, numberField, switchField } from "../controls/fields.js";
import { describe, failure, toFailure } from "../engine/failure.js";
import type { Loaded } from "../engine/host.js";
import { Draft, type Form } from "../state/draft.js";
import { capitalised } from "../text/format.js";
import type { InstanceDocument, ProblemSpec } from "../wasm/branchline.js";
import { Grid } from "./grid-cells.js";

const HINTS: Record<Form, string> = {
  distances:
    "Type the table as it is printed. Enter goes on along the triangle, and a dash means that there is no edge.",
  coordinates: "Type each place. Distances are straight lines, and can be corrected afterwards.",
};

/** What was typed outlasts a dialog that was closed by mistake. */
class Unfinished {
  readonly grids = new Map<string, Grid>();
}

export function newInstanceDialog(app: App, problem: ProblemSpec): Dialog {
  const { session } = app;
  const { grids } = app.stateOf(Unfinished);
  const grid = grids.get(problem.id) ?? new Grid(app, problem, Draft.empty(problem));
  grids.set(problem.id, grid);
  const tab = (form: Form) =>
    html`<button aria-pressed=${grid.form === form} @click=${() => grid.turnTo(form)}>${capitalised(form)}</button>`;
  const create = (document: InstanceDocument) =>
    session.read("Exercise", JSON.stringify(document), {
      use: (loaded) => {
        grids.delete(problem.id);
        app.close();
        session.adopt(loaded);
      },
    });
  return {
    title: `New instance: ${problem.name}`,
    isWide: true,
    body: () =>
      html`<div class="chips" role="group" aria-label="Given as">${tab("distances")}${tab("coordinates")}</div>
        ${form(app, grid, "Create", create)}`,
  };
}

export function distancesDialog(app: App, problem: ProblemSpec, loaded: Loaded): Dialog {
  const { session } = app;
  const grid = new Grid(app, problem, Draft.of(loaded));
  const apply = async (document: InstanceDocument) => {
    // First on its own, so that a refusal is shown beside what was typed.
    const { lacks } = await session.client.call("change", document, {});
    if (lacks) throw lacks;
    app.close();
    await session.edit(() => ({ x: undefined, y: undefined, edges: undefined, lengths: undefined, ...document }));
  };
  const note = loaded.document.matrix
    ? nothing
    : html`<p class="quiet">From then on the table gives the distances, and the places serve the picture only. Undo goes back.</p>`;
  return { title: "Distances", isWide: true, body: () => html`${note}${form(app, grid, "Apply", apply)}` };
}

function form(app: App, grid: Grid, verb: string, use: (document: InstanceDocument) => Promise<unknown>) {
  const { draft, problem } = grid;
  const attempt = async (work: () => unknown) => {
    grid.complaint = "";
    try {
      await work();
    } catch (error) {
      grid.complaint = describe(toFailure(error));
    }
    app.session.changed();
  };
  const submit = (event: Event) => {
    const dialog = inputOf(event).closest("dialog");
    return attempt(async () => {
      await grid.requireWhole(dialog);
      await use(draft.finished(grid.form));
    });
  };
  const setMirrored = (isOn: boolean) =>
    attempt(() => {
      const [from, to] = (isOn && draft.asymmetry?.map((node) => draft.name(node))) || [];
      if (from !== undefined)
        throw failure(`From ${from} to ${to} is not the same as back.`, "Make the two equal, or empty one of them.");
      if (isOn) draft.mirror();
      else draft.isMirrored = false;
    });
  const capacity = numberField({
    label: "Capacity",
    value: draft.document.capacity,
    set: (capacity) => draft.edit(() => ({ capacity })),
  });
  return html`<p>${HINTS[grid.form]} <span class="quiet">Or paste a whole table.</span></p>
    ${grid.render(attempt)}
    <div class="chips fields">
      <button @click=${() => attempt(() => draft.addNode())}>Add a ${problem.words.node}</button>
      ${problem.flags.includes("capacity") ? capacity : nothing}
      ${grid.form === "distances" ? switchField("Same both ways", draft.isMirrored, setMirrored) : nothing}
    </div>
    ${grid.complaint ? html`<p class="check bad" role="alert">${grid.complaint}</p>` : nothing}
    <div class="actions"><button class="primary" @click=${submit}>${verb}</button></div>`;
}
