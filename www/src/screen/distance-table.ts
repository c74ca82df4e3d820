/** A small instance's distances and demands, at hand beside the map. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { hasEditableDistances, showGrid } from "../dialogs/by-hand.js";
import type { Explanation } from "../explain/explanation.js";
import { edgeKey } from "../state/edges.js";
import { usesDemands } from "../state/nodes.js";
import { label, number } from "../text/format.js";

/** The cells of the step's edges are lit. */
export function distanceTable(app: App, explanation?: Explanation) {
  const loaded = app.session.study?.loaded;
  if (!loaded?.distances.length) return nothing;
  const { distances, document } = loaded;
  const { added = [], removed = [], refused = [] } = explanation?.marks ?? {};
  const lit = new Set([...added, ...removed, ...refused].map(edgeKey));
  const cell = (from: number) => (distance: number | null, to: number) =>
    html`<td class=${lit.has(edgeKey([from, to])) ? "lit" : ""}>${from === to ? "" : distance === null ? "–" : number(distance)}</td>`;
  const demands = app.session.problem && usesDemands(app.session.problem) ? document.demands : undefined;
  const table = () => html`<div class="scroller" tabindex="0" role="group" aria-label="Rows of distances">
      <table class="matrix" aria-label="Distances">
        <thead><tr><td></td>${distances.map((_, node) => html`<th scope="col">${label(document, node)}</th>`)}</tr></thead>
        <tbody>${distances.map((row, from) => html`<tr><th scope="row">${label(document, from)}</th>${row.map(cell(from))}</tr>`)}</tbody>
        ${demands ? html`<tfoot><tr><th scope="row">demand</th>${demands.map((demand) => html`<td>${demand ? number(demand) : ""}</td>`)}</tr></tfoot>` : nothing}
      </table>
    </div>
    ${hasEditableDistances(app.session) && !app.isLocked ? html`<button class="link" @click=${() => showGrid(app, "distances")}>Correct a distance…</button>` : nothing}`;
  const toggle = (event: Event) => app.set({ showsDistances: (event.currentTarget as HTMLDetailsElement).open });
  return html`<section><details .open=${app.showsDistances} @toggle=${toggle}>
    <summary>Table of distances</summary>${app.showsDistances ? table() : nothing}
  </details></section>`;
}
