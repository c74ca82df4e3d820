/** The steps that make the first members, and the moves of the local search. */

import { costChange, type Explainers } from "../../explain/explanation.js";
import type { Edge } from "../../state/edges.js";
import { count, number as n } from "../../text/format.js";
import type { Origin, Slice, TripOperator } from "../../wasm/branchline.js";
import { cellOf, cutsOf } from "./strips.js";

const ORIGINS: Record<Origin, string> = {
  savings: "The savings heuristic builds them, and splits no delivery.",
  sweep:
    "The sweep builds them: it goes round the depot, and begins a new trip when the next customer does not fit whole. Each trip is then put in order by 2-opt.",
  random:
    "The customers are taken in a random order, and one vehicle after another is filled to the brim, which splits a few deliveries.",
};

const OPERATORS: Record<TripOperator, [name: string, text: string]> = {
  relocate: ["Relocate", "One stop, or two in a row, move to another place."],
  swap: ["Swap", "One or two stops change places with one or two others."],
  "two-opt": ["2-opt", "A stretch of one trip is driven the other way round."],
  "two-opt-star": ["2-opt*", "Two trips are cut in two, and the halves are joined the other way."],
  "splitting-swap": [
    "Swap with a split",
    "Two trips exchange equal amounts, so their loads stay. The larger delivery is then made by both.",
  ],
  "k-split": [
    "Deliver anew",
    "A customer leaves all its trips, and is served where that is cheapest, in parts if need be.",
  ],
};

/** The legs of some trips that others lack. */
function legsOnlyIn(trips: Slice[][], others: Slice[][], depot: number): Edge[] {
  const legs = (all: Slice[][]) =>
    all.flatMap((stops) =>
      [...stops, undefined].map((stop, place): Edge => [stops[place - 1]?.node ?? depot, stop?.node ?? depot]),
    );
  const key = (edge: Edge) => `${Math.min(...edge)} ${Math.max(...edge)}`;
  const known = new Set(legs(others).map(key));
  return legs(trips).filter((edge) => edge[0] !== edge[1] && !known.has(key(edge)));
}

export const improvementExplainers = {
  "population-renewed": ({ cycle, dropped }) => ({
    title: `Cycle ${cycle} keeps only the best member`,
    crumb: "renewal",
    text: `By now the members are much alike. The other ${n(dropped)} give way to new ones, which bring other material to cross.`,
  }),

  "founder-built": ({ origin, trips, fullTrips }) => ({
    title: `${count(trips + fullTrips, "trip")} to start from`,
    crumb: origin,
    text: `${ORIGINS[origin]}${fullTrips ? ` ${n(fullTrips)} of them take a full load to one customer, and never change.` : ""}`,
  }),

  "founder-added": ({ number, of, built, improved }) => ({
    title: `Member ${number} of ${of}`,
    crumb: `member ${number}`,
    working:
      improved < built ? [`as built ${n(built)}`, `after local search ${n(improved)}`] : [`it costs ${n(built)}`],
    text: "Each first member is built by a simple rule. Even a poor one is of use: it brings other neighbours to cross.",
  }),

  "founder-refused": ({ twin }) => ({
    title: `A copy of member ${twin + 1} is dropped`,
    crumb: "copy",
    tone: "bad",
    text: "The same stops follow each other in both giant tours, so it would bring nothing new to cross. A random one is built instead.",
  }),

  "trips-improved": ({ operator, node, before, after, change }, context) => {
    const [name, text] = OPERATORS[operator];
    const depot = context.document.depot ?? 0;
    const strip = (label: string, trips: Slice[][]) => {
      const stops = trips.flat();
      return {
        label,
        cuts: cutsOf(stops),
        cells: stops.map((stop) => ({ ...cellOf(stop, context), tint: stop.group })),
      };
    };
    return {
      title: `${name}, at ${context.name(node)}`,
      crumb: name.toLowerCase(),
      working: costChange(change),
      text: `${text} The local search makes the first move that it finds to gain.`,
      marks: { nodes: [node], removed: legsOnlyIn(before, after, depot), added: legsOnlyIn(after, before, depot) },
      views: [
        {
          type: "strips",
          caption: "The trips that change: each customer over its amount",
          rows: [strip("Before", before), strip("After", after)],
          focus: [before.flat().findIndex((stop) => stop.node === node)],
        },
      ],
    };
  },
} satisfies Explainers;
