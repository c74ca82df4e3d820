/** The right side: the step in words, the pseudocode and the solver's own panel. */

import { html, nothing } from "lit";
import type { Explanation } from "../explain/explanation.js";
import { number } from "../format.js";
import { analysis } from "../panels/analysis.js";
import { panel } from "../panels/index.js";
import { solutionActions } from "../panels/solution.js";
import { timetable } from "../panels/timetable.js";
import type { SolverSpec } from "../wasm/branchline.js";
import type { App } from "./app.js";
import { icon } from "./icons.js";
import { sceneOf } from "./stage.js";

export function inspector(app: App, explanation?: Explanation) {
  const { problem, player } = app.session;
  const frame = player.view?.frame;
  const solver = player.detour
    ? problem?.solvers.find(({ effort }) => effort.type === "construction")
    : app.session.solver;
  if (!solver || !frame) return html`<aside class="inspector" aria-label="Explanation"></aside>`;
  const opening = { title: solver.name, text: `${solver.summary} Press Play to watch.` };
  const told = explanation ?? (frame.step === 0 ? opening : { title: "Working…" });
  const code = html`<section><h2>Pseudocode</h2>${pseudocode(solver, frame.fact?.kind)}</section>`;
  // A search's panel is the thing to see, and stays in place during a detour so that it can be clicked again.
  const main = app.session.solver?.effort.type === "construction" ? undefined : player.runView?.frame.panel;
  const own = frame.panel && frame.panel !== main ? frame.panel : undefined;
  return html`<aside class="inspector" aria-label="Explanation" tabindex="0">
    ${stepCard(frame.step, told, player.isBusy)} ${frame.outcome ? solutionActions(app) : nothing}
    ${timetable(app, sceneOf(app))}
    ${main ? panel(app, main) : nothing} ${code} ${own ? panel(app, own) : nothing} ${analysis(app)}
    ${frame.outcome ? nothing : solutionActions(app)}
  </aside>`;
}

/** A screen reader could not keep up with Play, so it hears the step at which it stops. */
function stepCard(step: number, told: Explanation, isBusy: boolean) {
  return html`<section class="step" aria-live=${isBusy ? "off" : "polite"} aria-atomic="true">
    <h2>${step === 0 ? "Start" : `Step ${number(step)}`}</h2>
    <h3>${told.title}</h3>
    ${explanationBody(told)}
  </section>`;
}

export function explanationBody({ working, checks, text }: Explanation) {
  return html`${working ? html`<div class="working">${working.map((line) => html`<div>${line}</div>`)}</div>` : nothing}
    ${checks?.map(({ holds, text }) => checkLine(holds, text))} ${text ? html`<p>${text}</p>` : nothing}`;
}

export function checkLine(holds: boolean, text: string) {
  return html`<p class="check ${holds ? "good" : "bad"}">${icon(holds ? "check" : "close")}<span>${text}</span></p>`;
}

function pseudocode(solver: SolverSpec, kind?: string) {
  return html`<ol class="code">
    ${solver.pseudocode.map(({ text, kinds }, index) => {
      const isLive = kind ? kinds.includes(kind) : index === 0;
      const depth = text.length - text.trimStart().length;
      return html`<li aria-current=${isLive ? "step" : nothing} .style=${`--depth:${depth}`}>${text.trimStart()}</li>`;
    })}
  </ol>`;
}
