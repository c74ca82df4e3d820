/** The steps within a generation of the master-slave GA. */

import type { Explainers } from "../../explain/explanation.js";
import { chance, count, number as n } from "../../text/format.js";
import { vectorText } from "../../text/vector.js";
import type { ListOrigin, ListPart, ListReading } from "../../wasm/branchline.js";
import { cellsOf, contenderName, rankingStrip, readingStrip } from "./strips.js";

function partName({ start, end, genes }: ListPart): string {
  if (start > 0) return "tail";
  return end < genes ? "head" : "list";
}

function originText(origin: ListOrigin): string {
  switch (origin.type) {
    case "plain":
      return "It has the pairs in the order of their savings, so the search starts no worse than the savings heuristic.";
    case "shuffled":
      return "Its pairs are shuffled. That is mostly a poor list, but it gives the search variety.";
    case "merges-first":
      return `It begins with ${count(origin.merges, "merge")} of a savings run that knows the fixed costs, and skips a few merges by chance. The other pairs follow in the order of their savings. The parameters are random: ${vectorText(origin.symbols, origin.vector)}.`;
    case "parametric":
      return `It has the pairs in the order of their savings under random parameters: ${vectorText(origin.symbols, origin.vector)}.`;
  }
}

function readingWorking({ merges, genes, solutionCost }: ListReading): string[] {
  return [`${n(merges)} of its ${count(genes, "pair")} merged`, `cost ${n(solutionCost)}`];
}

export const childExplainers = {
  "list-made": ({ number, of, origin, reading }, context) => ({
    title: `List ${n(number)} of ${n(of)}`,
    crumb: `list ${n(number)}`,
    working: readingWorking(reading),
    text: originText(origin),
    views: [readingStrip(reading, context)],
  }),

  "list-bred": ({ number, of, parentCosts, childCost, stays }) => ({
    title: `Child ${n(number)} of ${n(of)}`,
    crumb: `child ${n(number)}`,
    working: [`its parents cost ${parentCosts.map((cost) => n(cost)).join(" and ")}`, `it costs ${n(childCost)}`],
    checks: [{ holds: stays, text: `${stays ? "among" : "not among"} the cheapest ${n(of)} so far` }],
    text: "What is bred is a merge list, not a solution. The maps show what the slave builds from each of the three lists.",
  }),

  "lists-drawn": ({ costs, parents, draws, isSecondChild }) => {
    const weights = costs.map((cost) => 1 / Math.max(cost, 1e-9));
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    const [first, second] = parents.map((parent) => n(parent + 1));
    return {
      title: `${isSecondChild ? "The same parents again" : "Drew the parents"}: ${first === second ? `list ${first}, twice` : `lists ${first} and ${second}`}`,
      crumb: "roulette",
      working: [
        "chance = (1 / cost) / sum of all 1 / cost",
        ...[...new Set(parents)].map(
          (parent) => `list ${n(parent + 1)} costs ${n(costs[parent] ?? 0)}: ${chance((weights[parent] ?? 0) / total)}`,
        ),
      ],
      text: isSecondChild
        ? "A couple has two children. For the second, the parents change places and the cut stays where it was."
        : "The roulette favours cheap lists, but only slightly, so that a poor list can still pass on a good part.",
      views: [
        {
          type: "wheel",
          sectors: costs.map((cost, rank) => ({
            label: `list ${n(rank + 1)}`,
            weight: weights[rank] ?? 0,
            note: `cost ${n(cost)}`,
          })),
          spins: parents.map((sector, turn) => ({
            sector,
            draw: draws[turn],
            label: turn ? "second parent" : "first parent",
          })),
        },
      ],
    };
  },

  "lists-crossed": ({ part, cut, first, second, child }, context) => {
    const row = { length: part.genes, cuts: [cut] };
    return {
      title: `Crossed the parents' ${partName(part)}s ${cut > part.start ? `after place ${n(cut)}` : "at the very start"}`,
      crumb: "crossover",
      working: [
        `${count(cut - part.start, "pair")} from the first parent`,
        `${count(part.end - cut, "pair")} in the second parent's order`,
      ],
      text: "The child copies the first parent up to a random cut. Then it reads the second parent from the cut on, and round to its start, and takes each pair that it still lacks. So it has every pair exactly once.",
      views: [
        {
          type: "strips",
          rows: [
            { ...row, label: "First parent", cells: cellsOf(first, context, "first", "faded") },
            { ...row, label: "Second parent", cells: cellsOf(second, context, "faded", "second") },
            { ...row, label: "Child", cells: cellsOf(child, context, "first", "second") },
          ],
          legend: { first: "from the first parent", second: "from the second", faded: "not used" },
        },
      ],
    };
  },

  "list-mutated": ({ part, swaps, before, after }, context) => {
    const moves = swaps.filter(([a, b]) => a !== b);
    const places = moves.slice(0, 4).map((swap) => swap.map((place) => n(place + 1)).join(" ↔ "));
    return {
      title: `${moves.length ? `Made ${count(moves.length, "swap")}` : "No swap"} in the child's ${partName(part)}`,
      crumb: "mutation",
      working: moves.length ? [`places ${places.join(", ")}${moves.length > 4 ? ", …" : ""}`] : undefined,
      text: "The mutation lets a random number of pairs change places. A pair that moves forward gets its turn to merge earlier, which can give a solution that neither parent leads to.",
      views: [
        {
          type: "strips",
          rows: [
            { label: "Before", cells: cellsOf(before, context, "changed"), length: part.genes, swaps: moves },
            { label: "After", cells: cellsOf(after, context, "changed"), length: part.genes },
          ],
          legend: { changed: "moved" },
        },
      ],
    };
  },

  "list-read": ({ reading }, context) => ({
    title: "The slave builds the child's solution",
    crumb: "slave",
    working: readingWorking(reading),
    text: `The slave starts with each ${context.words.node} alone, goes down the child's list, and merges every pair that it may. Only the order decides: early pairs shape the solution, and most later ones come too late.`,
    views: [readingStrip(reading, context)],
  }),

  "list-ranked": ({ rank, size, contenders }) => {
    const out = contenders.find((contender) => contender.rank === size);
    const stays = rank < size && out;
    return {
      title: stays ? `The child replaces ${contenderName(out)}` : "The child is too dear to stay",
      crumb: "selection",
      tone: stays ? "good" : "bad",
      working: [
        `it is number ${n(rank + 1)} by cost, and the cheapest ${n(size)} stay`,
        ...(stays ? [`${contenderName(out)}, at ${n(out.cost)}, drops out`] : []),
      ],
      text: "Parents and children compete for the places in the next generation, so the best cost is never lost. At equal cost, a child goes before a parent.",
      views: [rankingStrip(contenders, rank, size)],
    };
  },
} satisfies Explainers;
