/** The steps in which a child grows from two trees. The maps are the first parent, the second, and the child. */

import type { Explainers } from "../../explain/explanation.js";
import { count, number as n } from "../../text/format.js";
import type { CandidateMark } from "../../views/map/marks.js";
import type { ParentEdge } from "../../wasm/branchline.js";
import { terms } from "./rules.js";
import { changeText, edgeText, pathEdges, pathText } from "./words.js";

const SIDES = [0, 1] as const;
const PARENTS = ["parent 1", "parent 2"];

const RECOMBINATIONS: Record<string, string> = {
  "tree-building":
    "The edges that both parents have are kept, and Ahuja and Murty's construction joins the pieces by the traffic. It may use edges that neither has.",
  exhaustive:
    "The edges that both parents have are kept, and a search through their other edges finds the cheapest way to complete them.",
  "path-merging": "The parents take turns in giving a whole path, so edges that work together stay together.",
  replacement: "The child is a copy of the better parent.",
};

function owners({ parents: [first, second] }: ParentEdge): string {
  return first && second ? "both parents" : first ? "parent 1" : "parent 2";
}

/** What tells it from its rivals. */
function traits(candidate: ParentEdge): string {
  const { rule } = candidate;
  if (rule?.name !== "oriented" || rule.alpha === 1) return owners(candidate);
  return `length ${n(rule.length, 2)}, ${rule.angle === null ? "in the circle" : `angle ${n(rule.angle, 2)}`}`;
}

/** What a good score stands for. */
function merit({ rule }: ParentEdge): string {
  if (rule?.name !== "oriented") return "Cheap edges win more often, so the child tends to beat its parents.";
  return rule.angle === null || rule.alpha === 1
    ? `${rule.alpha < 1 ? "Near the centre, within the circle, only" : "Only"} an edge's length counts.`
    : "An edge scores low if it is short and points at the centre (+), where most traffic has to go. Length and angle are both scaled from 0 to 1.";
}

export const crossoverExplainers = {
  "trees-paired": ({ costs, ranks, size, inTurn }) => ({
    title: "Two parents",
    crumb: "parents",
    working: SIDES.map((side) => `${PARENTS[side]}: ${n(costs[side])}, rank ${ranks[side] + 1} of ${size}`),
    text: inTurn
      ? "Each tree has its turn, with a partner drawn at random. The cheaper of the two is parent 1."
      : "Both are drawn at random, whatever they cost. The population still improves, because a child replaces only the worst tree.",
  }),

  "common-kept": ({ edges, missing }) => ({
    title: edges.length ? `Keep the ${count(edges.length, "edge")} that both have` : "The parents share no edge",
    crumb: "common edges",
    text: `An edge that has survived in both parents is likely to be good, so the child starts with those. ${
      missing ? `It needs ${count(missing, "more edge")}.` : "Here the parents are the same tree, so the child is too."
    }`,
  }),

  "halves-kept": ({ halves, edges, missing }) => ({
    title: "Split the nodes in two",
    crumb: "halves",
    working: SIDES.map(
      (side) => `${PARENTS[side]}: ${count(halves[side].length, "node")}, ${count(edges[side].length, "edge")}`,
    ),
    text: `Each node is given to one parent at random, and is ringed on that parent's map. The child gets each parent's edges between its own nodes, and needs ${count(missing, "more edge")}. Its twin has the halves the other way round.`,
    maps: SIDES.map((side) => ({ marks: { nodes: halves[side] } })),
  }),

  "edge-selected": ({ selection, candidates, pool, cycle }, context) => {
    const [winner, runnerUp] = candidates;
    if (!winner) return { title: "No edge is left" };
    const rivals = runnerUp?.edge.join() === winner.edge.join() ? [winner] : candidates;
    const name = edgeText(winner.edge, context);
    const standing = (place: number) => (place > 0 ? "passed" : cycle ? "forbidden" : "taken");
    const marks = rivals.map(
      ({ edge, score }, place): CandidateMark => ({
        edge,
        label: score === null ? undefined : n(score),
        standing: standing(place),
      }),
    );
    const left = `the ${count(pool, "edge")} that the parents have left`;
    const how: Record<string, string> = {
      random: `It is drawn at random from ${left}.`,
      tournament: `Two are drawn from ${left}${rivals.length > 1 ? ", and the lower score wins" : ": here, the same one twice"}. ${merit(winner)}`,
      greedy: `It has the lowest score of ${left}. ${merit(winner)}`,
    };
    const duel = selection === "tournament" && rivals[1] ? `${name} beats ${edgeText(rivals[1].edge, context)}` : "";
    return {
      title: cycle ? `${duel || `${name} is picked`}, but closes a cycle` : duel || `Add ${name}`,
      crumb: `edge ${name}`,
      working: winner.rule ? terms(winner.rule, winner.length) : undefined,
      checks: [
        cycle
          ? { holds: false, text: `the child has ${pathText(cycle, context)} already, so it is thrown away` }
          : {
              holds: true,
              text: `it closes no cycle, so the child gets it from ${owners(winner)}`,
            },
      ],
      text: how[selection] ?? "",
      marks: { candidates: marks, nodes: cycle ?? [] },
      maps: SIDES.map((side) => ({ marks: { candidates: marks.filter((_, place) => rivals[place]?.parents[side]) } })),
      views:
        winner.score === null
          ? []
          : [
              {
                type: "bars",
                caption: "Scores: the lowest wins",
                more: selection === "greedy" ? pool - rivals.length : 0,
                rows: rivals.map((rival, place) => ({
                  label: edgeText(rival.edge, context),
                  value: rival.score,
                  standing: standing(place),
                  note: traits(rival),
                })),
              },
            ],
    };
  },

  "path-inherited": ({ parent, path, length }, context) => {
    const marks = { nodes: path.slice(0, 1), added: pathEdges(path) };
    return {
      title: `Parent ${parent + 1} gives ${pathText(path, context)}`,
      crumb: "path",
      working: [`the path's score is ${n(length)}`],
      text: "The ringed node is a random one that the child lacks. The parents take turns in giving their best path from such a node into the child.",
      marks,
      maps: SIDES.map((side) => (side === parent ? { marks } : undefined)),
    };
  },

  "combination-found": ({ branches, treeCost, previous }) => ({
    title: previous === null ? "The first tree is the better parent" : "A cheaper combination",
    crumb: "combination",
    checks: previous === null ? [] : [{ holds: true, text: changeText(treeCost - previous) }],
    text: `The search takes or leaves each edge that only one parent has, and drops any forest that already costs too much. It has made ${count(branches, "choice")} so far.`,
  }),

  "trees-recombined": ({ method, treeCost, both, only, neither }) => ({
    title: "Recombine the parents",
    crumb: "recombination",
    working: [`the child costs ${n(treeCost)}`],
    text: RECOMBINATIONS[method] ?? "",
    views: [
      {
        type: "bars",
        caption: "Where the child's edges come from",
        rows: [
          { label: "Both parents", value: both },
          { label: "Parent 1 only", value: only[0] },
          { label: "Parent 2 only", value: only[1] },
          { label: "Neither", value: neither },
        ],
      },
    ],
  }),

  "tree-mutated": ({ inserted, deleted, cycle, change }, context) => ({
    title: `Mutate: ${edgeText(inserted, context)} replaces ${edgeText(deleted, context)}`,
    crumb: "mutation",
    checks: [{ holds: change < 0, text: changeText(change) }],
    text: `A random new edge closes a cycle with ${pathText(cycle, context)}, and a random edge of that goes. It stays even if it costs more: only mutation brings in edges that no parent has.`,
    marks: { nodes: inserted, added: [inserted], removed: [deleted] },
  }),
} satisfies Explainers;
