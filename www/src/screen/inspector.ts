/** The right side: the step in words, the pseudocode and the solver's own panel. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { solutionPanels } from "../app/shown.js";
import { explanationBody } from "../explain/card.js";
import type { Explanation } from "../explain/explanation.js";
import type { Gloss } from "../explain/glossary.js";
import { FAMILIES, panel } from "../families/index.js";
import { number } from "../text/format.js";
import type { SolverSpec } from "../wasm/branchline.js";
import { solutionActions } from "./solution.js";

export function inspector(app: App, explanation?: Explanation) {
  const { problem, player } = app.session;
  const frame = player.snapshot?.frame;
  const solver = player.detour
    ? problem?.solvers.find(({ effort }) => effort.type === "construction")
    : app.session.solver;
  if (!solver || !frame) return html`<aside class="inspector" aria-label="Explanation"></aside>`;
  const opening = { title: solver.name, text: `${solver.summary} Press Play to watch.` };
  const told = explanation ?? (frame.step === 0 ? opening : { title: "Working…" });
  const code = html`<section><h2>Pseudocode</h2>${pseudocode(solver, app.gloss(), frame.fact?.kind)}</section>`;
  // A search's panel is the thing to see, and stays in place during a detour so that it can be clicked again.
  const main = app.session.solver?.effort.type === "construction" ? undefined : player.runSnapshot?.frame.panel;
  const own = frame.panel && frame.panel !== main ? frame.panel : undefined;
  return html`<aside class="inspector" aria-label="Explanation" tabindex="0">
    ${stepCard(frame.step, told, player.isBusy, app.gloss())} ${frame.outcome ? solutionActions(app) : nothing}
    ${solutionPanels(app)}
    ${main ? panel(app, main) : nothing} ${code} ${own ? panel(app, own) : nothing} ${FAMILIES.map((family) => family.analysis?.(app))}
    ${frame.outcome ? nothing : solutionActions(app)}
  </aside>`;
}

/** A screen reader could not keep up with Play, so it hears the step at which it stops. */
function stepCard(step: number, told: Explanation, isBusy: boolean, gloss: Gloss) {
  return html`<section class="step" aria-live=${isBusy ? "off" : "polite"} aria-atomic="true">
    <h2>${step === 0 ? "Start" : `Step ${number(step)}`}</h2>
    <h3>${gloss(told.title)}</h3>
    ${explanationBody(told, gloss)}
  </section>`;
}

function pseudocode(solver: SolverSpec, gloss: Gloss, kind?: string) {
  return html`<ol class="code">
    ${solver.pseudocode.map(({ text, kinds }, index) => {
      const isLive = kind ? kinds.includes(kind) : index === 0;
      const depth = text.length - text.trimStart().length;
      return html`<li aria-current=${isLive ? "step" : nothing} .style=${`--depth:${depth}`}>${gloss(text.trimStart())}</li>`;
    })}
  </ol>`;
}
