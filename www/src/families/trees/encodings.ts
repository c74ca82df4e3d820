/** The steps in which strings that stand for trees are crossed, mutated and decoded. */

import type { Context, Explainers } from "../../explain/explanation.js";
import type { Edge } from "../../state/edges.js";
import { count, number as n } from "../../text/format.js";
import type { View } from "../../views/index.js";
import type { CandidateMark } from "../../views/map/marks.js";
import type { Cell, Strip } from "../../views/strips/strips.js";
import type { KeyColumn } from "../../wasm/branchline.js";
import { type Choice, choiceBars, choiceMarks, edgeText, pathEdges } from "./words.js";

const SIDES = [0, 1] as const;
const PARENTS = ["Parent 1", "Parent 2"] as const;
const ROLES = ["first", "second"] as const;
const LEGEND = { first: "from parent 1", second: "from parent 2" };

function keyStrips(caption: string, columns: readonly KeyColumn[], context: Context): View {
  const cell = ({ edge }: KeyColumn, key: number, role: Cell["role"]): Cell => ({
    text: edgeText(edge, context),
    detail: key.toFixed(3),
    role,
  });
  const giver = ({ parents, child }: KeyColumn) => parents.indexOf(child);
  const parents = SIDES.map((side) => ({
    label: PARENTS[side],
    cells: columns.map((column) => cell(column, column.parents[side], giver(column) === side ? ROLES[side] : "faded")),
  }));
  const child = columns.map((column) => cell(column, column.child, ROLES[giver(column)] ?? "changed"));
  const legend = columns.some((column) => giver(column) < 0) ? { changed: "drawn anew" } : LEGEND;
  return { type: "strips", caption, rows: [...parents, { label: "Child", cells: child }], legend };
}

function nodeCells(string: readonly number[], { name }: Context, role?: (place: number) => Cell["role"]): Cell[] {
  return string.map((node, place) => ({ text: name(node), role: role?.(place) }));
}

function hasWindow(string: readonly number[], a?: number, b?: number): boolean {
  return pathEdges(string).some(([from, to]) => (from === a && to === b) || (from === b && to === a));
}

/** Each of the child's nodes has the role of the parent in which it is a neighbour of the node before. */
function walkStrip(parents: readonly number[][], child: readonly number[], context: Context): Strip {
  const role = (place: number) => {
    const giver = parents.findIndex((parent) => hasWindow(parent, child[place - 1], child[place]));
    return place === 0 ? "first" : (ROLES[giver] ?? "changed");
  };
  return { label: "Child", cells: nodeCells(child, context, role), length: parents[0]?.length };
}

/** The edges that a string stands for, before any of them is in the tree. */
function windowMarks(edges: readonly Edge[]): CandidateMark[] {
  return edges.filter(([a, b]) => a !== b).map((edge) => ({ edge }));
}

const WALK_LEGEND = { first: "reached by an edge of parent 1", second: "of parent 2", changed: "by a jump" };

const WALK_REASONS: Record<string, string> = {
  both: "These two are neighbours in both parents' strings, and such an edge is always taken first.",
  one: "It is drawn at random from the node's neighbours in either parent's string, leaving out edges that have been walked.",
  jump: "All the parents' edges at this node have been walked, so the walk jumps: to a node that it has not seen, if there is one.",
};

export const encodingExplainers = {
  "string-bred": ({ member, size, parents, treeCost, best }) => ({
    title: `Child ${member + 1} of ${size}`,
    crumb: `child ${member + 1}`,
    working: [`the parents cost ${n(parents[0])} and ${n(parents[1])}`, `the child costs ${n(treeCost)}`],
    checks: [
      {
        holds: treeCost < best,
        text: treeCost < best ? `a new best, by ${n(best - treeCost)}` : `the best stays at ${n(best)}`,
      },
    ],
    text: "Each tree is stored as a string of numbers. Crossover and mutation work on those strings, and only then is the child's decoded into a tree. The children replace the whole population, better or not.",
  }),

  "tournaments-won": ({ entrants }) => ({
    title: "Two tournaments choose the parents",
    crumb: "selection",
    text: "Each parent was the cheapest of the few members that it was drawn against. Cheap trees win more often, and so have more children.",
    views: SIDES.map((side) => ({
      type: "bars",
      caption: `${PARENTS[side]}'s tournament`,
      rows: entrants[side]
        .toSorted((a, b) => a - b)
        .map((value, place) =>
          place === 0
            ? { label: "Winner", value, standing: "taken", note: "" }
            : { label: "Rival", value, standing: "passed" },
        ),
    })),
  }),

  "keys-crossed": ({ crosses, keys, fromSecond, columns }, context) => ({
    title: crosses ? "Cross the keys" : "Copy parent 1's keys",
    crumb: "crossover",
    working: crosses ? [`${n(fromSecond)} of ${count(keys, "key")} are from parent 2 alone`] : undefined,
    text: `Every possible edge has a key, and low keys get into the tree. ${
      crosses
        ? "For each edge, a coin decides whose key the child gets."
        : "Three children in ten skip crossover, as this one does."
    }`,
    views: [keyStrips("The edges with the child's lowest keys", columns, context)],
  }),

  "keys-mutated": ({ keys, columns }, context) => ({
    title: `Mutate ${count(columns.length, "key")}`,
    crumb: "mutation",
    text: `Each key is drawn anew with a chance of 1 in ${n(keys)}. A lower key may bring its edge into the tree, and a higher one may push it out. Often the tree stays the same.`,
    marks: { candidates: columns.map(({ edge, child }) => ({ edge, label: n(child) })) },
    views: [keyStrips("The keys that change", columns, context)],
  }),

  "key-decoded": ({ candidates }, context) => {
    const choice: Choice = { options: candidates, fate: "added" };
    return {
      title: `Decode: add ${candidates.slice(0, 1).map(({ edge }) => edgeText(edge, context))}`,
      crumb: "decoding",
      text: "The child's tree grows from its keys: of the edges to a node outside it, this has the lowest. Lengths and traffic play no part here. Good keys spread only because cheap trees have more children.",
      // More labels would hide the nodes of a small map, and the bars have them all.
      marks: {
        candidates: choiceMarks(choice).map((mark, place) => (place < 2 ? mark : { ...mark, label: undefined })),
      },
      views: [choiceBars("The lowest keys of edges that leave the tree", choice, context)],
    };
  },

  "walks-crossed": ({ crosses, parents, child }, context) => ({
    title: crosses ? "Cross the strings" : "Copy parent 1's string",
    crumb: "crossover",
    text: `Any two neighbours in a string stand for an edge, dashed on the child's map. ${
      crosses
        ? "The child's string is a walk along the parents' edges, so it inherits edges and not places."
        : "Four children in ten skip crossover, as this one does."
    }`,
    marks: { candidates: windowMarks(pathEdges(child)) },
    views: [
      {
        type: "strips",
        rows: [
          ...SIDES.map((side) => ({ label: PARENTS[side], cells: nodeCells(parents[side], context) })),
          crosses ? walkStrip(parents, child, context) : { label: "Child", cells: nodeCells(child, context) },
        ],
        legend: crosses ? WALK_LEGEND : {},
      },
    ],
  }),

  "walk-extended": ({ parents, child, reason, options }, context) => {
    const [at = 0, next = 0] = child.slice(-2);
    const parentStrip = (side: 0 | 1): Strip => {
      const string = parents[side];
      const isWalked = (place: number) =>
        [place - 1, place].some((first) => first >= 0 && hasWindow(string.slice(first, first + 2), at, next));
      return {
        label: PARENTS[side],
        cells: nodeCells(string, context, (place) => (isWalked(place) ? ROLES[side] : undefined)),
      };
    };
    const others = options.filter((node) => node !== next).map((node) => ({ edge: [at, node] as const }));
    return {
      title: `${reason === "jump" ? "Jump" : "Walk"} from ${context.name(at)} to ${context.name(next)}`,
      crumb: "walk",
      text: WALK_REASONS[reason] ?? "",
      marks: { nodes: [at], candidates: [{ edge: [at, next], also: pathEdges(child), standing: "taken" }, ...others] },
      views: [
        {
          type: "strips",
          rows: [...SIDES.map(parentStrip), { ...walkStrip(parents, child, context), cursor: child.length - 1 }],
          legend: WALK_LEGEND,
        },
      ],
    };
  },

  "walk-mutated": ({ child, places: [a, b] }, context) => ({
    title: a === b ? "Mutate: the same place is drawn twice" : `Mutate: swap places ${a + 1} and ${b + 1}`,
    crumb: "mutation",
    text:
      child[a] === child[b]
        ? "Both hold the same node, so the string stays as it was."
        : "Both nodes get new neighbours, so up to four edges of the string change.",
    marks: { candidates: windowMarks(pathEdges(child)), nodes: [child[a] ?? 0, child[b] ?? 0] },
    views: [
      {
        type: "strips",
        rows: [
          {
            label: "Child",
            cells: nodeCells(child, context, (place) => (place === a || place === b ? "changed" : undefined)),
            swaps: a === b ? [] : [[a, b]],
          },
        ],
        legend: { changed: "swapped" },
      },
    ],
  }),

  "window-decoded": ({ string, place, edge, length, joins, waiting }, context) => {
    const role = (at: number) =>
      place !== null && (at === place || at === place + 1) ? (joins ? "good" : "bad") : undefined;
    const brackets = place === null ? [] : [{ first: place, last: place + 1, label: `length ${n(length)}` }];
    return {
      title: `${place === null ? "Repair" : "Decode"}: ${joins ? "add" : "skip"} ${edgeText(edge, context)}`,
      crumb: "decoding",
      checks: [{ holds: joins, text: joins ? "it closes no cycle" : "the tree links its ends already" }],
      text:
        place === null
          ? "The string's own edges have run out before the tree is whole, so the shortest edge that joins two parts is added."
          : "Each window of two neighbours in the string is an edge. They are tried from the shortest on, and this one is next.",
      marks: { ...(joins ? { added: [edge] } : { refused: [edge] }), candidates: windowMarks(waiting) },
      views: [{ type: "strips", rows: [{ label: "String", cells: nodeCells(string, context, role), brackets }] }],
    };
  },
} satisfies Explainers;
