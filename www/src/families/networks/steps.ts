/** The steps of the solvers for prize-collecting networks. */

import { costChange, type Explainers, record } from "../../explain/explanation.js";
import { spreadText } from "../../explain/spread.js";
import { count, number as n } from "../../text/format.js";
import { controlsView } from "./controls.js";

export const explainers = {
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
    working: removed.length ? costChange(change) : undefined,
    text: "A branch stays only if its prizes are worth more than its edges, and it holds no vital customer.",
    marks: { removed },
  }),
  opened: ({ removed, change }) => ({
    title: "Cut a ring open",
    working: costChange(change),
    text: `Without ${count(removed.length, "edge")}, each vital customer that is left still has two paths.`,
    marks: { removed },
  }),
  adapted: ({ generation, spread, controls, step, plain, gain }, { cost }) => ({
    title: `Generation ${n(generation)}`,
    crumb: `generation ${n(generation)}`,
    working: spreadText(spread),
    checks: [record(gain, cost)],
    text: `Each child is a setting of the heuristic's controls, rated by the mean cost of its runs. With the defaults, the network costs ${n(plain)}. A mutation now moves a control by about ${n(step)}.`,
    views: [controlsView("The controls that built the best network", controls)],
  }),
  "adapted-to-set": ({ generation, instances, spread, controls, fitness, step, plain }) => ({
    title: `Generation ${n(generation)}`,
    crumb: `generation ${n(generation)}`,
    working: spreadText(spread),
    checks: [{ holds: fitness < plain, text: `the fittest so far has ${n(fitness)}, and the defaults ${n(plain)}` }],
    text: `Each child is rated by its mean cost on ${count(instances, "instance")}, weighted so that small ones count as much as large ones. The map shows the best network on the first. A mutation now moves a control by about ${n(step)}.`,
    views: [controlsView("The fittest controls for the whole set", controls)],
  }),
} satisfies Explainers;
