/** The marks of a class: a summary, where it went wrong, and a row for each answer. */

import { html, nothing } from "lit";
import { count, number, percent } from "../text/format.js";
import type { Mark, MarkRow, MarkTable } from "../wasm/branchline.js";

const nameOf = ({ student, listedAs }: MarkRow) => student || listedAs;

export const ORDERS = {
  "as handed in": () => 0,
  "by name": (a, b) => nameOf(a).localeCompare(nameOf(b), undefined, { numeric: true }),
  "by score": (a, b) => (a.mark?.score ?? -1) - (b.mark?.score ?? -1),
} satisfies Record<string, (a: MarkRow, b: MarkRow) => number>;

export function summary({ rows, mean, items, hardest }: MarkTable) {
  const marked = rows.filter(({ mark }) => mark);
  const worst = items[hardest ?? -1];
  const most = Math.max(1, ...items.map(({ tried }) => tried));
  const bars = items.map(
    (
      { name, tried, wrong },
      place,
    ) => html`<li class=${place === hardest ? "hardest" : ""} aria-label=${`${name}: ${wrong} of ${tried} wrong`}>
      <b>${wrong}</b><i .style=${`height:${(56 * wrong) / most}px`}></i><span>${place + 1}</span>
    </li>`,
  );
  return html`<div class="card summary">
    <div role="status">
      <h3>${marked.length} of ${count(rows.length, "answer")} marked</h3>
      ${mean === null ? nothing : html`<p>The mean is <b>${number(mean, 1)}%</b>, and ${marked.filter(({ mark }) => mark?.passed).length} passed.</p>`}
      ${worst ? html`<p>Most went wrong at <b>${worst.name.toLowerCase()}</b>${worst.step === null ? "" : ` (step ${worst.step})`}: ${worst.wrong} of ${worst.tried}.</p>` : nothing}
    </div>
    ${worst ? html`<figure><ol class="tallies">${bars}</ol><figcaption class="quiet">Mistakes at each ${worst.name.split(" ")[0]?.toLowerCase()}</figcaption></figure>` : nothing}
  </div>`;
}

function work({ items, cost, gap }: Mark) {
  if (cost !== null) return `${number(cost)} (${percent(gap ?? 0)})`;
  return items.map((isRight) => html`<span class=${isRight ? "right" : "wrong"}>${isRight ? "✓" : "✗"}</span>`);
}

export function marksTable(rows: readonly MarkRow[], replay: (row: MarkRow) => void) {
  const line = (row: MarkRow) => {
    const { student, listedAs, source, mark, answer, remark } = row;
    return html`<tr>
      <th scope="row">${nameOf(row) || "–"}${student && listedAs ? html`<small>listed as ${listedAs}</small>` : nothing}<small>${source}</small></th>
      <td class="figure">${mark ? html`<b>${number(mark.score)}%</b><small>${mark.passed ? "passed" : "failed"}</small>` : html`<span class="wrong">not marked</span>`}</td>
      ${mark ? html`<td class="work">${work(mark)}</td>` : nothing}
      <td colspan=${mark ? 1 : 2}>${remark}${answer?.note ? html`<small>Note: ${answer.note}</small>` : nothing}${answer?.code ? html`<small>With a program.</small>` : nothing}</td>
      <td class="figure">${answer ? html`<button aria-label=${`Replay ${nameOf(row) || source}`} @click=${() => replay(row)}>Replay</button>` : nothing}</td>
    </tr>`;
  };
  return html`<div class="marks" tabindex="0" role="group" aria-label="Rows of marks"><table class="list" aria-label="Marks">
    <thead><tr><th scope="col">Student</th><th scope="col" class="figure">Score</th><th scope="col">Work</th><th scope="col">Remarks</th><td></td></tr></thead>
    <tbody>${rows.map(line)}</tbody>
  </table></div>`;
}
