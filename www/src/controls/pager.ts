import { html, nothing } from "lit";
import { iconButton } from "./icons.js";

export const PAGE_ROWS = 50;

/** The buttons that turn the pages of a long table, if it is one. */
export function pager(rows: number, first: number, turn: (first: number) => void, what = "rows") {
  if (rows <= PAGE_ROWS) return nothing;
  const last = Math.min(rows, first + PAGE_ROWS);
  return html`<div class="row">
    ${iconButton("back", `Earlier ${what}`, () => turn(first - PAGE_ROWS), first === 0)}<span>${what === "rows" ? "" : `${what} `}${first + 1} to ${last} of ${rows}</span>
    ${iconButton("forward", `Later ${what}`, () => turn(last), last === rows)}
  </div>`;
}

export function pageOf(rows: number, first: number): number[] {
  return Array.from({ length: Math.min(PAGE_ROWS, rows - first) }, (_, row) => first + row);
}
