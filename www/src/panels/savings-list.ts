import { html, nothing } from "lit";
import { reasonInBrief } from "../explain/savings.js";
import { label, number } from "../format.js";
import type { App } from "../ui/app.js";
import type { Row, SavingsPanel, Status, Words } from "../wasm/branchline.js";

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
  }
}

export function savingsList({ session }: App, { past, upcoming }: SavingsPanel) {
  const { study, problem } = session;
  const rows = [...past, ...upcoming];
  if (!study || !problem || rows.length === 0) return nothing;
  const name = (node: number) => label(study.loaded.document, node);
  const isRanked = rows.some(({ rank }) => rank !== null);
  const row = (row: Row) => html`<tr class=${row.status.type} aria-current=${row === past.at(-1) ? "step" : nothing}>
    ${isRanked ? html`<td class="figure">${number(row.rank ?? 0)}</td>` : nothing}
    <td>${name(row.i)} – ${name(row.j)}</td>
    <td class="figure">${number(row.score)}</td>
    <td class="verdict">${verdict(row.status, problem.words)}</td>
  </tr>`;
  return html`<section>
    <h2>Savings list</h2>
    <table class="list" aria-label="Savings list">
      <thead><tr>${isRanked ? html`<th class="figure">Rank</th>` : nothing}<th>Pair</th><th class="figure">Saving</th><th class="verdict">Verdict</th></tr></thead>
      <tbody>${rows.map(row)}</tbody>
    </table>
  </section>`;
}
