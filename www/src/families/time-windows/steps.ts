/** The steps of the solvers for time windows. */

import type { Explainers } from "../../explain/explanation.js";
import { count, number as n, percent } from "../../text/format.js";

export const explainers = {
  weighted: ({ weight, vehicles, distance, isRecord }) => ({
    title: `Near or urgent, with k = ${n(weight)}`,
    crumb: `pass with k = ${n(weight)}`,
    working: [`score = ${n(weight)} · distance + ${n(1 - weight)} · due time`, fleet(vehicles, distance)],
    checks: [{ holds: isRecord, text: isRecord ? "the best so far" : "no better than the best so far" }],
    text: "With a low k, vehicles rush to the most urgent customer. With a high k they go to the nearest, and wait or miss others.",
  }),
  relocated: ({ node, left, joined, change, freesVehicle }, { name }) => ({
    title: `Moved ${name(node)} between ${name(joined[0])} and ${name(joined[1])}`,
    crumb: `move of ${name(node)}`,
    working: [`the distance changes by ${n(change)}`],
    checks: [{ holds: true, text: "the load fits, and every window is still met" }],
    text: freesVehicle
      ? "Its old route is empty, which saves a vehicle."
      : "Of all moves of one customer, this gains most.",
    marks: { nodes: [node], removed: left.map((end) => [node, end]), added: joined.map((end) => [node, end]) },
  }),
  iterated: ({ iteration, kicks, vehicles, distance, excess, chance, isKept }) => ({
    title: `Iteration ${n(iteration)}`,
    crumb: `iteration ${n(iteration)}`,
    working: [fleet(vehicles, distance), `objective ${percent(100 * excess, 2)} against the best`],
    checks: [
      {
        holds: isKept,
        text: `${excess < 0 ? "a new best" : isKept ? "kept" : "dropped"}${chance === null ? "" : `; its chance was ${n(100 * chance, 0)}%`}`,
      },
    ],
    text: `${count(kicks, "random move")} and a descent have led here.`,
  }),
} satisfies Explainers;

function fleet(vehicles: number, distance: number): string {
  return `${count(vehicles, "vehicle")} × ${n(distance)} = ${n(vehicles * distance, 0)}`;
}
