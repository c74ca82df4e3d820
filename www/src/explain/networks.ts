/** The steps of the solvers for hubs, facilities and prize-collecting networks. */

import { count, number as n } from "../format.js";
import type { FacilityFact, HubFact, NetworkFact } from "../wasm/branchline.js";
import { type Explainers, record } from "./explanation.js";
import { spreadText } from "./search.js";

const SORTS = ["chance", "prize", "distance", "efficiency"];

const changed = (change: number) => [`the cost ${change > 0 ? "rises" : "falls"} by ${n(Math.abs(change))}`];

export const networks: Explainers<HubFact | FacilityFact | NetworkFact> = {
  dealt: ({ hubs }) => ({
    title: `${count(hubs.length, "hub")} at random`,
    text: "The other nodes are dealt out among them. Local search now mends one thing at a time.",
    marks: { nodes: hubs },
  }),
  reassigned: ({ node, from, to, change }, { name }) => ({
    title: `Tied ${name(node)} to hub ${name(to)}`,
    working: changed(change),
    text: `That counts its spoke, and the ways of its flow between the hubs. The best hub need not be the nearest.`,
    marks: { nodes: [node], removed: [[node, from]], added: [[node, to]] },
  }),
  swapped: ({ nodes, change }, { name }) => ({
    title: `${nodes.map(name).join(" and ")} swap hubs`,
    working: changed(change),
    text: "Both hubs keep their number of nodes.",
    marks: { nodes },
  }),
  promoted: ({ node, insteadOf, change }, { name }) => ({
    title: `${name(node)} replaces hub ${name(insteadOf)}`,
    working: changed(change),
    text: "Of this hub's nodes, it lies best between the others and the other hubs.",
    marks: { nodes: [node, insteadOf] },
  }),
  mutated: ({ generation, swaps, spread, gain, idle }, { cost }) => ({
    title: `Generation ${generation}`,
    working: spreadText(spread),
    checks: [record(gain, cost)],
    text: `Each mutant had ${count(swaps, "random swap")}, and then a local search.${idle ? ` After ${count(idle, "generation")} without gain, the next get fewer.` : ""}`,
  }),

  sited: ({ drawn }) => ({
    title: `${count(drawn.length, "facility")} at random`,
    text: "Shortest paths join the choice to the root, and each customer goes to its cheapest facility. One that does not pay is peeled off.",
    marks: { nodes: drawn },
  }),
  flipped: ({ node, isAdded, isFacility, change, tried, tabu, tenure, gain }, { name, cost }) => ({
    title: isFacility
      ? `${isAdded ? "Opened" : "Closed"} ${name(node)}`
      : `${isAdded ? "Led the tree through" : "Gave up the fork at"} ${name(node)}`,
    working: [...changed(change), `tabu: ${tabu.map(name).join(", ") || "none"}`],
    checks: [record(gain, cost)],
    text: `It is the best of ${count(tried, "flip")}, and may not be undone for ${count(tenure, "iteration")}.`,
    marks: { nodes: [node] },
  }),
  shaken: ({ nodes, change, idle }) => ({
    title: `Shook ${count(nodes.length, "node")}`,
    working: changed(change),
    text: `No flip gains here, so several are made at random. That is attempt ${idle} since the last new best.`,
    marks: { nodes },
  }),

  chose: ({ nodes, of }) => ({
    title: `Chose ${nodes.length} of ${count(of, "customer")}`,
    text: "The network is built to reach them all. Whether each one pays is asked afterwards.",
    marks: { nodes },
  }),
  linked: ({ ends, path, length }, { name }) => ({
    title: `Linked ${ends.map(name).join(" and ")}`,
    working: [`the new edges cost ${n(length)}`],
    text: "It is the shortest path between two parts that are not yet joined.",
    marks: { nodes: ends, added: path },
  }),
  doubled: ({ node, path, added }, { name }) => ({
    title: `${path.length ? "A" : "No"} second path for ${name(node)}`,
    working: path.length ? [`the new edges cost ${n(added)}`] : undefined,
    text: path.length
      ? "It shares no node with the first, and uses what is built at no cost. Together they make a ring through the root."
      : "Every other way to the root meets the first, so this customer will be left out.",
    marks: { nodes: [node], added: path },
  }),
  pruned: ({ removed, change }) => ({
    title: removed.length ? `Pruned ${count(removed.length, "edge")}` : "Nothing to prune",
    working: removed.length ? changed(change) : undefined,
    text: "A branch stays only if its prizes are worth more than its edges, and it holds no vital customer.",
    marks: { removed },
  }),
  opened: ({ removed, change }) => ({
    title: "Cut a ring open",
    working: changed(change),
    text: `Without ${count(removed.length, "edge")}, each vital customer that is left still has two paths.`,
    marks: { removed },
  }),
  adapted: ({ generation, spread, controls, step, plain, gain }, { cost }) => {
    const pair = (first: number, word = (value: number) => n(value, 2)) =>
      controls
        .slice(first, first + 2)
        .map(word)
        .join(", ");
    return {
      title: `Generation ${n(generation)}`,
      working: [
        ...spreadText(spread),
        `choose ${pair(0)} by ${pair(2, (sort) => SORTS[sort] ?? "")}`,
        `balance ${pair(4)}, order ${pair(6)}`,
      ],
      checks: [record(gain, cost)],
      text: `Those controls built the best network. With the defaults, it costs ${n(plain)}. The parents mutate by about ${n(step)}.`,
    };
  },
};
