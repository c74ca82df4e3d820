/** The steps from two parents to a child's trips, and the verdict on it. */

import type { Explainers, Explanation } from "../../explain/explanation.js";
import { count, number as n } from "../../text/format.js";
import { standingOf } from "../../views/standing.js";
import type { Admission, Slice } from "../../wasm/branchline.js";
import { cellOf, cutsOf } from "./strips.js";

function judgement({ child, best, distance, spacing, victim, replaces }: Admission): Omit<Explanation, "title"> {
  const isRecord = child < best - 1e-11 * best;
  const isUnlike = distance >= spacing;
  return {
    tone: replaces === null ? "bad" : "good",
    checks: [
      { holds: isRecord, text: `at ${n(child)} it is ${isRecord ? "better" : "no better"} than the best, ${n(best)}` },
      {
        holds: isUnlike,
        text: `it differs from the member most like it in ${count(distance, "pair")} of neighbouring stops, and needs ${Math.ceil(spacing)}`,
      },
    ],
    text:
      replaces === null
        ? `It needs one of the two. Near copies would soon fill the small population, and leave nothing new to cross. Member ${victim + 1}, which it would have replaced, does not count.`
        : `One of the two is enough. It replaces member ${replaces + 1}, which was drawn from the worse half beforehand, and does not count in the test.`,
  };
}

export const childExplainers = {
  "parents-picked": ({ costs, tournaments }) => ({
    title: "Two tournaments pick the parents",
    crumb: "parents",
    working: tournaments.map(([winner, loser], index) =>
      winner === loser
        ? `parent ${index + 1}: member ${winner + 1} is drawn twice`
        : `parent ${index + 1}: member ${winner + 1} beats member ${loser + 1}`,
    ),
    text: "Each time two members are drawn, and the cheaper wins. So good members breed more often, but not only they.",
    views: [
      {
        type: "bars",
        caption: "The members' costs",
        rows: costs.map((value, rank) => {
          const parent = tournaments.findIndex(([winner]) => winner === rank);
          const note = parent < 0 ? undefined : `parent ${parent + 1}`;
          return { label: `member ${rank + 1}`, value, standing: standingOf(parent >= 0), note };
        }),
      },
    ],
  }),

  "tours-crossed": ({ parents: [first, second], cut, child }, context) => {
    const inherited = new Set(child.slice(cut).map(({ node }) => node));
    const strip = (
      label: string,
      stops: readonly Slice[],
      role: (stop: Slice, place: number) => "first" | "second" | "faded",
    ) => ({
      label,
      cuts: [cut],
      cells: stops.map((stop, place) => ({ ...cellOf(stop, context), role: role(stop, place) })),
    });
    return {
      title: `Crossover after stop ${cut}`,
      crumb: "crossover",
      text: "The child copies parent 1's giant tour up to a random cut. It then reads parent 2's from the cut onwards and round again, and takes each delivery that is still missing.",
      maps: [undefined, undefined, { caption: "Child, uncut" }],
      views: [
        {
          type: "strips",
          caption: "Giant tours: each customer over its amount",
          rows: [
            strip("Parent 1", first, (_, place) => (place < cut ? "first" : "faded")),
            strip("Parent 2", second, ({ node }) => (inherited.has(node) ? "second" : "faded")),
            strip("Child", child, (_, place) => (place < cut ? "first" : "second")),
          ],
          legend: { first: "from parent 1", second: "from parent 2", faded: "not used" },
        },
      ],
    };
  },

  "prefix-served": ({ stops, end, options, of }, context) => {
    const node = (place: number) => stops[place]?.node ?? 0;
    const [best] = options;
    return {
      title: `The cheapest way to serve ${end === 1 ? "the first stop" : `the first ${end} stops`}`,
      crumb: `up to stop ${end}`,
      working: best && [
        "the stops before the last trip + that trip",
        `= ${n(best.before)} + ${n(best.length)} = ${n(best.before + best.length)}`,
      ],
      text: `The cheapest way to every earlier stop is known, so only the last trip is open. It ends at customer ${context.name(node(end - 1))}, and each start is tried${of < end ? " as long as the load fits" : ""}.`,
      marks: { nodes: [node(end - 1)] },
      views: [
        {
          type: "strips",
          rows: [
            {
              label: "Giant tour",
              cursor: end - 1,
              cuts: cutsOf(stops),
              cells: stops.map((stop, place) => ({
                ...cellOf(stop, context),
                ...(place < end ? { tint: stop.group } : { role: "faded" }),
              })),
            },
          ],
        },
        {
          type: "bars",
          caption: "Cost, if the last trip starts at",
          more: of - options.length,
          rows: options.map(({ start, before, length }, rank) => ({
            label: context.name(node(start)),
            value: before + length,
            standing: standingOf(rank === 0),
          })),
        },
      ],
    };
  },

  "tour-split": ({ stops, loads }, context) => {
    const cuts = cutsOf(stops);
    return {
      title: `Split cuts it into ${count(loads.length, "trip")}`,
      crumb: "split",
      text: `A vehicle carries ${n(context.document.capacity ?? 0)}. Of all ways to cut the giant tour into trips that fit, this is the cheapest, even if it leaves room unused.`,
      views: [
        {
          type: "strips",
          caption: "The trips, each with its load",
          rows: [
            {
              label: "Child",
              cuts,
              cells: stops.map((stop) => ({ ...cellOf(stop, context), tint: stop.group })),
              brackets: loads.map((load, trip) => ({
                first: cuts[trip - 1] ?? 0,
                last: (cuts[trip] ?? stops.length) - 1,
                label: n(load, 1),
              })),
            },
          ],
        },
      ],
    };
  },

  "child-judged": ({ admission, distances, costs }) => ({
    title: admission.replaces === null ? "The child is too like a member" : "The child is admitted",
    crumb: "verdict",
    ...judgement(admission),
    maps: [{ caption: "The member most like it" }],
    views: [
      {
        type: "bars",
        caption: "Pairs of stops that only one of child and member has",
        rows: distances.map((value, rank) => ({
          label: `member ${rank + 1}`,
          value,
          standing: standingOf(false, value < admission.spacing && rank !== admission.victim),
          note:
            rank === admission.victim
              ? admission.replaces === null
                ? "does not count"
                : "replaced"
              : value < admission.spacing
                ? "too like it"
                : `costs ${n(costs[rank] ?? 0)}`,
        })),
      },
    ],
  }),

  "child-raised": ({ number, searched, admission }) => ({
    title: `Child ${n(number)}${searched ? ", improved," : ""} is ${admission.replaces === null ? "refused" : "admitted"}`,
    crumb: `child ${n(number)}`,
    ...judgement(admission),
  }),
} satisfies Explainers;
