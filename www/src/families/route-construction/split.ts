/** The steps of route first, cluster second. */

import { breachText } from "../../explain/breach.js";
import type { Context, Explainers } from "../../explain/explanation.js";
import { count, number as n } from "../../text/format.js";
import { standingOf } from "../../views/standing.js";
import type { Cell, Strip } from "../../views/strips/strips.js";

const LONGEST_TOUR_TOLD = 32;

/** The first `served` customers have the colours of their routes, which begin at `starts`. */
function tourStrip(tour: readonly number[], starts: readonly number[], served: number, context: Context): Strip {
  const cell = (node: number, place: number): Cell => ({
    text: context.name(node),
    detail: n(context.document.demands?.[node] ?? 0, 1),
    tint: place < served ? starts.findLastIndex((start) => start <= place) : undefined,
  });
  return { label: "Giant tour", note: "with demands", cells: tour.map(cell), cuts: starts.slice(1) };
}

export const splitExplainers = {
  "giant-tour-made": ({ tour, length, isImproved }, context) => ({
    title: "The giant tour",
    working: [...(tour.length > LONGEST_TOUR_TOLD ? [] : [tour.map(context.name).join(" – ")]), `length ${n(length)}`],
    text: `The nearest neighbour rule makes it${isImproved ? ", and 2-opt shortens it" : ""}. It ignores the capacity. From now on the order is fixed, and the only question is where a vehicle goes home.`,
    views: [{ type: "strips", rows: [tourStrip(tour, [], 0, context)] }],
  }),

  "split-labelled": ({ tour, end, labels, starts, options, of, breach }, context) => {
    const name = (place: number) => context.name(tour[place] ?? 0);
    const stretch = (start: number) => (start === end - 1 ? name(start) : `${name(start)} to ${name(end - 1)}`);
    const { start = 0, before = 0, length = 0 } = options[0] ?? {};
    const labelCell = (label: number, place: number): Cell => ({
      text: n(label, label < 100 ? 1 : 0),
      role: place === end - 1 ? "changed" : place === start - 1 ? "good" : undefined,
      tip: `Serving all up to ${name(place)} costs ${n(label)}`,
    });
    return {
      title: `The label of ${name(end - 1)}: ${n(before + length)}`,
      tone: "good",
      working: [
        `${start > 0 ? `label of ${name(start - 1)}` : "nothing before"} + a route for ${stretch(start)}`,
        `= ${n(before)} + ${n(length)} = ${n(before + length)}`,
      ],
      text: [
        `Each way to start the last route is an arc of a shortest path to ${name(end - 1)}.`,
        of > 1 ? `This is the cheapest of ${n(of)}.` : "Here there is only one.",
        breach ? `A longer route does not fit: ${breachText(breach, context)}.` : "",
      ].join(" "),
      marks: { nodes: [tour[end - 1] ?? 0] },
      views: [
        {
          type: "strips",
          focus: [end - 1, Math.max(0, start - 1)],
          rows: [
            { ...tourStrip(tour, starts, end, context), cursor: end - 1 },
            { label: "Label", note: "least cost so far", cells: labels.map(labelCell) },
          ],
        },
        {
          type: "bars",
          caption: "Cost, if the last route serves",
          more: of - options.length,
          rows: options.map((option, rank) => ({
            label: stretch(option.start),
            value: option.before + option.length,
            standing: standingOf(rank === 0),
            note: `${n(option.before)} + ${n(option.length)}`,
          })),
        },
      ],
    };
  },

  "split-traced": ({ tour, starts, loads, lengths }, context) => ({
    title: `The split makes ${count(starts.length, "route")}`,
    tone: "good",
    working:
      lengths.length > 8 ? undefined : [`${lengths.map((length) => n(length)).join(" + ") || 0} = ${n(context.cost)}`],
    text: "The last label names the start of its route, the label before that names the next, and so on back to the depot. No other way to cut this tour is cheaper, though another tour may split better.",
    views: [
      {
        type: "strips",
        rows: [
          {
            ...tourStrip(tour, starts, tour.length, context),
            brackets: starts.map((first, route) => ({
              first,
              last: (starts[route + 1] ?? tour.length) - 1,
              label: `load ${n(loads[route] ?? 0)}`,
            })),
          },
        ],
      },
    ],
  }),
} satisfies Explainers;
