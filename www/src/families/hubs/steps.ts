/** The steps of the solvers that choose hubs. */

import { costChange, type Explainers, record } from "../../explain/explanation.js";
import { spreadText } from "../../explain/spread.js";
import { count } from "../../text/format.js";

export const explainers = {
  dealt: ({ hubs }) => ({
    title: `${count(hubs.length, "hub")} at random`,
    text: "Each other node is tied to the nearest of them, as far as the limits on a cluster’s size allow. That is a poor solution, but one to start from.",
    marks: { nodes: hubs },
  }),
  reassigned: ({ node, from, to, change }, { name }) => ({
    title: `Tied ${name(node)} to hub ${name(to)}`,
    working: costChange(change),
    text: "Of all hubs, its flow costs least through this one.",
    marks: { nodes: [node], removed: [[node, from]], added: [[node, to]] },
  }),
  swapped: ({ nodes, change }, { name }) => ({
    title: `${nodes.map(name).join(" and ")} swap hubs`,
    working: costChange(change),
    text: "Both hubs keep their number of nodes.",
    marks: { nodes },
  }),
  promoted: ({ node, insteadOf, change }, { name }) => ({
    title: `${name(node)} replaces hub ${name(insteadOf)}`,
    working: costChange(change),
    text: "It lies better than the old hub between the cluster's nodes and the other hubs. The whole cluster is now tied to it.",
    marks: { nodes: [node, insteadOf] },
  }),
  mutated: ({ generation, swaps, spread, gain, idle }, { cost }) => ({
    title: `Generation ${generation}`,
    crumb: `generation ${generation}`,
    working: spreadText(spread),
    checks: [record(gain, cost)],
    text: `Each mutant had ${count(swaps, "random swap")}, and then a local search.${idle ? ` After ${count(idle, "generation")} without gain, the next get fewer.` : ""}`,
  }),
} satisfies Explainers;
