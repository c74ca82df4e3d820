/** The steps of the solvers for tours, split deliveries and time windows. */

import { count, number as n, percent } from "../format.js";
import type { SplitFact, TourFact, WindowFact } from "../wasm/branchline.js";
import { type Explainers, record } from "./explanation.js";
import { spreadText } from "./search.js";

export const routes: Explainers<TourFact | SplitFact | WindowFact> = {
  visited: ({ edge, length, rival }, { name }) => ({
    title: `On from ${name(edge[0])} to ${name(edge[1])}`,
    working: [`distance ${n(length)}`],
    text: rival
      ? `The nearest other city that is left is ${name(rival[0])}, at ${n(rival[1])}.`
      : "It is the last city.",
    marks: { nodes: edge, added: [edge] },
  }),
  closed: ({ edge, length, mean }) => ({
    title: "Back to the start",
    working: [`distance ${n(length)}`],
    text: `There is no choice in this edge. The others are ${n(mean)} long on average.`,
    marks: { nodes: edge, added: [edge] },
  }),
  toured: ({ isRandom }, { cost }) => ({
    title: "A first tour",
    text: `${isRandom ? "A random order" : "The nearest neighbour rule"} gives one of length ${n(cost)}.`,
  }),
  uncrossed: ({ out, into, lengths: [a, b, c, d] }, { name }) => ({
    title: `Exchanged ${out.map((edge) => edge.map(name).join("–")).join(" and ")}`,
    working: ["gain = the old edges − the new", `= ${n(a)} + ${n(b)} − ${n(c)} − ${n(d)} = ${n(a + b - c - d)}`],
    text: "The path between them is now travelled the other way.",
    marks: { nodes: out.flat(), removed: out, added: into },
  }),
  spanned: ({ length, gamma }) => ({
    title: "The minimum spanning tree",
    text: `It is ${n(length)} long, and no tour is shorter. ${
      gamma > 0 ? `Its edges are ${n(1 + gamma)} times as attractive to an ant.` : "With γ = 0, the ants ignore it."
    }`,
  }),
  swarmed: ({ iteration, of, shortest, mean, gain, shared, untrodden }, { cost }) => ({
    title: `Iteration ${n(iteration)} of ${n(of)}`,
    working: [`shortest tour ${n(shortest)}, mean ${n(mean)}`, `τ off the trails = ${n(untrodden, 4)}`],
    checks: iteration > 1 ? [record(gain, cost)] : [],
    text: `${n(100 * shared, 0)}% of the best tour's edges are in the tree. Its edges get pheromone, and all others lose some.`,
  }),

  loaded: ({ node, room, amounts }, { name }) => ({
    title: amounts.length > 1 ? `${name(node)} is split between ${amounts.length} vehicles` : `Served ${name(node)}`,
    working: [
      `room left ${n(room)}`,
      `delivered ${amounts
        .slice(0, 8)
        .map((amount) => n(amount))
        .join(" + ")}${amounts.length > 8 ? " + …" : ""}`,
    ],
    text:
      amounts.length > 1
        ? "A vehicle gives all that it has, and the next brings the rest."
        : "It is next in the sweep, and one vehicle has enough.",
    marks: { nodes: [node] },
  }),
  gathered: ({ cycle, size, spacing, spread }) => ({
    title: `Cycle ${cycle}: ${count(size, "giant tour")}`,
    working: spreadText(spread),
    text: `To be admitted, a child must differ from each in ${n(spacing, 1)} pairs of stops. That falls to 1 during the cycle.`,
  }),
  chained: ({ parents, kept, stops }) => ({
    title: "A child's giant tour",
    working: [`the parents cost ${parents.map((cost) => n(cost)).join(" and ")}`],
    text: `The first ${kept} of its ${stops} stops are one parent's. The other parent gives the order of the demand that is left. No vehicle could carry it all, so it must be cut.`,
  }),
  cut: ({ trip, of, nodes, load, length }, { document }) => ({
    title: `Cut off trip ${trip} of ${of}`,
    working: [`${count(nodes.length, "stop")}, length ${n(length)}`],
    checks: [{ holds: true, text: `load ${n(load)} ≤ ${n(document.capacity ?? load)}` }],
    text: "Split finds the cheapest cuts all at once, as a shortest path. That may leave room unused.",
    marks: { nodes },
  }),
  admitted: ({ cut, cost, searched, distance, spacing, refused, gain }, context) => ({
    title: "A child joins",
    working: [searched ? `${n(cut)} as cut, ${n(cost)} after local search` : `it costs ${n(cost)}`],
    checks: [
      {
        holds: distance >= spacing,
        text: `it differs in ${count(distance, "pair")} from the nearest member; ${n(spacing, 1)} are asked for`,
      },
      record(gain, context.cost),
    ],
    text: `It replaces a member of the worse half.${refused ? ` Before it, ${n(refused)} had been too like a member.` : ""}`,
  }),

  weighted: ({ weight, vehicles, distance, isRecord }) => ({
    title: `CWDTH with k = ${n(weight)}`,
    working: [`score = ${n(weight)} · distance + ${n(1 - weight)} · due time`, fleet(vehicles, distance)],
    checks: [{ holds: isRecord, text: isRecord ? "the best so far" : "no better than the best so far" }],
    text: "With a low k, vehicles rush to the most urgent customer. With a high k they go to the nearest, and wait or miss others.",
  }),
  relocated: ({ node, left, joined, change, freesVehicle }, { name }) => ({
    title: `Moved ${name(node)} between ${name(joined[0])} and ${name(joined[1])}`,
    working: [`the distance changes by ${n(change)}`],
    checks: [{ holds: true, text: "the load fits, and every window is still met" }],
    text: freesVehicle
      ? "Its old route is empty, which saves a vehicle."
      : "Of all moves of one customer, this gains most.",
    marks: { nodes: [node], removed: left.map((end) => [node, end]), added: joined.map((end) => [node, end]) },
  }),
  iterated: ({ iteration, kicks, vehicles, distance, excess, chance, isKept }) => ({
    title: `Iteration ${n(iteration)}`,
    working: [fleet(vehicles, distance), `objective ${percent(100 * excess, 2)} against the best`],
    checks: [
      {
        holds: isKept,
        text: `${excess < 0 ? "a new best" : isKept ? "kept" : "dropped"}${chance === null ? "" : `; its chance was ${n(100 * chance, 0)}%`}`,
      },
    ],
    text: `${count(kicks, "random move")} and a descent have led here.`,
  }),
};

function fleet(vehicles: number, distance: number): string {
  return `${count(vehicles, "vehicle")} × ${n(distance)} = ${n(vehicles * distance, 0)}`;
}
