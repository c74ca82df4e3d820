/** A paper's table as it is printed: a row a set, a column a solver, and our figure beside each of theirs. */

import { html, nothing } from "lit";
import { gap, number, percent } from "../text/format.js";
import type { Cell, Heading, Report } from "../wasm/branchline.js";

export function figure(value: number | null | undefined, decimals = 2): string {
  if (value === null || value === undefined) return "–";
  return Math.abs(value) < 1_000
    ? value
        .toFixed(decimals)
        .replace(/^-(?=[0.]+$)/, "")
        .replace("-", "−")
    : number(value, decimals - 2);
}

/** Costs differ by a share, and what is a share or a count already by so many points. */
function difference({ mean, published }: Cell, { measure }: Heading): string {
  if (mean === null || published === null) return "";
  if (measure === "cost") return percent(gap(mean, published));
  const text = figure(mean - published);
  return mean > published && text !== "0.00" ? `+${text}` : text;
}

export function paperGrid({ title, columns, rows, decimals }: Report) {
  const entry = (cell: Cell | undefined, heading: Heading) =>
    cell &&
    html`<td class="figure">
      <p><b>${figure(cell.mean, decimals)}</b><span class="difference">${difference(cell, heading)}</span></p>
      ${cell.published === null ? nothing : html`<p><span class="paper">${decimals > 2 ? number(cell.published, decimals) : figure(cell.published)}</span><small>paper</small></p>`}
    </td>`;
  return html`<p>${title}</p>
    <div class="scroller" tabindex="0" role="group" aria-label="The paper's table"><table class="list printed" aria-label="Beside the paper">
      <thead><tr><th>Set</th>${columns.map(({ name, unit }) => html`<th scope="col">${name}<small>${unit}</small></th>`)}</tr></thead>
      <tbody>${rows.map(({ name, cells }) => html`<tr><th scope="row">${name}</th>${columns.map((heading, column) => entry(cells[column], heading))}</tr>`)}</tbody>
    </table></div>
    <p class="quiet">Our mean is bold. Beside it is its difference from the printed figure, which stands below. A quick size takes fewer instances or less time than the paper, so its figures differ more.</p>`;
}
