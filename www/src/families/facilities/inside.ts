/** The steps within an iteration or a move of the searches for connected facilities. */

import { costChange, type Explainers } from "../../explain/explanation.js";
import { count, number as n, signed } from "../../text/format.js";
import { standingOf } from "../../views/standing.js";

export const innerExplainers = {
  "flips-listed": ({ free, tabu }, { name }) => ({
    title: `${count(free.length, "node")} may be flipped`,
    crumb: "candidates",
    checks: tabu.map(({ node, wait }) => ({
      holds: false,
      text: `${name(node)} was flipped lately, and is tabu for ${count(wait, "more iteration")}`,
    })),
    text: `The search chooses which nodes the tree must reach. A flip adds one ringed node to that choice, or drops it. Each flip is costed next, and the best is made. ${
      tabu.length ? "Without the tabu, the search could go back and forth between two solutions." : "None is tabu now."
    }`,
    marks: {
      nodes: free,
      culprits: tabu.map(({ node }) => node),
      notes: tabu.map(({ node }) => ({ node, text: "tabu" })),
    },
  }),

  "flip-priced": ({ node, isAdded, isFacility, change }, { name }) => {
    const verb = isFacility ? (isAdded ? "open" : "close") : isAdded ? "fork at" : "no fork at";
    return {
      title: `Try: ${verb} ${name(node)}`,
      crumb: `${verb} ${name(node)}`,
      working: change === null ? undefined : costChange(change),
      text: `${isFacility ? "" : `Node ${name(node)} is a junction: it serves nobody, but a tree that forks there can be shorter. `}${
        change === null
          ? `The network is built anew, and this flip does not last: ${isAdded ? "the node does not pay, and drops out again" : "the network cannot do without the node"}.`
          : "The whole network is built anew for the changed choice. Nothing is decided until every flip is costed."
      }`,
      maps: [{ marks: { nodes: [node] } }, { caption: "With the flip", marks: { nodes: [node] } }],
    };
  },

  "flips-compared": ({ flips, of, taken }, { name }) => ({
    title: taken === null ? "No flip gains" : `The best flip is at ${name(taken)}`,
    crumb: "comparison",
    tone: taken === null ? "bad" : "good",
    text:
      taken === null
        ? "Every flip that is allowed costs more, or changes nothing. The search is stuck, so a shake follows."
        : "It is made, and the node is tabu for the next few iterations.",
    marks: {
      nodes: taken === null ? [] : [taken],
      notes: flips.map(({ node, change }) => ({ node, text: signed(change) })),
    },
    views: flips.length
      ? [
          {
            type: "bars",
            caption: "Change in cost",
            isSigned: true,
            more: of - flips.length,
            rows: flips.map(({ node, change }) => ({
              label: `flip ${name(node)}`,
              value: change,
              standing: standingOf(node === taken),
            })),
          },
        ]
      : [],
  }),

  "choice-shaken": ({ entered, left, after }, { name }) => ({
    title: "Random flips change the choice",
    crumb: "shake",
    working: [`in: ${entered.map(name).join(", ") || "none"}`, `out: ${left.map(name).join(", ") || "none"}`],
    text: `${after === null ? "" : `They come on top of the least bad flip, at ${name(after)}. `}Together they can reach a solution that no single flip does. The network is built anew for this choice.`,
    marks: {
      nodes: [...entered, ...left],
      notes: [...entered.map((node) => ({ node, text: "in" })), ...left.map((node) => ({ node, text: "out" }))],
    },
  }),

  "choice-joined": ({ chosen, passed, tree, opening }, { name }) => ({
    title: chosen.length
      ? `A tree joins ${count(chosen.length, "chosen node")} to the root`
      : "Only the root is chosen",
    crumb: "tree",
    working: [`the tree's edges cost ${n(tree)}`, `opening the facilities costs ${n(opening)}`],
    text: `The tree grows from the root, each time by a shortest path to the nearest chosen node that it lacks.${
      passed.length ? ` Facilities on the way are opened too, for now: ${passed.map(name).join(", ")}.` : ""
    }`,
    marks: { nodes: chosen },
  }),

  "customers-assigned": ({ customers, service }) => ({
    title: `${count(customers, "customer")} served`,
    crumb: "service",
    working: [`serving them costs ${n(service)}`],
    text: "Each takes the open facility that is cheapest for it. Next, each facility must show that it pays.",
  }),

  "facility-weighed": ({ facility, opening, branch, customers, extra, isClosed }, { name }) => ({
    title: `Facility ${name(facility)} ${isClosed ? "does not pay, and closes" : "stays open"}`,
    crumb: `facility ${name(facility)}`,
    working: ["closing saves its opening + its own branch", `= ${n(opening)} + ${n(branch)} = ${n(opening + branch)}`],
    checks: [
      {
        holds: !isClosed,
        text: !customers
          ? "it has no customers"
          : extra === null
            ? "its customers have nowhere else to go"
            : `its ${count(customers, "customer")} would pay ${isClosed ? "only " : ""}${n(extra)} more elsewhere`,
      },
    ],
    text: "A facility stays only if its customers would lose more than closing it saves.",
    marks: { nodes: [facility] },
  }),

  "dead-end-cut": ({ node }, { name }) => ({
    title: `The branch to ${name(node)} is cut`,
    crumb: "dead end",
    text: "It leads to no open facility, so it would cost without serving anyone.",
    marks: { nodes: [node] },
  }),
} satisfies Explainers;
