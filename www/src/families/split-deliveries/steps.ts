/** The steps of the solvers for split deliveries. */

import { type Explainers, record } from "../../explain/explanation.js";
import { spreadText } from "../../explain/spread.js";
import { count, number as n } from "../../text/format.js";

export const explainers = {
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
    crumb: `cycle ${cycle}`,
    working: spreadText(spread),
    text: `The population is ${count(size, "solution")}, each kept as a giant tour. To keep them varied, a child that is no new best may join only if it differs from every member that stays in ${count(Math.ceil(spacing), "pair")} of neighbouring stops. That falls to 1 during the cycle.`,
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
    text: "The giant tour is cut into trips that each fit a vehicle. Of all ways to cut it, the cheapest is taken, even if that leaves room unused.",
    marks: { nodes },
  }),
  admitted: ({ cut, cost, searched, distance, spacing, refused, gain }, context) => ({
    title: "A child joins",
    crumb: "admission",
    working: [searched ? `${n(cut)} as cut, ${n(cost)} after local search` : `it costs ${n(cost)}`],
    checks: [
      {
        holds: distance >= spacing,
        text: `it differs in ${count(distance, "pair")} of neighbouring stops from the member most like it, and needs ${Math.ceil(spacing)}`,
      },
      record(gain, context.cost),
    ],
    text: `It replaces a member of the worse half.${refused ? ` Before it, ${n(refused)} had been too like a member.` : ""}`,
  }),
} satisfies Explainers;
