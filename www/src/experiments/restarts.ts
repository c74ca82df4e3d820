/** The multi-start factors: how many short runs make it nearly sure that one of them is good. */

import { html, nothing } from "lit";
import { number } from "../text/format.js";
import type { Report, Restarts } from "../wasm/branchline.js";

const HEADS = ["Reached on", "Stop after", "Runs for 90%", "95%", "99%", "Seconds for 90%"];

function rounded(value: number | null | undefined, digits: number): string {
  return typeof value === "number" ? number(value, digits) : "–";
}

export function restartsCard({ restarts, rows, columns }: Report) {
  if (restarts.length === 0) return nothing;
  const line = ({ row, column, target, reached, evaluations, factors, seconds }: Restarts) => {
    const figures = [
      `${reached} of ${rows[row]?.instances}`,
      rounded(evaluations, 0),
      ...factors.map((factor) => rounded(factor, 1)),
      rounded(seconds, 3),
    ];
    return html`<tr>
      ${column === 0 ? html`<th scope="rowgroup" rowspan=${columns.length}>${rows[row]?.name} <small>best ${target}%</small></th>` : nothing}
      <td>${columns[column]?.name}</td>
      ${figures.map((text) => html`<td class="figure">${text}</td>`)}
    </tr>`;
  };
  const group = (first: number) => html`<tbody>${restarts.slice(first, first + columns.length).map(line)}</tbody>`;
  return html`<section class="card whole">
    <h2>One long run, or many short ones?</h2>
    <div class="scroller" tabindex="0" role="group" aria-label="Table of restarts"><table class="list summary" aria-label="Multi-start factors">
      <thead><tr><th>Set and target</th><th>Solver</th>${HEADS.map((name) => html`<th class="figure">${name}</th>`)}</tr></thead>
      ${restarts.map(({ column }, index) => (column === 0 ? group(index) : nothing))}
    </table></div>
    <p class="quiet">The target is to do as well as the best 25% or 10% of all runs on an instance. Stop each run after so many evaluations and start anew: the number of runs, the multi-start factor, then reaches the target with a chance of 90%, 95% or 99%. The figures are means over the instances on which it was reached.</p>
  </section>`;
}
