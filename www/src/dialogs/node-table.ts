/** The nodes as a table that can be typed in, and that takes a paste from a spreadsheet. */

import { html, nothing } from "lit";
import { label } from "../format.js";
import * as edits from "../modes/edits.js";
import type { App, Dialog } from "../ui/app.js";
import { inputOf, numberInput } from "../ui/fields.js";
import { iconButton } from "../ui/icons.js";

const PAGE_ROWS = 50;
const COLUMNS = [
  ["x", "x"],
  ["y", "y"],
  ["demands", "Demand"],
] as const;

/** The buttons that turn the pages of a long table, if it is one. */
export function pager(rows: number, first: number, turn: (first: number) => void) {
  if (rows <= PAGE_ROWS) return nothing;
  const last = Math.min(rows, first + PAGE_ROWS);
  return html`<div class="row">
    ${iconButton("back", "Earlier rows", () => turn(first - PAGE_ROWS), first === 0)}<span>${first + 1} to ${last} of ${rows}</span>
    ${iconButton("forward", "Later rows", () => turn(last), last === rows)}
  </div>`;
}

export function pageOf(rows: number, first: number): number[] {
  return Array.from({ length: Math.min(PAGE_ROWS, rows - first) }, (_, row) => first + row);
}

export function nodeTableDialog(app: App): Dialog {
  const { session } = app;
  let first = 0;
  const turn = (row: number) => {
    first = row;
    session.changed();
  };
  const body = () => {
    if (!session.study) return html``;
    const { document, info } = session.study.loaded;
    const columns = COLUMNS.filter(([key]) => document[key]);
    const depot = session.problem?.words.depot;
    const row = (node: number) => {
      const name = label(document, node);
      const cell = ([key, title]: (typeof COLUMNS)[number]) =>
        html`<td>${numberInput({ label: `${title} of ${name}`, value: document[key]?.[node], set: (value) => session.edit(edits.set(key, node, value)) })}</td>`;
      return html`<tr>
        <td><input aria-label="Label of ${name}" .value=${name} @change=${(event: Event) => session.edit(edits.rename(node, inputOf(event).value))} /></td>
        ${columns.map(cell)}
        ${depot ? html`<td><input type="radio" name="depot" aria-label="${name} is the ${depot}" .checked=${node === (document.depot ?? 0)} @change=${() => session.edit(edits.makeDepot(node))} /></td>` : nothing}
        <td>${iconButton("close", `Delete ${name}`, () => session.edit(edits.remove(node, info.totalDemand !== null)))}</td>
      </tr>`;
    };
    return html`<p>Type in a cell, or paste rows from a spreadsheet to replace them all. Undo brings the old ones back.</p>
      ${session.notices.map(({ tone, text }) => (tone === "error" ? html`<p class="check bad">${text}</p>` : nothing))}
      <div class="scroller" @paste=${(event: ClipboardEvent) => app.paste(event)}><table class="editor" aria-label="Nodes">
        <thead><tr><th>Label</th>${columns.map(([, title]) => html`<th>${title}</th>`)}${depot ? html`<th>${depot}</th>` : nothing}<td></td></tr></thead>
        <tbody>${pageOf(info.nodes, first).map(row)}</tbody>
      </table></div>
      ${pager(info.nodes, first, turn)}`;
  };
  return { title: "Nodes", isWide: true, body };
}
