/** The right side: the step in words, the pseudocode and the solver's own panel. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { solutionPanels } from "../app/shown.js";
import { placeOf } from "../engine/frame.js";
import { OWN } from "../engine/own/solver.js";
import { explanationBody } from "../explain/card.js";
import type { Explanation } from "../explain/explanation.js";
import type { Gloss } from "../explain/glossary.js";
import { FAMILIES, panel } from "../families/index.js";
import { number } from "../text/format.js";
import type { DrawnFrame, ProblemSpec, SolverSpec } from "../wasm/branchline.js";
import { distanceTable } from "./distance-table.js";
import { introduction } from "./introduction.js";
import { solutionActions } from "./solution.js";

export function inspector(app: App, explanation?: Explanation) {
  const { problem, player } = app.session;
  const frame = player.snapshot?.frame;
  const solver = player.detour
    ? problem?.solvers.find(({ effort }) => effort.type === "construction")
    : app.session.solver;
  if (problem && solver === OWN) return ownInspector(app, problem, explanation);
  if (!solver || !frame) return html`<aside class="inspector" aria-label="Explanation"></aside>`;
  const opening = { title: solver.name, text: `${solver.summary} Press Play to watch.` };
  const told = explanation ?? (frame.step === 0 ? opening : { title: "Working…" });
  const { inside } = frame;
  const code = html`<section><h2>Pseudocode</h2>${pseudocode(solver, frame, app.gloss())}</section>`;
  const lead = frame.step === 0 && !player.isBusy ? introduction(app) : nothing;
  const card = html`${lead}${stepCard(frame, told, player.isBusy, app.gloss())}`;
  // A search's panel is the thing to see, and stays in place during a detour so that it can be clicked again.
  const searchPanel = app.session.solver?.effort.type === "construction" ? undefined : player.runSnapshot?.frame.panel;
  if (inside) {
    const own = frame.panel ? panel(app, frame.panel) : nothing;
    const leads = frame.panel?.type === searchPanel?.type;
    return aside(card, [leads ? own : nothing, code, leads ? nothing : own, solutionPanels(app)]);
  }
  return aside(card, [
    frame.outcome ? solutionActions(app) : nothing,
    solutionPanels(app),
    searchPanel ? panel(app, searchPanel) : nothing,
    code,
    frame.panel && frame.panel !== searchPanel ? panel(app, frame.panel) : nothing,
    distanceTable(app, explanation),
    FAMILIES.map((family) => family.analysis?.(app)),
    frame.outcome ? nothing : solutionActions(app),
  ]);
}

let writing: typeof import("./own/heuristic.js") | undefined;

/** It is asked for once in each run, so that a failure is not repeated with every render. */
const asked = new WeakSet<object>();

function ownInspector(app: App, problem: ProblemSpec, explanation?: Explanation) {
  const { player, study } = app.session;
  const frame = player.snapshot?.frame;
  if (!writing && study && !asked.has(study)) {
    asked.add(study);
    void app.session.attempt("The editor could not be opened", async () => {
      writing = await import("./own/heuristic.js");
    });
  }
  const told = explanation ?? { title: OWN.name, text: `${OWN.summary} Press Play to watch.` };
  const card = frame && stepCard(frame, told, player.isBusy, app.gloss());
  const sections = [solutionActions(app), solutionPanels(app), distanceTable(app, explanation)];
  return writing?.heuristicPanel(app, problem, card, sections) ?? aside(card, []);
}

function aside(card: unknown, sections: unknown[]) {
  return html`<aside class="inspector" aria-label="Explanation" tabindex="0">${card}${sections}</aside>`;
}

/** A screen reader could not keep up with Play, so it hears the step at which it stops. */
function stepCard(frame: DrawnFrame, told: Explanation, isBusy: boolean, gloss: Gloss) {
  const place = placeOf(frame).map((step) => number(step));
  return html`<section class="step" aria-live=${isBusy ? "off" : "polite"} aria-atomic="true">
    <h2>${frame.step === 0 ? "Start" : `Step ${place.join(" › ")}`}</h2>
    <h3>${gloss(told.title)}</h3>
    ${explanationBody(told, gloss)}
  </section>`;
}

/** The step's lines are lit, and those of the steps around it are marked. A step that has no line lights its holder's. */
function pseudocode({ pseudocode: lines }: SolverSpec, { fact, inside }: DrawnFrame, gloss: Gloss) {
  const stack: string[] = [...(inside?.trail ?? []), ...(fact ? [fact] : [])].map(({ kind }) => kind);
  const live = stack.findLast((kind) => lines.some(({ kinds }) => kinds.includes(kind)));
  return html`<ol class="code">
    ${lines.map(({ text, kinds }, index) => {
      const isLive = fact ? kinds.some((kind) => kind === live) : index === 0;
      const isAround = !isLive && kinds.some((kind) => stack.includes(kind));
      const depth = text.length - text.trimStart().length;
      return html`<li class=${isAround ? "around" : ""} aria-current=${isLive ? "step" : nothing} .style=${`--depth:${depth}`}>${gloss(text.trimStart())}</li>`;
    })}
  </ol>`;
}
