/** The steps of the genetic algorithm on activity lists. */

import { type Explainers, record } from "../../explain/explanation.js";
import { count, number as n } from "../../text/format.js";
import { listStrip, makespanChange } from "./steps.js";

export const breeding = {
  "lists-spliced": ({ mother, father, child, cuts }, context) => {
    const fromFather = child.slice(...cuts);
    const role = (activity: number) => (fromFather.includes(activity) ? "second" : "first");
    return {
      title: "Two lists are crossed",
      crumb: "crossover",
      text: "The child follows its mother up to the first cut, its father's order up to the second, and then hers again. Both keep every precedence, so the child does too.",
      views: [
        {
          type: "strips",
          rows: [
            listStrip("Mother", mother, context, (activity) => (role(activity) === "first" ? "first" : "faded")),
            listStrip("Father", father, context, (activity) => (role(activity) === "second" ? "second" : "faded")),
            { ...listStrip("Child", child, context, role), cuts },
          ],
        },
      ],
    };
  },
  "activities-moved": ({ moved, makespan }, { name }) => ({
    title: `Mutation moves ${[...new Set(moved)].map(name).join(" and ")}`,
    working: [`makespan ${n(makespan)}`],
    text: "Each goes to a random place in the list between its predecessors and its successors.",
  }),
  "schedule-justified": ({ toRight, before, makespan }) => ({
    title: `Justified to the ${toRight ? "right" : "left"}`,
    ...(makespan < before && { tone: "good" }),
    working: makespanChange(before, makespan),
    text: toRight
      ? "From the last to end back to the first, each activity goes as late as it can. Short ones drop into gaps, which may free the project's start."
      : "From the first to start on to the last, each activity goes as early as it can. Short ones drop into gaps, which may free the project's end.",
  }),
  "schedule-bred": ({ number, makespan, parents }) => ({
    title: `${parents ? "Child" : "Founder"} ${number}: makespan ${n(makespan)}`,
    crumb: `${parents ? "child" : "founder"} ${number}`,
    text: parents
      ? `Its parents have ${n(parents[0])} and ${n(parents[1])}. It was crossed, mutated, and justified one way and back.`
      : "A list that favours activities with long chains behind them, justified one way and back.",
  }),
  "schedules-selected": ({ generation, isBackward, makespans, gain, restarts }, { cost }) => ({
    title: `Generation ${n(generation)}${restarts ? ": stalled" : ""}`,
    crumb: `generation ${n(generation)}`,
    ...(gain > 0 && { tone: "good" }),
    working: makespans.slice(0, 4).map(([makespan, members]) => `${n(members)} with makespan ${n(makespan)}`),
    checks: [record(gain, cost)],
    text: [
      "Of parents and children, the shortest different schedules stay. The picture shows the first of them.",
      isBackward ? "This population is scheduled backwards, from the project's end." : "",
      restarts ? "It has not improved for five generations, so a new one starts from the other end." : "",
    ].join(" "),
  }),
  "schedules-enumerated": ({ depth, kept, limit, isComplete, givesUp }, { cost }) => ({
    title: isComplete
      ? `${n(cost)} is optimal`
      : givesUp
        ? "Too many to enumerate"
        : `Enumerating: ${count(depth, "activity")} placed`,
    ...(isComplete && { tone: "good" }),
    working: [`${count(kept, "partial schedule")} could end before ${n(limit)}`],
    text: isComplete
      ? "Every schedule has been accounted for."
      : givesUp
        ? "The breeding goes on instead."
        : "The project is small, so all schedules are built side by side. One is dropped if its longest remaining chain cannot end in time, or if another of the same activities leaves the future as free.",
  }),
} satisfies Explainers;
