/** The steps of Kruskal's, Prim's and Borůvka's algorithms. */

import type { Context, Explainers } from "../../explain/explanation.js";
import type { Edge } from "../../state/edges.js";
import { count, number as n } from "../../text/format.js";
import type { CandidateMark } from "../../views/map/marks.js";
import type { WeightedEdge } from "../../wasm/branchline.js";

const LONGEST_PATH_TOLD = 8;

export function edgeName(edge: Edge, { name }: Context): string {
  return edge.map(name).join(" – ");
}

function lengthLine({ edge, length }: WeightedEdge, { name }: Context): string[] {
  return [`d(${edge.map(name).join(", ")}) = ${n(length)}`];
}

function listed(edges: readonly WeightedEdge[], context: Context): string {
  return edges.map(({ edge, length }) => `${edgeName(edge, context)} (${n(length)})`).join(", ");
}

function offered({ edge, length }: WeightedEdge): CandidateMark {
  return { edge, label: n(length) };
}

function treeAt(node: number, size: number, { name }: Context): string {
  return size === 1 ? `node ${name(node)}` : `node ${name(node)}'s tree (${n(size)} nodes)`;
}

function treesLeft(trees: number): string {
  return trees === 1 ? "Now one tree joins all nodes." : `${n(trees)} trees are left.`;
}

export const explainers = {
  "edges-sorted": ({ listed: size, open, first }, context) => ({
    title: `Sorted ${count(size, "edge")}`,
    text: [
      size < open
        ? `They are the shortest of the ${n(open)} that join different trees; more are sorted when they run out.`
        : "A node without edges counts as a tree by itself.",
      first.length > 0 ? `The list starts with ${listed(first.slice(0, 3), context)}.` : "",
    ].join(" "),
    marks: { candidates: first.map(offered) },
  }),

  "trees-joined": ({ taken, sizes, trees, next }, context) => {
    const [one, other] = [treeAt(taken.edge[0], sizes[0], context), treeAt(taken.edge[1], sizes[1], context)];
    const following = trees > 1 ? next.slice(0, 1) : [];
    return {
      title: `Added ${edgeName(taken.edge, context)}`,
      tone: "good",
      working: lengthLine(taken, context),
      checks: [{ holds: true, text: `it joins ${one} to ${other}` }],
      text: `No shorter edge joins two trees, so by the cut property it is safe to take. ${treesLeft(trees)}${
        following.length > 0 ? ` Next in the list is ${listed(following, context)}.` : ""
      }`,
      marks: { nodes: taken.edge, added: [taken.edge] },
    };
  },

  "cycle-avoided": ({ refused, path, more }, context) => {
    const way =
      path.length > LONGEST_PATH_TOLD ? `a path of ${n(path.length - 1)} edges` : path.map(context.name).join(" – ");
    return {
      title: `Passed over ${edgeName(refused.edge, context)}${more > 0 ? `, and ${n(more)} more` : ""}`,
      tone: "bad",
      working: lengthLine(refused, context),
      checks: [{ holds: false, text: `its ends are already joined, by ${way}` }],
      text: `It would close a cycle, and no edge of that path is longer.${
        more > 0 ? ` So would the next ${more === 1 ? "edge" : `${n(more)} edges`} in the list.` : ""
      }`,
      marks: {
        nodes: refused.edge,
        refused: [refused.edge],
        notes: path.length > LONGEST_PATH_TOLD ? [] : path.slice(1, -1).map((node) => ({ node, text: "on the cycle" })),
      },
    };
  },

  "tree-planted": ({ node, offers }, { name }) => ({
    title: `Start at ${name(node)}`,
    text: "The tree is this one node. Any start would end in a tree of the same length.",
    marks: { nodes: [node], candidates: offers.map(offered) },
  }),

  "tree-grown": ({ taken, rivals, waiting }, context) => ({
    title: `Added ${edgeName(taken.edge, context)}`,
    tone: "good",
    working: lengthLine(taken, context),
    checks: [{ holds: true, text: `it leads from the tree to ${context.name(taken.edge[1])}, which was outside` }],
    text: [
      "No edge that leaves the tree is shorter, so by the cut property it is safe to take.",
      rivals.length > 0 ? `The next best was ${listed(rivals.slice(0, 1), context)}.` : "",
      waiting > 0 ? `${count(waiting, "node")} to go.` : treesLeft(1),
    ].join(" "),
    marks: {
      nodes: [taken.edge[1]],
      added: [taken.edge],
      candidates: [{ ...offered(taken), standing: "taken" }, ...rivals.map(offered)],
    },
  }),

  "edges-chosen": ({ round, trees, distinct, choices }) => ({
    title: `Round ${round}: ${n(trees)} trees choose`,
    text: `Each chooses the shortest edge that leaves it. Where two choose the same one, it counts once, which makes ${count(
      distinct,
      "edge",
    )}. With those added, at most half as many trees are left.`,
    marks: { candidates: choices.map(offered) },
  }),

  "choice-added": ({ taken, round, size, isMutual, trees }, context) => ({
    title: `Round ${round}: added ${edgeName(taken.edge, context)}`,
    tone: "good",
    working: lengthLine(taken, context),
    checks: [
      { holds: true, text: `when the round began, no shorter edge left ${treeAt(taken.edge[0], size, context)}` },
    ],
    text: `${isMutual ? "The tree at its other end chose it too. " : ""}By the cut property it is safe to take. ${treesLeft(trees)}`,
    marks: { nodes: [taken.edge[0]], added: [taken.edge] },
  }),

  "edge-not-due": ({ guess, better }, context) => ({
    title: `Not ${edgeName(guess.edge, context)}`,
    tone: "bad",
    working: lengthLine(guess, context),
    checks: [
      {
        holds: false,
        text:
          better.length > 0
            ? `the trees at its ends choose ${listed(better, context)} in this round`
            : "neither of its ends is in the tree yet",
      },
    ],
  }),
} satisfies Explainers;
