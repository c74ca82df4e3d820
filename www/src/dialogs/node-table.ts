/** The nodes as a table that can be typed in, and that takes a paste from a spreadsheet. */

import { html, nothing } from "lit";
import type { App, Dialog } from "../app/app.js";
import { choices, inputOf, numberInput } from "../controls/fields.js";
import { iconButton } from "../controls/icons.js";
import { pageOf, pager } from "../controls/pager.js";
import { timeInput } from "../controls/time-input.js";
import * as edits from "../state/edits.js";
import { type Column, columnsOf, isMoment, kindChoices, kindOf } from "../state/nodes.js";
import { label } from "../text/format.js";
import type { NodeKind } from "../wasm/branchline.js";

export function nodeTableDialog(app: App): Dialog {
  const { session } = app;
  let first = 0;
  const turn = (row: number) => {
    first = row;
    session.changed();
  };
  const body = () => {
    const { study, problem } = session;
    if (!study || !problem) return html``;
    const { document, info } = study.loaded;
    const columns = columnsOf(problem, document);
    const depot = problem.words.depot;
    const row = (node: number) => {
      const name = label(document, node);
      const cell = ({ name: title, field, get, set }: Column) => {
        const input = {
          label: `${title} of ${name}`,
          value: get(node),
          set: (value: number) => session.edit(set(node, value)),
        };
        return html`<td>${input.value === undefined ? nothing : isMoment(field) ? timeInput(document, input) : numberInput(input)}</td>`;
      };
      return html`<tr>
        <td><input aria-label="Label of ${name}" .value=${name} @change=${(event: Event) => session.edit(edits.rename(node, inputOf(event).value))} /></td>
        ${kindOf(problem, document, node) ? html`<td><select aria-label="Kind of ${name}" @change=${(event: Event) => session.edit(edits.setKind(node, inputOf(event).value as NodeKind))}>${choices(kindChoices(problem), kindOf(problem, document, node) ?? "")}</select></td>` : nothing}
        ${columns.map(cell)}
        ${depot ? html`<td><input type="radio" name="depot" aria-label="${name} is the ${depot}" .checked=${node === (document.depot ?? 0)} @change=${() => session.edit(edits.makeDepot(node))} /></td>` : nothing}
        <td>${iconButton("close", `Delete ${name}`, () => session.edit(edits.remove(node, info.totalDemand !== null)))}</td>
      </tr>`;
    };
    return html`<p>Type in a cell, or paste rows from a spreadsheet to replace them all. Undo brings the old ones back.</p>
      ${session.notices.map(({ tone, text }) => (tone === "error" ? html`<p class="check bad">${text}</p>` : nothing))}
      <div class="scroller" @paste=${(event: ClipboardEvent) => app.paste(event)}><table class="editor" aria-label="Nodes">
        <thead><tr><th>Label</th>${kindOf(problem, document, 0) ? html`<th>Kind</th>` : nothing}${columns.map(({ name }) => html`<th>${name}</th>`)}${depot ? html`<th>${depot}</th>` : nothing}<td></td></tr></thead>
        <tbody>${pageOf(info.nodes, first).map(row)}</tbody>
      </table></div>
      ${pager(info.nodes, first, turn)}`;
  };
  return { title: "Nodes", isWide: true, body };
}
