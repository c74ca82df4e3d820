/** The singles, and the guesses of the complete search. */

import type { Context, Explainers, Explanation } from "../../explain/explanation.js";
import { capitalised, count } from "../../text/format.js";
import { cellName, unitName, unitsOf } from "../../views/grid/units.js";
import type { GridNeed, GridSequel } from "../../wasm/branchline.js";

export function sideOf({ document }: Context): number {
  return document.sudoku?.length ?? 9;
}

function deadEndText(need: GridNeed, side: number): string {
  return "cell" in need
    ? `${cellName(need.cell, side)} has no candidate left`
    : `${unitName(need.unit, side)} has no place left for ${need.value}`;
}

function followed({ deduced, blanks, deadEnd }: GridSequel, side: number): Pick<Explanation, "checks" | "working"> {
  const state = blanks === 0 ? "the grid is full" : `no dead end so far, and ${count(blanks, "cell")} to go`;
  return {
    working: [`${count(deduced.length, "single")} ${deduced.length === 1 ? "follows" : "follow"}`],
    checks: [{ holds: !deadEnd, text: deadEnd ? `a dead end: ${deadEndText(deadEnd, side)}` : state }],
  };
}

export const logicExplainers = {
  "naked-single": ({ cell, value, seen }, context) => {
    const side = sideOf(context);
    const refuted = side - 1 - new Set(seen.flat()).size;
    const lines = unitsOf(cell, side).map(
      (unit, index) => `${unitName(unit, side)} has ${seen[index]?.join(" ") || "nothing"}`,
    );
    return {
      title: `Only ${value} fits ${cellName(cell, side)}`,
      crumb: `${value} in ${cellName(cell, side)}`,
      tone: "good",
      working: ["what is taken already", ...lines, ...(refuted > 0 ? [`failed guesses rule out ${refuted} more`] : [])],
      text: `Every other value is ruled out, so ${value} is the cell's last candidate: a naked single. The rings show where each of the others stands.`,
    };
  },

  "hidden-single": ({ cell, value, unit, others }, context) => {
    const side = sideOf(context);
    return {
      title: `${capitalised(unitName(unit, side))} has one place for ${value}`,
      crumb: `${value} in ${cellName(cell, side)}`,
      tone: "good",
      working: [`${unitName(unit, side)} lacks ${value}`, `${count(others, "other blank cell")} cannot take it`],
      text: `So ${value} goes in ${cellName(cell, side)}, whatever other candidates that cell has: a hidden single. Each ringed ${value} rules out the dotted cells in its row, column or box.`,
    };
  },

  contradiction: ({ need }, context) => ({
    title: "A dead end",
    tone: "bad",
    checks: [{ holds: false, text: deadEndText(need, sideOf(context)) }],
    text: "Each single was forced. So a guess before them was wrong or, if there was none, the puzzle has no solution.",
  }),

  "singles-exhausted": ({ deduced, blanks }) => ({
    title: blanks === 0 ? "The grid is full" : "No single is left",
    tone: blanks === 0 ? "good" : "bad",
    working: [`${count(deduced, "cell")} deduced, ${blanks} still blank`],
    text:
      blanks === 0
        ? "Every value was forced, so this is the only solution."
        : "Every blank cell has two candidates or more, and every missing value two places or more. To get further takes a search.",
  }),

  "grid-propagated": ({ sequel }, context) => ({
    title: "First, all that is certain",
    crumb: "singles",
    ...followed(sequel, sideOf(context)),
    text: "A single needs no guess, and each one may make others.",
  }),

  "value-guessed": ({ cell, value, need, options, failures, depth, sequel }, context) => {
    const side = sideOf(context);
    const choice =
      "cell" in need
        ? `The cell has ${options} candidates`
        : `${capitalised(unitName(need.unit, side))} has ${options} places for ${value}`;
    return {
      title: `Guess ${value} in ${cellName(cell, side)}`,
      crumb: `guess ${value}`,
      ...followed(sequel, side),
      text: `${choice}${failures > 0 ? `, and has been a dead end ${count(failures, "time")}` : ""}. The search guesses where there are few options and many failures, so that a wrong guess shows soon. ${depth === 1 ? "This is the only guess" : `${depth} guesses are`} in force.`,
    };
  },

  "guess-refuted": ({ cell, value, depth, sequel }, context) => ({
    title: `So ${value} is wrong in ${cellName(cell, sideOf(context))}`,
    crumb: `not ${value}`,
    ...followed(sequel, sideOf(context)),
    text: `That guess led to a dead end. It is taken back with all that followed, and the candidate is struck out${depth === 0 ? " for good" : " for as long as the earlier guesses stand"}.`,
  }),

  "guesses-dropped": ({ deadEnds }) => ({
    title: "A restart",
    text: `After ${count(deadEnds, "dead end")}, an early guess is probably to blame. All guesses are dropped, and the search begins again where it has failed most. Each restart waits longer, so it still ends.`,
  }),
} satisfies Explainers;
