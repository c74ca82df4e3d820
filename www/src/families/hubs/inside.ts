/** The steps within a generation or a move of the searches for hubs. */

import { costChange, type Explainers } from "../../explain/explanation.js";
import { count, number as n, signed } from "../../text/format.js";
import { standingOf } from "../../views/standing.js";

const MOST_MARKED = 8;

export const innerExplainers = {
  "hubs-priced": ({ node, hub, offers, of, taken }, { name }) => {
    const options = offers.map((offer) => ({ ...offer, standing: standingOf(offer.hub === taken, !offer.isAllowed) }));
    const [best] = options.filter(({ isAllowed }) => isAllowed);
    return {
      title: `Is there a better hub for ${name(node)} than ${name(hub)}?`,
      crumb: `hubs for ${name(node)}`,
      working: best && [
        `at hub ${name(best.hub)}: on its spoke ${signed(best.spoke)}`,
        `between the hubs ${signed(best.change - best.spoke)}`,
        `in all ${signed(best.change)}`,
      ],
      text: "Its flow travels along its spoke and then between the hubs, so the nearest hub need not be the cheapest.",
      marks: {
        nodes: [node],
        candidates: options.map(({ hub, change, standing }) => ({
          edge: [node, hub],
          label: signed(change),
          standing,
        })),
      },
      views: [
        {
          type: "bars",
          caption: `Change in cost if ${name(node)} goes to`,
          isSigned: true,
          more: of - offers.length,
          rows: options.map(({ hub, change, isAllowed, standing }) => ({
            label: `hub ${name(hub)}`,
            value: change,
            standing,
            note: isAllowed ? undefined : "cluster too large or small",
          })),
        },
      ],
    };
  },

  "members-priced": ({ hub, offers, of }, { name }) => ({
    title: `Would another node be a better hub than ${name(hub)}?`,
    crumb: `rivals of hub ${name(hub)}`,
    text: `${of === 1 ? "This" : "Each"} node of the cluster is costed as its hub. A good one is close both to the busy nodes and to the other hubs.`,
    marks: { nodes: [hub], notes: offers.map(({ node, change }) => ({ node, text: signed(change) })) },
    views: [
      {
        type: "bars",
        caption: "Change in cost if the hub is",
        isSigned: true,
        more: of - offers.length,
        rows: offers.map(({ node, change }, rank) => ({
          label: name(node),
          value: change,
          standing: standingOf(rank === 0),
        })),
      },
    ],
  }),

  "swaps-priced": ({ node, offers, of, isSample }, { name }) => ({
    title: `With whom could ${name(node)} swap hubs?`,
    crumb: `swaps for ${name(node)}`,
    text: `${isSample ? "A swap takes long to cost, so only a few random nodes of other clusters are tried." : "All nodes of other clusters are tried, since only the two spokes change."} The best is taken if it gains.`,
    marks: { nodes: [node], notes: offers.map(({ node, change }) => ({ node, text: signed(change) })) },
    views: [
      {
        type: "bars",
        caption: `Change in cost if ${name(node)} swaps with`,
        isSigned: true,
        more: of - offers.length,
        rows: offers.map(({ node, change }, rank) => ({
          label: name(node),
          value: change,
          standing: standingOf(rank === 0),
        })),
      },
    ],
  }),

  "nodes-exchanged": ({ swaps, moved, change }) => ({
    title: `A copy of the parent gets ${count(swaps, "random swap")}`,
    crumb: "mutation",
    working: [`the hub changes for ${count(moved.length, "node")}`, ...costChange(change)],
    text: "In each swap two nodes change places, hubs too. The parent is a local optimum, so only damage like this lets the local search find another.",
    // Marks on nearly every node would tell nothing.
    marks: { nodes: moved.length < MOST_MARKED ? moved : [] },
  }),

  "mutant-searched": ({ number, of, parent, mutated, searched, best, isRecord }) => ({
    title: `Mutant ${number} of ${of}`,
    crumb: `mutant ${number}`,
    ...(isRecord && { tone: "good" }),
    working: [`parent ${n(parent)}`, `after the swaps ${n(mutated)}`, `after local search ${n(searched)}`],
    checks: [{ holds: isRecord, text: `${isRecord ? "better" : "no better"} than the best so far, ${n(best)}` }],
    text: "Random swaps spoil a copy of the parent, and local search mends it. Often that leads straight back to the parent.",
  }),

  "parent-chosen": ({ parent, mutant, isReplaced, swaps, nextSwaps }) => ({
    title: isReplaced ? "The best mutant is the new parent" : "The parent stays",
    crumb: "selection",
    checks: [{ holds: isReplaced, text: `the best mutant costs ${n(mutant)}, and the parent ${n(parent)}` }],
    text: isReplaced
      ? `Mutations of ${count(swaps, "swap")} have worked, so the next generation gets as many.`
      : `With ${count(swaps, "swap")} nothing better was found. The next mutants get ${nextSwaps}, and stay closer to the parent.`,
  }),

  "hub-moved": ({ from, to, change }, { name }) => ({
    title: from === to ? `Hub ${name(from)} stays` : `Hub ${name(from)} changes places with ${name(to)}`,
    crumb: "hub move",
    working: costChange(change),
    text: "Both are drawn at random. Local search only moves a hub within its cluster, so this is how one gets to another region.",
    marks: { nodes: [from, to] },
  }),
} satisfies Explainers;
