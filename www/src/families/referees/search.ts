/** The moves, the integer programme and the iterations. */

import type { Explainers } from "../../explain/explanation.js";
import { capitalised, count, number, signed } from "../../text/format.js";
import type { InstanceDocument } from "../../wasm/branchline.js";
import { facilityName, refereeName, slotName, targetOf } from "./league.js";

function names(document: InstanceDocument, facilities: readonly number[]): string {
  return [...new Set(facilities)].map((facility) => facilityName(document, facility)).join(" and ");
}

function gain(before: number, after: number) {
  return {
    holds: after < before,
    text: after < before ? `the deviation falls from ${before} to ${after}` : `the deviation stays at ${after}`,
  };
}

export const searchExplainers = {
  "facility-searched": ({ facilities, slots, referees, before, after }, { document }) => ({
    title: `Local search at ${names(document, facilities)}`,
    crumb: names(document, facilities),
    working: [`${count(slots, "slot")}, ${count(referees, "referee")}`],
    checks: [gain(before, after)],
    text: "Its slots are shared out again among its own referees and some who have no games. That can gain only if one of them is above their target and another below; otherwise the search ends at once.",
  }),

  "referee-replaced": ({ slot, referees, games, change }, { document }) => {
    const [from, to] = referees.map((referee) => refereeName(document, referee));
    const line = (side: 0 | 1) =>
      `${side ? to : from}: ${games[side] + (side ? -1 : 1)} → ${games[side]} games, target ${targetOf(document, referees[side])}`;
    const effect =
      change < 0
        ? "Both come closer to their targets."
        : change > 0
          ? "Both move away from their targets."
          : "One gains what the other loses. That costs nothing, and may free a time for a move that does gain.";
    return {
      title: `${capitalised(to ?? "")} replaces ${from}`,
      crumb: "replace",
      ...(change < 0 && { tone: "good" }),
      working: [line(0), line(1), `change in deviation ${signed(change)}`],
      text: `It is ${slotName(document, slot)}. ${effect}`,
    };
  },

  "referees-swapped": ({ slots, referees }, { document }) => ({
    title: `${capitalised(refereeName(document, referees[0]))} and ${refereeName(document, referees[1])} swap`,
    crumb: "swap",
    working: slots.map((slot) => slotName(document, slot)),
    text: "Both keep their number of games, so the deviation stays. But they are now free at other times, which may allow a replace move that was impossible.",
  }),

  "programme-built": ({ slots, referees, binaries, ties, rows }) => ({
    title: `An integer programme for ${count(slots.length, "slot")}`,
    crumb: "model",
    working: [
      "minimise the games beyond targets",
      `${count(binaries, "binary")}: which of ${referees} referees takes which slot`,
      ...(ties > 0 ? [`${ties} more: which facility a referee is at`] : []),
      `${count(rows, "row")} of rules`,
    ],
    text: "The slots are emptied, to be filled all at once. The rows say that each slot has one referee, and that nobody has two games at a time or more than their maximum. A game less beyond a target is also one less short of another.",
  }),

  "programme-solved": ({ changed, nodes, pivots, isOptimal, before, after }) => ({
    title: isOptimal ? "The programme is solved" : "The programme is cut short",
    crumb: "answer",
    working: [
      `${count(pivots, "pivot")}, ${count(nodes, "node")} of branch and bound`,
      `${count(changed.length, "slot")} with another referee`,
    ],
    checks: [gain(before, after)],
    text: isOptimal
      ? "It is proven that these referees cannot fill these slots any better, however many moves it took. Only other referees could."
      : "It has reached its node limit without a proof. Its best answer so far is taken, which is never worse than the old one.",
  }),

  "referees-moved": ({ referees, facilities, empty }, { document }) => ({
    title: `${capitalised(referees.map((referee) => refereeName(document, referee)).join(" and "))} ${referees.length > 1 ? "change places" : "moves"}`,
    crumb: "perturbation",
    working: referees.map(
      (referee, side) =>
        `${refereeName(document, referee)}: ${(side ? facilities.toReversed() : facilities).map((facility) => facilityName(document, facility)).join(" → ")}`,
    ),
    checks: [
      {
        holds: empty === 0,
        text: empty === 0 ? "every slot is still filled" : `${count(empty, "slot")} left empty, to be repaired`,
      },
    ],
    text: "A referee works at one facility, so no move of a single slot can take them to another. This perturbation takes all their games away, and gives them new ones there.",
  }),

  "roster-judged": ({ iteration, facilities, before, perturbed, after }, { document }) => {
    const title = (verdict: string) => ({
      title: `Iteration ${number(iteration)}: ${verdict}`,
      crumb: `iteration ${number(iteration)}`,
    });
    const where = `Referees moved at ${names(document, facilities)}`;
    if (typeof after !== "number")
      return {
        ...title("undone"),
        tone: "bad",
        text: `${where}, and the repair could not fill the slots that they left.`,
      };
    const verdict = after < before ? `better by ${before - after}` : after > before ? "worse, undone" : "as good, kept";
    return {
      ...title(verdict),
      ...(after !== before && { tone: after < before ? "good" : "bad" }),
      working: [`before ${before}`, `after the perturbation ${perturbed}`, `after the local search ${after}`],
      text: `${where}, and the local search made the best of it. An equal result is kept too, so that the search drifts on instead of trying the same again.`,
    };
  },
} satisfies Explainers;
