/** The steps of NEH, of iterated greedy and of the beam search. */

import { type Context, type Explainers, record } from "../../explain/explanation.js";
import { chance as asChance, count, number as n } from "../../text/format.js";
import { standingOf } from "../../views/standing.js";

export function valueChange(before: number, after: number, { costWord }: Context): string {
  return after === before ? `the ${costWord} stays at ${n(after)}` : `${costWord} ${n(before)} → ${n(after)}`;
}

export const explainers = {
  "job-inserted": ({ job, place, order, values }, { name, costWord }) => {
    const where = (at: number) =>
      at === 0 ? "first" : at === order.length ? "last" : `after ${name(order[at - 1] ?? 0)}`;
    const least = values[place] ?? 0;
    const rows = values
      .map((value, at) => ({
        label: where(at),
        value: value - least,
        text: n(value),
        standing: standingOf(at === place),
      }))
      .sort((a, b) => a.value - b.value);
    return {
      title: `Job ${name(job)} goes ${where(place)}`,
      working: [
        `${costWord} ${n(least)} there${order.length ? `, and ${n(Math.max(...values))} at the worst place` : ""}`,
      ],
      text: order.length
        ? `It is tried at all ${values.length} places, while the other jobs keep their order. Only the jobs placed so far count.`
        : "The first job has the shop to itself.",
      views: [{ type: "bars", caption: "The best places, and how far each is behind", rows, most: 4 }],
    };
  },
  "order-adopted": ({ isGiven, value }, { costWord }) => ({
    title: isGiven ? "The given order" : "A first order, by NEH",
    working: [`${costWord} ${n(value)}`],
    text: "The search goes on from here.",
  }),
  "jobs-lifted": ({ waiting, before, value }, context) => ({
    title: `Lifted out ${count(waiting.length, "job")}`,
    working: [valueChange(before, value, context)],
    text: `Drawn at random: ${waiting.map(context.name).join(", ")}. The others close up, and these go back one by one.`,
  }),
  "job-moved": ({ job, partner, from, to, before, value }, context) => ({
    title:
      typeof partner === "number"
        ? `Jobs ${context.name(job)} and ${context.name(partner)} swap places`
        : `Job ${context.name(job)} moves from place ${from + 1} to ${to + 1}`,
    tone: "good",
    working: [valueChange(before, value, context)],
    text: "The local search makes one improving move after another, until it finds none.",
  }),
  "order-judged": ({ iteration, before, value, temperature, chance, isKept }, context) => ({
    title: `Iteration ${n(iteration)}: ${value < before ? "better" : value === before ? "as good" : isKept ? "worse, but kept" : "worse, so undone"}`,
    crumb: `iteration ${n(iteration)}`,
    ...(value < before ? { tone: "good" } : !isKept && { tone: "bad" }),
    working: [
      valueChange(before, value, context),
      ...(value > before ? [`chance = exp(−${n(value - before)} / ${n(temperature)}) = ${asChance(chance)}`] : []),
    ],
    text: "Some jobs were lifted out and put back, and a local search followed. A slightly worse order may be kept, so that the search can leave a local optimum. The temperature says how readily.",
  }),
  "prefixes-extended": ({ depth, candidates, kept, leaders }, { name, document }) => {
    const rows = leaders.map(({ jobs, costPart, idlePart }, rank) => ({
      label: `${jobs.length > 5 ? "… " : ""}${jobs.slice(-5).map(name).join(" ")}`,
      value: costPart + idlePart,
      text: `${n(costPart, 1)} + ${n(idlePart, 1)}`,
      standing: standingOf(rank === 0),
      note: rank === 0 ? "shown" : undefined,
    }));
    return {
      title: `Place ${depth}: ${n(kept)} of ${n(candidates)} prefixes stay`,
      crumb: `place ${depth}`,
      text: `A prefix is rated by ${document.shop?.makespan ? "how long the last machine has waited" : "its flowtime"} and by the idle time of all machines. Early on the idle time counts most, since it delays every job to come. By the end, only the cost counts.`,
      views: [
        {
          type: "bars",
          caption: "The leading prefixes: cost + idle time, weighted",
          rows,
          most: 4,
          more: kept - rows.length,
        },
      ],
    };
  },
  "beam-swept": ({ width, value, gain, isExhaustive }, { cost, costWord }) => ({
    title: `A beam of width ${n(width)}`,
    ...(gain > 0 && { tone: "good" }),
    working: [`${costWord} ${n(value)}`],
    checks: [record(gain, cost)],
    text: isExhaustive
      ? "The beam was wide enough for every order, so the best one is optimal."
      : `A beam search has built an order from the front, keeping ${n(width)} prefixes at each length. A wider one takes longer, and drops fewer good ones.`,
  }),
} satisfies Explainers;
