/** The steps of the solvers for connected facility location. */

import { costChange, type Explainers, record } from "../../explain/explanation.js";
import { count } from "../../text/format.js";

export const explainers = {
  sited: ({ drawn }) => ({
    title: `${count(drawn.length, "facility")} at random`,
    crumb: "first solution",
    text: "Shortest paths join the choice to the root, and each customer goes to its cheapest facility. A facility that does not pay is closed again.",
    marks: { nodes: drawn },
  }),
  flipped: ({ node, isAdded, isFacility, change, tried, tabu, tenure, gain }, { name, cost }) => ({
    title: isFacility
      ? `${isAdded ? "Opened" : "Closed"} ${name(node)}`
      : `${isAdded ? "Led the tree through" : "Gave up the fork at"} ${name(node)}`,
    working: [...costChange(change), `tabu: ${tabu.map(name).join(", ") || "none"}`],
    checks: [record(gain, cost)],
    text: `It is the best of ${count(tried, "flip")}, and may not be undone for ${count(tenure, "iteration")}.`,
    marks: { nodes: [node] },
  }),
  shaken: ({ nodes, change, idle }) => ({
    title: `A shake: ${count(nodes.length, "random flip")}`,
    crumb: "shake",
    working: costChange(change),
    text: `No flip gains here, so several are made at random. That is attempt ${idle} since the last new best.`,
    marks: { nodes },
  }),
} satisfies Explainers;
