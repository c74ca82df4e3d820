/** The steps of Held and Karp's proof. */

import type { Context, Explainers } from "../../explain/explanation.js";
import type { Edge } from "../../state/edges.js";
import { count, number as n, signed } from "../../text/format.js";
import type { Marks } from "../../views/map/marks.js";
import type { Style } from "../../views/map/scene.js";
import type { Shape } from "../../views/map/shapes.js";
import type { BranchReport, OneTreeReport } from "../../wasm/branchline.js";

/** Up to so many cities, each whose degree is not 2 has that written beside it. */
const MOST_NOTED = 24;

function faultyCities({ degrees }: OneTreeReport): number[] {
  return degrees.flatMap((degree, city) => (degree === 2 ? [] : [city]));
}

/** A disc for each penalty, and a ring for each negative one, in proportion to the mean edge or else to the largest. */
function halos({ penalties, length }: OneTreeReport, { palette, spacing, radius }: Style): Shape[] {
  const meanEdge = length / penalties.length || 1;
  const fullSize = Math.max(0.75 * meanEdge, ...penalties.map(Math.abs));
  const size = (city: number) => radius(city) + (0.36 * spacing * Math.abs(penalties[city] ?? 0)) / fullSize;
  const having = (sign: number) =>
    penalties.flatMap((penalty, city) => (sign * penalty > meanEdge / 200 ? [city] : []));
  const [orange = "", green = ""] = palette.tints.slice(1);
  return [
    { type: "dots", nodes: having(1), radius: size, fill: orange, alpha: 0.38 },
    { type: "dots", nodes: having(-1), radius: size, stroke: green, alpha: 0.75 },
  ];
}

function marksOf(tree: OneTreeReport): Marks {
  const noted = tree.degrees.length > MOST_NOTED ? [] : faultyCities(tree);
  return {
    underlay: (style) => halos(tree, style),
    notes: noted.map((node) => ({ node, text: count(tree.degrees[node] ?? 0, "edge") })),
  };
}

function boundLines({ length, correction, bound }: OneTreeReport): string[] {
  const sum = length + correction;
  const rounded = n(sum) === n(bound) || sum < 0 ? "" : `, so ${n(bound)} in whole numbers`;
  return [
    "bound = length + Σ π · (degree − 2)",
    `= ${n(length)} ${correction < 0 ? "−" : "+"} ${n(Math.abs(correction))} = ${n(sum)}${rounded}`,
  ];
}

function faults(tree: OneTreeReport): string {
  const leaves = tree.degrees.filter((degree) => degree < 2).length;
  const forks = faultyCities(tree).length - leaves;
  const have = (cities: number) => `${count(cities, "city")} ${cities === 1 ? "has" : "have"}`;
  return `${have(forks)} more than two edges, and ${have(leaves)} only one.`;
}

/** What follows from a 1-tree, if that ends the ascent. */
function ending(tree: OneTreeReport): string | undefined {
  if (faultyCities(tree).length === 0)
    return "Every city has two edges: this 1-tree is a tour. It is as long as its own bound, so none of the tours in question is shorter.";
  return tree.bound >= tree.best * (1 - 1e-9) ? "The bound has reached the best tour's length." : undefined;
}

function edgeName(edge: Edge, { name }: Context): string {
  return edge.map(name).join(" – ");
}

function branchName({ number, latest, with: required }: BranchReport, context: Context): string {
  if (!latest) return "All tours";
  const hasEdge = required.some(([a, b]) => a === latest[0] && b === latest[1]);
  return `Branch ${n(number)}, ${hasEdge ? "with" : "without"} ${edgeName(latest, context)}`;
}

function stillOpen({ open }: BranchReport): string {
  return open === 0 ? "No branch is open." : open === 1 ? "One branch is open." : `${n(open)} branches are open.`;
}

export const oneTreeExplainers = {
  "incumbent-found": ({ isImproved }, { cost }) => ({
    title: "A tour to beat",
    working: [`length ${n(cost)}`],
    text: `${isImproved ? "Chained Lin-Kernighan" : "The nearest neighbour rule"} has found it. Is there a shorter one? To try all tours is hopeless, so the proof works from below: it raises a lower bound until that meets a tour.`,
  }),

  "one-tree-spanned": ({ tree }) => {
    const isPlain = tree.penalties.every((penalty) => penalty === 0);
    const start = isPlain
      ? "Every tour is a 1-tree, so no tour is shorter than this one, which is as easy to find as a minimum spanning tree."
      : "It keeps to the branch's decisions, under the penalties of the branch that was split.";
    return {
      title: "The shortest 1-tree",
      crumb: "first 1-tree",
      working: isPlain ? [`bound = length = ${n(tree.length)}`] : boundLines(tree),
      text: `${start} ${ending(tree) ?? `But it is no tour: ${faults(tree)}`}`,
      marks: marksOf(tree),
    };
  },

  "penalties-moved": ({ round, record, tree }) => {
    const rise = tree.bound - record;
    return {
      title: `Round ${n(round)}: ${faultyCities(tree).length > 0 ? "new penalties" : "the 1-tree is a tour"}`,
      crumb: `round ${n(round)}`,
      working: boundLines(tree),
      checks: [
        {
          holds: rise > 0,
          text: rise > 0 ? `the highest bound so far (${signed(rise)})` : `the highest bound stays at ${n(record)}`,
        },
      ],
      text:
        ending(tree) ??
        `A tour has two edges at each city. So the penalty π rose at cities with more, to make their edges dearer, and fell at those with one. Now ${faults(tree)}`,
      marks: marksOf(tree),
    };
  },

  "edges-discarded": ({ kept, of, tree }) => ({
    title: `${n(kept)} of ${count(of, "edge")} are left`,
    working: ["gap = best tour − bound", `= ${n(tree.best)} − ${n(tree.bound)} = ${n(tree.best - tree.bound)}`],
    text: "The penalties have stopped raising the bound. But the gap is narrow now: to force any other edge into the 1-tree would close it, so no shorter tour has such an edge.",
  }),

  "branch-split": ({ branch, tree, city, edge }, context) => ({
    title: `${branchName(branch, context)}: split`,
    crumb: `branch ${n(branch.number)}`,
    working: boundLines(tree),
    checks: [{ holds: false, text: `that is below ${n(tree.best)}, so a shorter tour may hide here` }],
    text: `City ${context.name(city)} has ${n(tree.degrees[city] ?? 0)} edges, and a tour keeps only two. Either it has ${edgeName(edge, context)} or it does not, and each case is a new branch. ${stillOpen(branch)}`,
    marks: { ...marksOf(tree), nodes: [city], candidates: [{ edge, label: "in or out?" }] },
  }),

  "branch-closed": ({ branch, tree }, context) => {
    const [title, crumb] = [branchName(branch, context), `branch ${n(branch.number)}`];
    if (!tree) {
      const text = `With the edges that are left, no tour keeps to this branch's decisions. ${stillOpen(branch)}`;
      return { title: `${title}: empty`, crumb, tone: "good", text };
    }
    const isRecord = faultyCities(tree).length === 0 && tree.length < tree.best * (1 - 1e-9);
    return {
      title: `${title}: ${isRecord ? "a shorter tour" : "closed"}`,
      crumb,
      tone: "good",
      working: boundLines(tree),
      checks: [
        {
          holds: true,
          text: isRecord
            ? `the 1-tree is a tour, and beats ${n(tree.best)}`
            : `that reaches ${n(context.cost)}, so no tour of this branch is shorter than the best`,
        },
      ],
      text: `All its tours are dealt with, without a look at any other of them. ${stillOpen(branch)}`,
      marks: marksOf(tree),
    };
  },

  "tour-proved": ({ branches }, { cost, evaluations }) => ({
    title: Number.isFinite(cost) ? "Proven optimal" : "There is no tour",
    tone: "good",
    working: [`lower bound = best tour = ${n(cost)}`],
    text:
      branches > 0
        ? `Every tour lies in a closed branch or has a discarded edge, so none is shorter. That took ${n(branches)} branches and ${count(evaluations - 1, "1-tree")}.`
        : "The bound on all tours has met this one, so none is shorter. No branching was needed.",
  }),
} satisfies Explainers;
