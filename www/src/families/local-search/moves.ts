/** A priced move in words, on the map and as a bar. */

import { breachText } from "../../explain/breach.js";
import type { Context } from "../../explain/explanation.js";
import { count, number as n, signed } from "../../text/format.js";
import type { View } from "../../views/index.js";
import type { CandidateMark, Marks } from "../../views/map/marks.js";
import { standingOf } from "../../views/standing.js";
import type { PricedMove, RouteOperator, WeightedEdge } from "../../wasm/branchline.js";

export const OPERATORS: Record<RouteOperator, string> = {
  "two-opt": "2-opt",
  "or-opt": "Or-opt",
  "three-opt": "3-opt",
  relocate: "Relocate",
  swap: "Swap",
  "two-opt-star": "2-opt*",
};

function edgeNames(edges: readonly WeightedEdge[], { name, document }: Context): string {
  const isDirected = document.fleet?.open || document.matrix?.[0]?.length;
  return edges.map(({ edge }) => edge.map(name).join(isDirected ? "→" : "–")).join(", ");
}

/** Such as "Swap 4 and 9". */
export function moveName({ operator, stops, out }: PricedMove, context: Context): string {
  const names = stops.map(context.name);
  switch (operator) {
    case "two-opt":
      return `2-opt from ${names.join(" to ")}`;
    case "or-opt":
      return `Or-opt of ${names.join("–")}`;
    case "relocate":
    case "swap":
      return `${OPERATORS[operator]} ${names.join(" and ")}`;
    case "three-opt":
    case "two-opt-star":
      return `${OPERATORS[operator]} at ${edgeNames(out, context)}`;
  }
}

export function moveEffect({ operator, stops }: PricedMove, { name }: Context): string {
  const [first, second] = stops.map(name);
  switch (operator) {
    case "two-opt":
      return `The stretch from ${first} to ${second} is now travelled the other way.`;
    case "or-opt":
      return `${stops.length > 1 ? `A string of ${count(stops.length, "stop")}` : `Stop ${first}`} moves to another place in the same round trip.`;
    case "three-opt":
      return "Three edges are cut, and the paths between them are joined in another way.";
    case "relocate":
      return `Stop ${first} leaves its route for another.`;
    case "swap":
      return `Stops ${first} and ${second} take each other's place, in different routes.`;
    case "two-opt-star":
      return "Two routes are cut, and exchange their ends.";
  }
}

/** What a move would do, for one that is only priced. */
export function moveGist({ operator }: PricedMove): string {
  const gists: Record<RouteOperator, string> = {
    "two-opt": "reversing that stretch",
    "or-opt": "a shift within the same round trip",
    "three-opt": "joining three paths in another way",
    relocate: "a shift to another route",
    swap: "each taking the other's place",
    "two-opt-star": "two routes exchanging their ends",
  };
  return gists[operator];
}

export function moveEdges({ out, into }: PricedMove, context: Context): string {
  return `New: ${edgeNames(into, context)}. Old: ${edgeNames(out, context)}.`;
}

export function moveWorking({ out, into, delta }: PricedMove): string[] {
  const total = (edges: readonly WeightedEdge[]) => edges.reduce((sum, { length }) => sum + length, 0);
  const sum = (edges: readonly WeightedEdge[]) => `(${edges.map(({ length }) => n(length)).join(" + ")})`;
  const turning = delta - total(into) + total(out);
  const isTurned = Math.abs(turning) > 1e-9 * (total(into) + total(out));
  return [
    `Δ = new edges − old edges${isTurned ? " + driving a stretch backwards" : ""}`,
    `= ${sum(into)} − ${sum(out)}${isTurned ? ` ${turning < 0 ? "−" : "+"} ${n(Math.abs(turning))}` : ""} = ${signed(delta)}`,
  ];
}

export function moveMarks({ stops, out, into }: PricedMove): Marks {
  return { nodes: stops, removed: out.map(({ edge }) => edge), added: into.map(({ edge }) => edge) };
}

/** Each is labelled on its longest new edge, which has most room. */
export function candidateMarks(moves: readonly PricedMove[]): CandidateMark[] {
  return moves.flatMap(({ into, delta, breach }) => {
    const [edge, ...also] = into.toSorted((a, b) => b.length - a.length).map(({ edge }) => edge);
    return edge ? [{ edge, also, label: signed(delta), standing: standingOf(false, breach !== null) }] : [];
  });
}

export function moveBars(moves: readonly PricedMove[], of: number, context: Context, taken?: PricedMove): View {
  const all = [...(taken ? [taken] : []), ...moves].sort((a, b) => a.delta - b.delta || 0);
  return {
    type: "bars",
    caption: "Δ, the change in length",
    isSigned: true,
    more: of - all.length,
    rows: all.map((move) => ({
      label: moveName(move, context),
      value: move.delta,
      standing: standingOf(move === taken, move.breach !== null),
      note: breachText(move.breach, context) ?? `new: ${edgeNames(move.into, context)}`,
    })),
  };
}

/** A sentence on the best move that is not allowed, if its delta is below the bound. One that is tabu goes first. */
export function temptation(moves: readonly PricedMove[], bound: number, context: Context): string {
  const better = moves.filter(({ breach, delta }) => breach && delta < bound);
  const move = better.find(({ breach }) => breach?.type === "tabu") ?? better[0];
  return move
    ? `${moveName(move, context)} would give ${signed(move.delta)}, but is forbidden: ${breachText(move.breach, context)}.`
    : "";
}
