/** The steps within those that exchange edges of a tour: 2-opt, the double bridge and Lin-Kernighan. */

import type { Context, Explainers } from "../../explain/explanation.js";
import type { Edge } from "../../state/edges.js";
import { count, number as n, signed } from "../../text/format.js";
import { standingOf } from "../../views/standing.js";

function edgeList(edges: readonly Edge[], { name }: Context): string {
  return edges.map((edge) => edge.map(name).join("–")).join(", ");
}

export const exchangeExplainers = {
  "city-examined": ({ city, moves, of, isImproving }, context) => {
    const { name } = context;
    const options = moves.map((move, rank) => ({ ...move, standing: standingOf(isImproving && rank === 0) }));
    return {
      title: `City ${name(city)}: ${isImproving ? "an exchange gains" : "no exchange gains"}`,
      crumb: `city ${name(city)}`,
      text: of
        ? `Each candidate gives ${name(city)} a shorter edge than one that it has. That forces a second new edge, which may cost more than the first saves.`
        : "No other city is nearer to it than its two neighbours on the tour, so there is nothing to try here.",
      marks: {
        nodes: [city],
        candidates: options.map(({ into: [edge, other], change, standing }, rank) => ({
          edge,
          also: rank === 0 ? [other] : [],
          label: signed(change),
          standing,
        })),
      },
      views: of
        ? [
            {
              type: "bars",
              caption: "Change in length, by the two new edges",
              isSigned: true,
              more: of - moves.length,
              rows: options.map(({ into, out, change, standing }) => ({
                label: edgeList(into, context),
                value: change,
                standing,
                note: `for ${edgeList(out, context)}`,
              })),
            },
          ]
        : [],
    };
  },

  bridged: ({ out, into, change }, context) => ({
    title: "A double bridge",
    crumb: "double bridge",
    working: [`out: ${edgeList(out, context)}`, `in: ${edgeList(into, context)}`, `length ${signed(change)}`],
    text: "Four edges are cut at random, and two of the paths change places. That does harm on purpose, of a kind that a single 2-opt move cannot take back.",
    marks: { removed: out, added: into },
  }),

  "chain-applied": ({ city, links, out, into, gain }, context) => ({
    title: `A chain of ${count(links, "exchange")} gains ${n(gain)}`,
    crumb: `chain from ${context.name(city)}`,
    working: [`out: ${edgeList(out, context)}`, `in: ${edgeList(into, context)}`],
    text: `Lin-Kernighan cuts an edge at ${context.name(city)}, and makes one 2-opt move after another from there. It keeps them up to the shortest tour on the way.`,
    marks: { nodes: [city], removed: out, added: into },
  }),

  "chain-extended": ({ link, of, exchange: { out, into, change }, total }, context) => ({
    title: `Exchange ${link} of ${of}`,
    crumb: `exchange ${link}`,
    working: [
      `${edgeList(into, context)} for ${edgeList(out, context)}: ${signed(change)}`,
      `the chain so far: ${signed(total)}`,
    ],
    text:
      link === of
        ? "Here the tour is at its shortest, so the chain ends."
        : `${change > 0 ? "Plain 2-opt would refuse this move. " : ""}The edge ${edgeList([into[1]], context)} only closes the tour for now, and the next exchange cuts it.`,
    marks: { nodes: [out[0][1]], removed: out, added: into },
  }),

  "bridge-repaid": ({ gain }) => ({
    title: "The tour is as long as before",
    crumb: "end",
    working: [`the chains have gained ${n(gain)}, which is what the double bridge added`],
    text: "That nearly always means that they have taken the double bridge back, so the search tries no further chains here.",
  }),

  "chains-exhausted": ({ cities, gain }) => ({
    title: gain > 0 ? "No further chain gains" : "No chain gains",
    crumb: "end of the chains",
    working: gain > 0 ? [`the chains have gained ${n(gain)}`] : undefined,
    text: `Lin-Kernighan has started from ${count(cities, "city")}: only where the tour has changed, or is yet to be tried.`,
  }),

  "paths-rejoined": ({ city, out, into, gain }, { name }) => {
    const arrows = (edges: readonly Edge[]) => edges.map((edge) => edge.map(name).join("→")).join(", ");
    const isSwap = out.length > 2;
    return {
      title: `${isSwap ? "Two paths swap places" : "A path is reversed"}, which gains ${n(gain)}`,
      crumb: `${isSwap ? "swap" : "reversal"} at ${name(city)}`,
      working: [`out: ${arrows(out)}`, `in: ${arrows(into)}`],
      text: isSwap
        ? "Three edges are cut, and the two paths between them change places. No path is turned round, so each keeps its length."
        : "Two edges are cut, and the path between them is driven backwards. The gain counts what that does to its length.",
      marks: { nodes: [city], removed: out, added: into },
    };
  },

  "rejoining-exhausted": ({ cities, gain }) => ({
    title: gain > 0 ? "No further move gains" : "No move gains",
    crumb: "end of the descent",
    working: gain > 0 ? [`the moves have gained ${n(gain)}`] : undefined,
    text: `It has looked from ${count(cities, "city")}: only where the tour has changed, or is yet to be tried.`,
  }),
} satisfies Explainers;
