import { html, nothing } from "lit";
import type { Working } from "../../engine/host.js";
import type { Context } from "../../explain/explanation.js";
import type { Family, PanelHost, WorkedTable } from "../../explain/family.js";
import { type Edge, edgeList } from "../../state/edges.js";
import type { RunOptions } from "../../wasm/branchline.js";
import { cellsOf, HEADER, type Row, tradeOffs as tableOf } from "./table.js";

/** With other weights or a formula of one's own, the solver no longer follows the table. */
function isTextbook({ solver, params }: RunOptions): boolean {
  const { alpha = 1, beta = 0, gamma = 0, formula } = params ?? {};
  return solver === "esau-williams" && alpha === 1 && beta === 0 && gamma === 0 && !formula;
}

function analysis({ session: { study, player } }: PanelHost) {
  const drawing = player.snapshot?.frame.views.find((view) => view.type === "map")?.drawing;
  if (!study?.loaded.distances.length || !drawing) return nothing;
  if (!isTextbook(study.options)) return nothing;
  const { document, distances } = study.loaded;
  const { rows, least } = tableOf(document, distances, edgeList(drawing));
  const line = (row: Row) =>
    html`<tr aria-current=${least < 0 && row.best?.tradeOff === least ? "true" : nothing}>${cellsOf(document, row).map((cell) => html`<td>${cell}</td>`)}</tr>`;
  return html`<section><details>
    <summary>Table of trade-offs</summary>
    <p class="quiet">As textbooks do it: each terminal's shortest edge to another subtree, less the gate that it would replace.
      The lowest is taken next. Edges that would do better still, but overload the subtree, are rejected first.</p>
    <div class="scroller" tabindex="0" role="group" aria-label="Rows of trade-offs"><table class="matrix" aria-label="Trade-offs">
      <thead><tr>${HEADER.map((cell) => html`<th scope="col">${cell}</th>`)}</tr></thead>
      <tbody>${rows.map(line)}</tbody>
    </table></div>
  </details></section>`;
}

/** One table before each merge, and one that shows why there is no further merge. */
function worked({ steps, distances, options }: Working, { document, name }: Context): WorkedTable[] {
  if (!isTextbook(options)) return [];
  const { depot = 0 } = document;
  let tree = distances.flatMap((_, node): Edge[] => (node === depot ? [] : [[depot, node]]));
  const table = (heading: string) => ({
    heading,
    rows: [HEADER, ...tableOf(document, distances, tree).rows.map((row) => cellsOf(document, row, true))],
  });
  const tables: WorkedTable[] = [];
  for (const step of steps) {
    if (step.kind !== "merged") continue;
    const { i, j, gate } = step.pair;
    tables.push(table(`Trade-offs before merging ${name(i)} and ${name(j)}`));
    tree = [...tree.filter(([from, to]) => from !== depot || to !== gate), [i, j]];
  }
  return [...tables, table("Trade-offs at the end")];
}

export const tradeOffs = { explainers: {}, analysis, worked } satisfies Family;
