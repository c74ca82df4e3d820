/** For someone who has just come: what the problem is, and what the map's signs stand for. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { startFirstLesson } from "../dialogs/lessons.js";
import { dotSizeOf, FIELDS } from "../state/nodes.js";
import type { Scene } from "../views/map/scene.js";
import { showGallery } from "./problem-menu.js";

/** It stands above the run's start, and gives way to the first step. */
export function introduction(app: App) {
  const { problem, catalogue, player } = app.session;
  if (!problem || app.isLocked || app.tour || player.detour) return nothing;
  // The first lesson is about the first problem.
  const isFirst = problem === catalogue.problems[0];
  return html`<section class="introduction">
    <h2>The problem</h2>
    <h3>${problem.name}</h3>
    <p>${problem.summary}</p>
    <div class="chips">
      ${isFirst ? html`<button class="inviting" @click=${() => startFirstLesson(app)}>Take the first lesson</button>` : nothing}
      <button @click=${() => showGallery(app)}>All ${catalogue.problems.length} problems</button>
    </div>
  </section>`;
}

export function mapKey({ problem, loaded }: Scene) {
  const { depot, node } = problem.words;
  const size = dotSizeOf(problem, loaded.document);
  const amounts = (size && FIELDS[size.field].values(loaded.document)) ?? [];
  const first = amounts.find(Boolean);
  const sized = amounts.some((amount) => amount && amount !== first) ? size?.name.toLowerCase() : "";
  // Where all the dots are alike, there is nothing to tell.
  if (!depot) return html`<p class="key"></p>`;
  return html`<p class="key">
    <span><i class="square"></i>${depot}</span>
    <span>${sized ? html`<i class="small"></i><i></i>${node}, sized by ${sized}` : html`<i></i>${node}`}</span>
  </p>`;
}
