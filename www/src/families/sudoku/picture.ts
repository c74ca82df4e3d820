/** A Sudoku as the page shows and edits it. */

import { html } from "lit";
import { selectField } from "../../controls/fields.js";
import type { Picture, Shown } from "../../explain/picture.js";
import { capitalised, count } from "../../text/format.js";
import type { Grid, GridMarks, Origin } from "../../views/grid/index.js";
import { candidatesOf, cellName, cellsOf, peersOf, unitsOf } from "../../views/grid/units.js";
import type { Fact, GridNeed, GridSequel } from "../../wasm/branchline.js";

function marksOf(fact: Fact | null | undefined, values: readonly number[]): GridMarks {
  const side = Math.sqrt(values.length);
  const blanksOf = (unit: number) => cellsOf(unit, side).filter((cell) => values[cell] === 0);
  const stuckAt = (need?: GridNeed | null): GridMarks =>
    !need ? {} : "cell" in need ? { stuck: [need.cell] } : { stuck: blanksOf(need.unit), units: [need.unit] };
  const sequelOf = ({ deduced, deadEnd }: GridSequel) => ({ fresh: deduced, ...stuckAt(deadEnd) });
  switch (fact?.kind) {
    case "naked-single": {
      const holders = new Map(peersOf(fact.cell, side).map((peer) => [values[peer], peer]));
      holders.delete(0);
      return {
        cells: [fact.cell],
        units: unitsOf(fact.cell, side),
        witnesses: [...holders.values()].map((peer) => [peer]),
      };
    }
    case "hidden-single": {
      const witnesses = blanksOf(fact.unit).flatMap((blank) => {
        const witness = peersOf(blank, side).find((peer) => values[peer] === fact.value && peer !== fact.cell);
        return witness === undefined ? [] : [[witness, blank] as const];
      });
      return { cells: [fact.cell], units: [fact.unit], witnesses };
    }
    case "contradiction":
      return stuckAt(fact.need);
    case "cells-swapped":
      return { cells: fact.cells, isRefused: !fact.isKept };
    case "grid-propagated":
      return sequelOf(fact.sequel);
    case "value-guessed":
    case "guess-refuted":
      return { cells: [fact.cell], ...sequelOf(fact.sequel) };
    default:
      return {};
  }
}

function gridOf({ document, solution, fact, panel }: Shown): Grid {
  const givens = document.sudoku?.flat() ?? [];
  const own = "grid" in solution ? solution.grid.flat() : [];
  const values = own.length === givens.length ? own : givens;
  const origins = givens.map((given): Origin => (given > 0 ? "given" : "tried"));
  const state = panel?.type === "grid" ? panel : undefined;
  // A search that is cut short shows its fullest grid, which need not be the one that its guesses belong to.
  const isStale = fact?.kind === "finished" && fact.reason === "budget" && values.includes(0);
  for (const cell of (!isStale && state?.deduced) || []) origins[cell] = "deduced";
  for (const cell of (!isStale && state?.guessed) || []) origins[cell] = "guessed";
  const isAnnealed = state && !values.includes(0) && origins.includes("tried") && state.guessed.length === 0;
  return { values, origins, chains: isAnnealed ? state.chains : undefined, marks: marksOf(fact, values) };
}

export const picture: Picture = {
  view: (shown) => ({ type: "grid", ...gridOf(shown) }),
  legend(shown) {
    const { values, origins, chains } = gridOf(shown);
    const sentences = [
      "Givens are bold on grey.",
      origins.includes("deduced") && "Deduced values are underlined.",
      origins.includes("guessed") && "Guesses have a dashed ring.",
      values.includes(0) && values.length <= 81 && "Small figures are candidates.",
      chains && "A red corner marks a conflict, and a red figure counts what a line lacks.",
    ];
    return sentences.filter(Boolean).join(" ");
  },
  summary: ({ sudoku = [] }) =>
    `${sudoku.length} × ${sudoku.length}, ${count(sudoku.flat().filter(Boolean).length, "given")}`,
  rows(solution) {
    const grid = "grid" in solution ? solution.grid : [];
    return [
      ["row", ...grid.map((_, column) => column + 1)],
      ...grid.map((row, index) => [index + 1, ...row.map((value) => value || "")]),
    ];
  },
  textHelp: "A row a line, with a dot or 0 for each blank. A whole puzzle in one line of 81 signs will do too.",

  settings(session) {
    const empty = (side: number) => Array.from({ length: side }, () => Array<number>(side).fill(0));
    const sides = [4, 9, 16, 25].map((side) => [String(side), `${side} × ${side}`] as const);
    const start = (side: string) =>
      side && session.edit(() => ({ name: "My Sudoku", labels: [], sudoku: empty(Number(side)) }));
    return selectField(
      "Empty grid",
      [["", "choose…"], ...sides],
      "",
      start,
      "To fill in with a puzzle of your own, in Edit",
    );
  },

  fields(session, { sudoku = [] }, cell) {
    const [side, givens] = [sudoku.length, sudoku.flat()];
    const set = (value: number) =>
      session.edit(({ sudoku: old = [] }) => ({
        sudoku: old.map((row, index) => (index === Math.floor(cell / side) ? row.with(cell % side, value) : row)),
      }));
    const key = (value: number) =>
      html`<button aria-pressed=${givens[cell] === value} @click=${() => set(value)}>${value || "Blank"}</button>`;
    return html`<h2>${capitalised(cellName(cell, side))}</h2>
      <p class="quiet">Its given. These are the values that no other given rules out.</p>
      <div class="chips">${[...candidatesOf(givens, cell), 0].map(key)}</div>`;
  },
};
