/** The steps of the solvers for tours. */

import { type Explainers, record } from "../../explain/explanation.js";
import { number as n } from "../../text/format.js";

export const explainers = {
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
    crumb: "exchange",
    working: ["gain = the old edges − the new", `= ${n(a)} + ${n(b)} − ${n(c)} − ${n(d)} = ${n(a + b - c - d)}`],
    text: "This is a 2-opt move. The path between the two edges is now travelled the other way.",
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
    crumb: `iteration ${n(iteration)}`,
    working: [
      `shortest tour ${n(shortest)}, mean ${n(mean)}`,
      `pheromone on an edge that never got any: ${n(untrodden, 4)}`,
    ],
    checks: iteration > 1 ? [record(gain, cost)] : [],
    text: `Each ant has built a tour. The best tour's edges get pheromone, which draws later ants, and all others lose some. ${n(100 * shared, 0)}% of that tour's edges are in the minimum spanning tree.`,
  }),
} satisfies Explainers;
