/** The steps of the serial schedule, of remove-and-reinsert and of the tabu search. */

import { type Context, type Explainers, record } from "../../explain/explanation.js";
import { count, number as n } from "../../text/format.js";
import { standingOf } from "../../views/standing.js";
import type { CellRole, Strip } from "../../views/strips/strips.js";
import type { ListShift } from "../../wasm/branchline.js";
import { resourceName } from "./project.js";

const RULES: Record<string, string> = {
  "longest-chain": "the longest chain of work behind it",
  "most-successors": "the most activities behind it",
  shortest: "the shortest duration",
  random: "the highest random number",
};

export function listStrip(
  label: string,
  list: readonly number[],
  { name }: Context,
  role?: (activity: number, place: number) => CellRole | undefined,
): Strip {
  return { label, cells: list.map((activity, place) => ({ text: name(activity), role: role?.(activity, place) })) };
}

export function makespanChange(before: number, after: number): string[] {
  return [after === before ? `the makespan stays at ${n(after)}` : `makespan ${n(before)} → ${n(after)}`];
}

function shiftWords({ activity, past, isLater }: ListShift, { name }: Context): string {
  return `${name(activity)} ${isLater ? "behind" : "ahead of"} ${name(past)}`;
}

function tabuCheck({ isTabu, isAllowed }: ListShift) {
  const text = isAllowed ? "the pair is tabu, but the shift sets a record" : "the pair was moved lately, and is tabu";
  return { holds: isAllowed, text: isTabu ? text : "the pair is not tabu" };
}

export const explainers = {
  "activity-scheduled": ({ activity, ready, start, after, short, rule, eligible }, { name, document }) => ({
    title: `${name(activity)} starts at ${n(start)}`,
    checks: [
      {
        holds: true,
        text:
          typeof after === "number"
            ? `ready at ${n(ready)}, when its predecessor ${name(after)} ends`
            : "it has no predecessor, and is ready at 0",
      },
      typeof short === "number"
        ? {
            holds: false,
            text: `it waits for ${n(start - ready)}: too little of ${resourceName(document, short)} is free before ${n(start)}`,
          }
        : { holds: true, text: "the resources last for its whole duration" },
    ],
    working:
      eligible.length > 1
        ? [
            eligible
              .slice(0, 5)
              .map(([other, value]) => `${name(other)} ${n(value)}`)
              .join(", "),
          ]
        : undefined,
    text:
      eligible.length > 1
        ? `Of the ${n(eligible.length)} eligible activities, it has ${RULES[rule]}. Nothing that is scheduled moves again.`
        : "It is the only eligible activity.",
  }),
  "activities-listed": ({ list, isGiven }, context) => ({
    title: isGiven ? "The given schedule, as a list" : "A first activity list",
    text: "The search changes only this activity list. The schedule follows from it: each activity in turn starts as early as it can.",
    views: [{ type: "strips", rows: [listStrip("List", list, context)] }],
  }),
  "activities-lifted": ({ lifted, before, makespan }, { name }) => ({
    title: `Lifted out ${count(lifted.length, "activity")}`,
    working: makespanChange(before, makespan),
    text: `Drawn at random: ${lifted.map(name).join(", ")}. The others slide into the room that these leave, and keep every precedence that ran through them.`,
  }),
  "activity-reinserted": ({ activity, place, offers }, { name }) => {
    const taken = offers.find(({ first, last }) => first <= place && place <= last);
    const rows = offers.map((offer) => ({
      label: offer.first === offer.last ? `place ${offer.first + 1}` : `places ${offer.first + 1}–${offer.last + 1}`,
      value: offer.makespan,
      note: `starts at ${n(offer.start)}`,
      standing: standingOf(offer === taken),
    }));
    return {
      title: `${name(activity)} goes back, at place ${place + 1}`,
      working: [`it starts at ${n(taken?.start ?? 0)}, and the makespan is ${n(taken?.makespan ?? 0)}`],
      text: "It may stand anywhere in the list between its predecessors and its successors. The later it stands, the more activities get the resources before it. The least makespan wins, and chance breaks a tie.",
      views: [{ type: "bars", caption: "Makespan by place in the list", rows, most: 4 }],
    };
  },
  "schedule-rebuilt": ({ iteration, moved, before, makespan }) => ({
    title: `Iteration ${n(iteration)}: ${makespan < before ? "shorter" : makespan > before ? "longer, so undone" : "as long, and kept"}`,
    crumb: `iteration ${n(iteration)}`,
    ...(makespan !== before && { tone: makespan < before ? "good" : "bad" }),
    working: makespanChange(before, makespan),
    text: `It lifted ${count(moved.length, "activity")} out and put each back at its best place. An equal makespan is kept too: many schedules tie, and drifting among them leads to a shorter one.`,
  }),
  "shift-priced": ({ shift, before, list, shifted }, context) => {
    const role = (activity: number) =>
      activity === shift.activity ? "first" : activity === shift.past ? "second" : undefined;
    const rows = [listStrip("Before", list, context, role), listStrip("After", shifted, context, role)];
    const [from, to] = [list.indexOf(shift.activity), shifted.indexOf(shift.activity)];
    return {
      title: `Try ${shiftWords(shift, context)}`,
      working: makespanChange(before, shift.makespan),
      checks: [tabuCheck(shift)],
      text: "The picture shows what this shift would give. It is only priced, not made.",
      views: [{ type: "strips", rows, arrows: [{ from: [0, from], to: [1, to] }] }],
    };
  },
  "shifts-priced": ({ activity, count: shifts, best }, context) => ({
    title: `${count(shifts, "shift")} of ${context.name(activity)}`,
    working: best ? [`the best is ${shiftWords(best, context)}: ${n(best.makespan)}`] : undefined,
    text: best
      ? "It is paired with each activity later in the list that need not wait for it, and either may pass the other."
      : "All of them are tabu.",
  }),
  "shift-made": ({ iteration, shift, before, tenure, priced, gain }, context) => ({
    title: `Iteration ${n(iteration)}: ${shift ? shiftWords(shift, context) : "every shift is tabu"}`,
    crumb: `iteration ${n(iteration)}`,
    ...(gain > 0 && { tone: "good" }),
    working: makespanChange(before, shift?.makespan ?? before),
    checks: [...(shift ? [tabuCheck(shift)] : []), record(gain, context.cost)],
    text: shift
      ? `Of ${count(priced, "shift")}, it is the best that is allowed, and it is made even if it does not help. The pair is now tabu for ${count(tenure, "iteration")}.`
      : "The list stays as it is, until a tenure runs out.",
  }),
} satisfies Explainers;
