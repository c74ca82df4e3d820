/** The steps of the annealing. */

import type { Explainers } from "../../explain/explanation.js";
import { chance, count, number as n, signed } from "../../text/format.js";
import { cellName } from "../../views/grid/units.js";
import { sideOf } from "./logic.js";

export const annealingExplainers = {
  "boxes-filled": ({ free, arrangements }) => ({
    title: "Each box is filled at random",
    crumb: "first grid",
    working: [
      count(free, "free cell"),
      `${arrangements < 6 ? n(10 ** arrangements, 0) : `about 10^${n(arrangements, 0)}`} ways to fill the boxes`,
    ],
    text: "Every box now has each value once, and swaps within a box keep it so. The cost is what the rows and columns lack: the red figures, added up.",
  }),

  "temperature-set": ({ swaps, mean, variance, temperature }) => ({
    title: `The first temperature is ${n(temperature)}`,
    crumb: "first temperature",
    working: [`${count(swaps, "swap")}, all kept`, `mean cost ${n(mean)}, variance ${n(variance)}`],
    text: "The variance shows how far the cost swings when nothing is refused. At a temperature of that size, nearly any swap can pass.",
  }),

  "chain-ended": ({ temperature, tried, kept, uphill, before, lowest, after, idle, patience }) => ({
    title: after === 0 ? "No value is missing any more" : `A chain at T = ${n(temperature)}`,
    crumb: `T = ${n(temperature)}`,
    ...(after === 0 && { tone: "good" }),
    working: [
      `${count(tried, "swap")} tried, ${n(kept)} kept, ${n(uphill)} of them for the worse`,
      `cost ${before} → ${after}, lowest ${lowest}`,
    ],
    checks: [
      {
        holds: idle === 0,
        text: idle === 0 ? "it got below its own start" : `idle chain ${idle} of the ${patience} before a reheat`,
      },
    ],
    text: `A swap that costs 1 more now has a chance of ${chance(Math.exp(-1 / temperature))}. ${
      kept > 0.25 * tried
        ? "It is still so hot that the grid hardly keeps any order."
        : "Few swaps pass now, and the grid settles."
    }`,
  }),

  reheated: ({ from, to, idle }) => ({
    title: "Reheat",
    tone: "bad",
    working: [`T = ${n(from)} → ${n(to)}`],
    text: `${count(idle, "chain")} in a row never got below their own start: the grid has frozen with values still missing. Heat melts it, and it may freeze better next time.`,
  }),

  "cells-swapped": (
    { number, cells, values, before, changes: [rows, columns], temperature, draw, isKept },
    context,
  ) => {
    const change = rows + columns;
    const effect = change === 0 ? "no change" : `${change < 0 ? "better" : "worse"} by ${Math.abs(change)}`;
    const isGamble = typeof temperature === "number" && typeof draw === "number";
    const reason =
      typeof temperature !== "number"
        ? "While the first temperature is measured, every swap is kept."
        : isGamble
          ? "A swap for the worse is kept only by chance, which lets the search leave a dip."
          : "A swap that costs nothing more is always kept.";
    const [one, other] = cells.map((cell) => cellName(cell, sideOf(context)));
    return {
      title: `Swap ${values[0]} and ${values[1]}: ${effect}, ${isKept ? "kept" : "refused"}`,
      crumb: `swap ${n(number)}`,
      tone: isKept ? "good" : "bad",
      working: [
        `missing from the rows ${signed(rows)}, from the columns ${signed(columns)}`,
        `Δ = ${before + change} − ${before} = ${signed(change)}`,
        ...(isGamble ? [`chance = exp(−${change} / ${n(temperature)}) = ${n(Math.exp(-change / temperature))}`] : []),
      ],
      checks: isGamble
        ? [{ holds: isKept, text: `the random draw ${n(draw)} is ${isKept ? "below" : "above"} the chance` }]
        : [],
      text: `The cells are ${one} and ${other}. ${reason}`,
    };
  },
} satisfies Explainers;
