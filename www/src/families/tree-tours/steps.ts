/** The steps of the double tree and of Christofides. */

import type { Context, Explainers } from "../../explain/explanation.js";
import { count, number as n } from "../../text/format.js";

/** Beyond these, a list would drown its sentence, and labels the map. */
const MOST_TOLD = 24;
const MOST_SKIPPED_TOLD = 6;
const MOST_LABELS = 30;

function chain(cities: readonly number[], { name }: Context): string {
  return cities.map(name).join(" → ");
}

/** Each city with its places in the walk, counted from 1. */
function visits(walk: readonly number[]) {
  const places = (city: number) => walk.flatMap((other, place) => (other === city ? [place + 1] : []));
  return [...new Set(walk)].map((node) => ({ node, text: `#${places(node).join(", ")}` }));
}

export const explainers = {
  "tour-tree-spanned": ({ length }) => ({
    title: "A minimum spanning tree",
    working: [`tree = ${n(length)}`],
    text: "Take any edge out of a tour, and a spanning tree is left. So no tour is shorter than this tree: it is a lower bound. But it forks, and a tour does not.",
  }),

  "tree-doubled": ({ tree }) => ({
    title: "Every edge twice",
    working: [`2 × ${n(tree)} = ${n(2 * tree)}`],
    text: "Now every city has an even degree, so a walk can leave it as often as it arrives. The tree is no longer than the optimum, so this is at most twice the optimum.",
  }),

  "odd-cities-found": ({ cities }, { name }) => ({
    title: `${count(cities.length, "city")} of odd degree`,
    text: `A walk that uses each edge once would get stuck at ${
      cities.length > MOST_TOLD ? "these" : cities.map(([city]) => name(city)).join(", ")
    }. Each needs one more edge. There is always an even number of them, since every edge has two ends.`,
    marks: {
      culprits: cities.map(([city]) => city),
      notes:
        cities.length > MOST_TOLD / 2 ? [] : cities.map(([node, degree]) => ({ node, text: count(degree, "edge") })),
    },
  }),

  "odd-cities-matched": ({ pairs, length, tree }) => ({
    title: `Matched them in ${count(pairs.length, "pair")}`,
    tone: "good",
    working: ["tree + matching", `= ${n(tree)} + ${n(length)} = ${n(tree + length)}`],
    text: "This is their shortest perfect matching, and now every degree is even. Why is it short? Visit just these cities in the order of the optimal tour: under the triangle inequality, that trip is at most the optimum. Every second edge of it makes one matching, and the rest another. So ours is at most half the optimum, and with the tree at most 1.5 times.",
  }),

  "euler-walk-found": ({ walk, length }, context) => ({
    title: "An Euler walk",
    working: [walk.length > MOST_TOLD ? count(walk.length - 1, "edge") : chain(walk, context), `length ${n(length)}`],
    text: "It uses each edge once, and comes back to the start. It is no tour yet if it passes a city twice.",
    marks: { notes: walk.length > MOST_LABELS ? [] : visits(walk.slice(0, -1)) },
  }),

  "walk-followed": ({ taken: { edge, length } }, { name, document }) => {
    const isHome = edge[1] === (document.depot ?? 0);
    return {
      title: isHome ? "Back to the start" : `On from ${name(edge[0])} to ${name(edge[1])}`,
      working: [`d(${edge.map(name).join(", ")}) = ${n(length)}`],
      text: isHome
        ? "The walk's last edge closes the tour."
        : `City ${name(edge[1])} is new, so the tour follows the walk. The cost counts the tour so far and the rest of the walk.`,
      marks: { nodes: [edge[1]], added: [edge] },
    };
  },

  "shortcut-taken": ({ taken: { edge, length }, skipped, walked }, context) => {
    const way = [edge[0], ...skipped, edge[1]];
    const isSaving = length <= walked * (1 + 1e-9);
    const past = skipped.length > MOST_SKIPPED_TOLD ? count(skipped.length, "city") : chain(skipped, context);
    return {
      title: `Shortcut from ${context.name(edge[0])} to ${context.name(edge[1])}`,
      tone: "good",
      working: ["saving = the walk's way − the direct edge", `= ${n(walked)} − ${n(length)} = ${n(walked - length)}`],
      text: `The walk goes through ${past}, where the tour has been. ${
        isSaving
          ? "Under the triangle inequality, the direct edge is never longer."
          : "Here the direct edge is longer. These distances break the triangle inequality, so the guarantee does not hold."
      }`,
      marks: { nodes: [edge[1]], added: [edge], removed: way.slice(1).map((city, leg) => [way[leg] ?? city, city]) },
    };
  },
} satisfies Explainers;
