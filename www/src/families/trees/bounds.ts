/** The steps within branch and bound, and within the searches under a bound on the diameter. */

import type { Explainers } from "../../explain/explanation.js";
import { count, number as n } from "../../text/format.js";
import type { ScoredEdge } from "../../wasm/branchline.js";
import { changeText, edgeText } from "./words.js";

/** A bound this high stands for a branch without any tree. */
const NO_TREE = 1e300;
/** On a larger map, only the nodes that change show their level. */
const MOST_LEVELS = 40;

function levelNotes(levels: readonly number[]) {
  return levels.length > MOST_LEVELS ? [] : levels.map((level, node) => ({ node, text: `level ${level}` }));
}

export const boundExplainers = {
  "branch-bounded": ({ nodes, inside, outside, between }) => ({
    title: "A lower bound for this branch",
    crumb: "bound",
    text:
      between > NO_TREE
        ? "Every edge that leaves the ringed nodes has been ruled out, so this branch has no tree."
        : "Traffic among the ringed nodes has its paths already. The rest can do no better than go straight, and must enter the tree at one of its nodes.",
    marks: { nodes },
    views:
      between > NO_TREE
        ? []
        : [
            {
              type: "bars",
              caption: "What the pairs of nodes cost at least",
              sum: "Lower bound",
              rows: [
                { label: "Both in the tree", value: inside, note: "exact" },
                { label: "One in, one out", value: between },
                { label: "Both outside", value: outside },
              ],
            },
          ],
  }),

  "branch-dropped": ({ bound, best }) => ({
    title: "Drop the branch",
    crumb: "dropped",
    tone: "bad",
    checks: [{ holds: false, text: bound > NO_TREE ? "it has no tree" : `bound ${n(bound)} ≥ ${n(best)}, the best` }],
    text: "No tree in it can beat the best one known, so none needs looking at. That is what makes a proof affordable.",
  }),

  "branch-kept": ({ bound, best, next }, context) => ({
    title: next ? `Split the branch on ${edgeText(next, context)}` : "A better tree",
    crumb: next ? "split" : "new best",
    tone: "good",
    checks: [{ holds: true, text: `bound ${n(bound)} < ${n(best)}, the best` }],
    text: next
      ? "A better tree may lie in it. The shortest open edge that leaves the tree splits it in two: the trees with that edge, and those without."
      : "The tree is whole, so the bound is its true cost. It is the one to beat from now on.",
    marks: { candidates: next ? [{ edge: next, label: "next" }] : [] },
  }),

  "root-tried": ({ root, length, best }, { name }) => ({
    title: `The tree from ${name(root)}`,
    crumb: `root ${name(root)}`,
    working: [`length ${n(length)}`],
    checks: best === null ? [] : [{ holds: length < best, text: `the shortest before it was ${n(best)}` }],
    text: "Where the tree starts decides where its depth runs out, so every node gets a try as the root.",
    marks: { nodes: [root] },
  }),

  "levels-changed": ({ changes, levels }, { name }) => {
    const nodes = changes.map(({ node }) => node);
    const moves = changes.map(({ node, from, to }) => ({ node, text: `level ${from} → ${to}` }));
    return {
      title:
        nodes.length > 1
          ? `Swap the levels of ${nodes.map(name).join(" and ")}`
          : `Give ${nodes.map(name)} another level`,
      crumb: "levels",
      working: moves.map(({ node, text }) => `${name(node)}: ${text}`),
      text: "The centre has level 0, and each node hangs from the nearest node of a lower level. No level is above half the bound, so no choice of levels can make a path too long.",
      marks: { nodes, notes: [...moves, ...levelNotes(levels).filter(({ node }) => !nodes.includes(node))] },
    };
  },

  "parents-changed": ({ inserted, deleted, change, levels }, context) => {
    const rows = (edges: ScoredEdge[], sign: number, note: string) =>
      edges.map(({ edge, score }) => ({ label: edgeText(edge, context), value: sign * score, note }));
    const all = [...rows(inserted, 1, "added"), ...rows(deleted, -1, "removed")];
    return {
      title: all.length
        ? `${count(inserted.length, "edge")} ${inserted.length > 1 ? "change" : "changes"}`
        : "The tree stays the same",
      crumb: "new parents",
      checks: all.length ? [{ holds: change < 0, text: changeText(change) }] : [],
      text: all.length
        ? "A node that now has a nearer node of a lower level hangs from that one. A node whose parent is no longer lower must find another."
        : "The same edges still link each node to the nearest of a lower level. Such a move is free, and may open the way for a later one.",
      marks: {
        added: inserted.map(({ edge }) => edge),
        removed: deleted.map(({ edge }) => edge),
        notes: levelNotes(levels),
      },
      views: all.length
        ? [{ type: "bars", caption: "Change in length", isSigned: true, rows: all, sum: "In all" }]
        : [],
    };
  },
} satisfies Explainers;
