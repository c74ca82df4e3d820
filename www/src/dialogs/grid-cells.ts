/** A draft as a grid of cells: a row for each node, with its distances and its own numbers. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { App } from "../app/app.js";
import { inputOf } from "../controls/fields.js";
import { iconButton } from "../controls/icons.js";
import { PAGE_ROWS, pageOf, pager } from "../controls/pager.js";
import { failure } from "../engine/failure.js";
import { type Distance, type Draft, type Form, parseCell } from "../state/draft.js";
import * as edits from "../state/edits.js";
import { type Column, columnsOf, isMoment } from "../state/nodes.js";
import type { ProblemSpec } from "../wasm/branchline.js";

interface Cell {
  label: string;
  value: Distance;
  /** Whether a dash will do. */
  isDistance?: boolean;
  isSkipped?: boolean;
  set(value: Distance): void;
}

const SHOWN_DIGITS = 3;

export class Grid {
  readonly problem: ProblemSpec;
  readonly draft: Draft;
  form: Form = "distances";
  complaint = "";
  readonly #app: App;
  #firstRow = 0;
  #firstColumn = 0;
  /** The text of each cell that holds no number, by its label. It stays until it is corrected. */
  readonly #mistyped = new Map<string, string>();

  constructor(app: App, problem: ProblemSpec, draft: Draft) {
    this.#app = app;
    this.problem = problem;
    this.draft = draft;
  }

  turnTo(form: Form): void {
    this.form = form;
    this.complaint = "";
    this.#app.session.changed();
  }

  /** Puts the cursor in the first cell that lacks its number, and throws. */
  async requireWhole(dialog: Element | null): Promise<void> {
    const { draft } = this;
    const gap = this.form === "distances" ? draft.gap : undefined;
    const own = Array.from({ length: draft.nodes }, (_, node) => node).flatMap((node) =>
      this.#columns.flatMap((column) => (Number.isNaN(column.get(node)) ? [{ node, column }] : [])),
    )[0];
    const label = gap ? this.#distanceCell(...gap).label : own && this.#ownCell(own.node, own.column).label;
    if (!label) return;
    const pageStart = (node: number) => node - (node % PAGE_ROWS);
    this.#firstRow = pageStart(gap?.[0] ?? own?.node ?? 0);
    if (gap) this.#firstColumn = pageStart(gap[1]);
    this.#app.session.changed();
    await new Promise((rendered) => setTimeout(rendered));
    [...(dialog?.querySelectorAll("input") ?? [])].find(({ ariaLabel }) => ariaLabel === label)?.focus();
    const text = this.#mistyped.get(label);
    throw text
      ? failure(`${label} is "${text}".`, "Type one number, as in 1250 or 12.5.")
      : failure(`${label} is empty.`, `Type it${gap ? ", or a dash for no edge" : ""}, or delete the row with its ×.`);
  }

  /** The node table has the times of an instance with a clock. */
  get #columns(): Column[] {
    const { document } = this.draft;
    return columnsOf(this.problem, document).filter(({ field }) =>
      field === "x" || field === "y" ? this.form === "coordinates" : !(isMoment(field) && document.timing?.clock),
    );
  }

  render(attempt: (work: () => unknown) => unknown) {
    const { draft, problem } = this;
    this.#firstRow = this.#firstRow < draft.nodes ? this.#firstRow : 0;
    this.#firstColumn = this.#firstColumn < draft.nodes ? this.#firstColumn : 0;
    const targets = this.form === "distances" ? pageOf(draft.nodes, this.#firstColumn) : [];
    const columns = this.#columns;
    const depot = problem.words.depot ? (draft.document.depot ?? 0) : -1;
    const row = (node: number) => {
      const name = draft.name(node);
      const rename = (event: Event) => attempt(() => draft.edit(edits.rename(node, inputOf(event).value)));
      const remove = () => attempt(() => draft.edit(edits.remove(node, depot >= 0)));
      const isFixed = (column: Column) =>
        column.get(node) === undefined || (node === depot && column.field === "demand");
      return html`<tr>
        <th scope="row"><input aria-label="Label of ${name}" tabindex="-1" .value=${live(name)} @change=${rename} /></th>
        ${targets.map((to) => (to === node ? html`<td class="blank"></td>` : html`<td data-side=${to > node ? "upper" : "lower"}>${this.#input(this.#distanceCell(node, to))}</td>`))}
        ${columns.map((column) => html`<td class="own" data-side="own">${isFixed(column) ? nothing : this.#input(this.#ownCell(node, column))}</td>`)}
        <td>${node === depot ? html`<small>${problem.words.depot}</small>` : iconButton("close", `Delete ${name}`, remove)}</td>
      </tr>`;
    };
    return html`<div class="scroller" @paste=${(event: ClipboardEvent) => this.#app.paste(event)} @keydown=${moveCursor}>
        <table class="editor grid" aria-label="Grid">
          <thead><tr><th>${targets.length ? "from / to" : "Label"}</th>${targets.map((to) => html`<th scope="col">${draft.name(to)}</th>`)}${columns.map(({ name }) => html`<th scope="col" class="own">${name}</th>`)}<td></td></tr></thead>
          <tbody>${pageOf(draft.nodes, this.#firstRow).map(row)}</tbody>
        </table>
      </div>
      ${pager(draft.nodes, this.#firstRow, (first) => attempt(() => this.#turnRows(first)))}
      ${targets.length ? pager(draft.nodes, this.#firstColumn, (first) => attempt(() => this.#turnColumns(first)), "columns") : nothing}`;
  }

  #turnRows(first: number): void {
    this.#firstRow = first;
  }

  #turnColumns(first: number): void {
    this.#firstColumn = first;
  }

  #distanceCell(from: number, to: number): Cell {
    const { draft } = this;
    return {
      label: `The distance from ${draft.name(from)} to ${draft.name(to)}`,
      value: draft.distance(from, to),
      isDistance: true,
      isSkipped: draft.isMirrored && to < from,
      set: (value) => draft.setDistance(from, to, value),
    };
  }

  #ownCell(node: number, { name, get, set }: Column): Cell {
    return {
      label: `${name} of ${this.draft.name(node)}`,
      value: get(node) ?? Number.NaN,
      set: (value) => this.draft.edit(set(node, value ?? Number.NaN)),
    };
  }

  #input({ label, value, isDistance, isSkipped, set }: Cell) {
    const mistyped = Number.isNaN(value) ? this.#mistyped.get(label) : undefined;
    const change = (event: Event) => {
      const text = inputOf(event).value;
      const typed = parseCell(text);
      const isSound = typed === null ? isDistance : typed !== undefined;
      if (isSound) this.#mistyped.delete(label);
      else this.#mistyped.set(label, text);
      set(isSound && typed !== undefined ? typed : Number.NaN);
      this.#app.session.changed();
    };
    const shown =
      value === null
        ? "–"
        : Number.isNaN(value)
          ? (mistyped ?? "")
          : String(Number(value.toFixed(SHOWN_DIGITS)) || value);
    return html`<input aria-label=${label} aria-invalid=${mistyped ? "true" : nothing} autocomplete="off" spellcheck="false"
      tabindex=${isSkipped ? -1 : nothing} .value=${shown} @change=${change} @focus=${(event: Event) => inputOf(event).select()} />`;
  }
}

/** Enter goes on along the triangle or the nodes' own numbers, and the arrows go up and down. */
function moveCursor(event: KeyboardEvent): void {
  const cell = (event.target as Element).closest<HTMLTableCellElement>("td[data-side], tbody th");
  const body = cell?.closest("tbody");
  if (!cell || !body || !["Enter", "ArrowDown", "ArrowUp"].includes(event.key)) return;
  event.preventDefault();
  const cells = [...body.querySelectorAll<HTMLTableCellElement>("td:has(input), th")];
  const line = cells.filter((other) =>
    event.key === "Enter" ? other.dataset.side === cell.dataset.side : other.cellIndex === cell.cellIndex,
  );
  const isLastDistance = event.key === "Enter" && cell.dataset.side !== "own";
  const next =
    line[line.indexOf(cell) + (event.key === "ArrowUp" ? -1 : 1)] ??
    (isLastDistance ? cells.find(({ dataset }) => dataset.side === "own") : undefined);
  next?.querySelector("input")?.focus();
  // Without a next cell, the cursor stays, and so the browser reports no change.
  if (!next) event.target?.dispatchEvent(new Event("change"));
}
