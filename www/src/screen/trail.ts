/** The bar above the picture: where in the run's steps within steps it stands, and the ways in and out. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { type Icon, icon } from "../controls/icons.js";
import { OWN } from "../engine/own/solver.js";
import { crumbsOf } from "../families/index.js";
import { count } from "../text/format.js";

/** With more nodes than this, the moves within a step are too small to see. */
const FOLLOWABLE_NODES = 24;

/** The runs in which a step has opened. Their bar stays, so that the map does not jump from step to step. */
const opening = new WeakSet<object>();

/** A disabled button would drop the keyboard's focus, so it is only marked as such. */
function way(picture: Icon, name: string, hint: string, act: () => unknown, isOpen: boolean) {
  return html`<button class="way ${picture}" aria-label=${name} title=${hint} aria-disabled=${!isOpen} @click=${() => isOpen && act()}>${icon(picture)}<span>${name}</span></button>`;
}

export function trail(app: App, hasControls: boolean) {
  const { study, problem, solver, player } = app.session;
  const frame = player.snapshot?.frame;
  if (!study || !problem || !frame || app.mode || solver === OWN) return nothing;
  if (frame.opens || frame.inside || solver?.effort.type !== "construction") opening.add(study.options);
  if (!opening.has(study.options) || !(hasControls || frame.inside)) return nothing;

  const crumbs = crumbsOf(frame, study.loaded.document, problem.words);
  if (!hasControls)
    return html`<div class="trail"><ol>${crumbs.map((text) => html`<li><span>${text}</span></li>`)}</ol></div>`;
  const crumb = (text: string, depth: number) =>
    html`<li><button title=${text} aria-current=${depth === crumbs.length - 1 ? "step" : nothing} @click=${() => player.stepOut(depth)}>${text}</button></li>`;
  return html`<nav class="trail" aria-label="Steps within steps">
      ${way("out", "Step out", "Back to the step that holds this one (O)", () => player.stepOut(), Boolean(frame.inside))}
      <ol>${crumbs.length > 0 ? crumbs.map(crumb) : html`<li><span class="quiet">Most steps can be opened, down to the single move.</span></li>`}</ol>
      ${way("in", "Step inside", "See the work that this step stands for (I)", () => player.stepIn(), frame.opens)}
    </nav>
    ${smallExampleOffer(app)}`;
}

function smallExampleOffer({ session, isLocked, tour }: App) {
  const { study, solver, player, catalogue } = session;
  const kind = player.snapshot?.frame.inside?.trail[0]?.kind;
  if (!study || !solver?.small || !kind || isLocked || tour) return nothing;
  const { nodes, name } = study.loaded.info;
  const isOnScreen = catalogue.examples.some(
    (example) => example.id === solver.small?.example && example.name === name,
  );
  if (nodes <= FOLLOWABLE_NODES || isOnScreen) return nothing;
  return html`<p class="offer">Among ${count(nodes, session.problem?.page.picture ? session.problem.words.node : "node")}, this is hard to follow.
    <button class="link" @click=${() => session.openSmallExample(solver, kind)}>Open a small example</button></p>`;
}
