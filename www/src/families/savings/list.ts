/** The savings list, beside the map and in a worked solution. */

import { html, nothing } from "lit";
import type { Working } from "../../engine/host.js";
import type { Context } from "../../explain/explanation.js";
import type { PanelHost, WorkedTable } from "../../explain/family.js";
import { label, number } from "../../text/format.js";
import type { Row, SavingsPanel, Status, Words } from "../../wasm/branchline.js";
import { reasonInBrief } from "./steps.js";

function verdict(status: Status, words: Words): string {
  switch (status.type) {
    case "waiting":
      return "";
    case "merged":
      return "merged";
    case "refused":
      return reasonInBrief(status.reason, words);
    case "skipped":
      return `${number(status.count)} refused`;
    case "forbidden":
      return "forbidden";
  }
}

export function savingsList(host: PanelHost, { past, upcoming }: SavingsPanel) {
  const { study, problem } = host.session;
  const rows = [...past, ...upcoming];
  if (!study || !problem || rows.length === 0) return nothing;
  const name = (node: number) => label(study.loaded.document, node);
  const isRanked = rows.some(({ rank }) => rank !== null);
  const row = (row: Row) => html`<tr class=${row.status.type} aria-current=${row === past.at(-1) ? "step" : nothing}>
    ${isRanked ? html`<td class="figure">${number(row.rank ?? 0)}</td>` : nothing}
    <td>${name(row.i)} ${study.loaded.info.directed ? "→" : "–"} ${name(row.j)}</td>
    <td class="figure">${number(row.score)}</td>
    <td class="verdict">${verdict(row.status, problem.words)}</td>
  </tr>`;
  return html`<section>
    <h2><span>${host.gloss()("Savings list")}</span></h2>
    <table class="list" aria-label="Savings list">
      <thead><tr>${isRanked ? html`<th class="figure">Rank</th>` : nothing}<th>Pair</th><th class="figure">${host.gloss()("Saving")}</th><th class="verdict">Verdict</th></tr></thead>
      <tbody>${rows.map(row)}</tbody>
    </table>
  </section>`;
}

export function workedSavings({ candidates }: Working, { name }: Context): WorkedTable[] {
  const rows = candidates
    .flatMap((fact) => (fact.kind === "merged" || fact.kind === "refused" ? [fact.pair] : []))
    .sort((a, b) => b.score - a.score || a.edge - b.edge)
    .map(({ i, j, score }, rank) => [String(rank + 1), `${name(i)} – ${name(j)}`, number(score)]);
  return rows.length ? [{ heading: "Savings at the start", rows: [["rank", "pair", "saving"], ...rows] }] : [];
}
