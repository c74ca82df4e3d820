/** The steps within a pass or an iteration of the solvers for time windows. */

import type { Context, Explainers, Explanation } from "../../explain/explanation.js";
import { obstacleText } from "../../explain/obstacle.js";
import { chance, count, number as n, signed } from "../../text/format.js";
import { moment } from "../../text/time.js";
import { standingOf } from "../../views/standing.js";
import type { Relocation, ShakeTrial } from "../../wasm/branchline.js";

/** Of the forbidden relocations, and of all on the map. */
const SHOWN = 3;

function isLevel({ value, current }: ShakeTrial): boolean {
  return Math.abs(value - current) <= 1e-11 * Math.abs(current);
}

function verdict(trial: ShakeTrial): string {
  if (isLevel(trial)) return "no change";
  if (trial.value < trial.current) return "better, kept";
  return trial.isKept ? "worse, but kept" : "worse, dropped";
}

function judgement(trial: ShakeTrial): Omit<Explanation, "title"> {
  const { value, current, best, gamble, isKept } = trial;
  const working = [`objective: trial ${n(value)}`, `current ${n(current)}, best ${n(best)}`];
  if (isLevel(trial)) {
    const text = trial.kicks ? "The descent has led back to a solution just as good." : "No random move was made.";
    return { working, text };
  }
  if (!gamble) {
    return isKept
      ? { tone: "good", working, text: "A better trial always becomes the current solution." }
      : { tone: "bad", working, text: "Iterated local search keeps only what is better, and shakes the best again." };
  }
  const { excess, temperature, draw } = gamble;
  return {
    tone: isKept ? "good" : "bad",
    working: [
      ...working,
      `Δ = trial / best − 1 = ${n(excess)}`,
      `chance = exp(−${n(excess)} / ${n(temperature)}) = ${chance(gamble.chance)}`,
    ],
    text: "A worse trial is kept if a random draw falls below its chance. That lets the search leave a local optimum that no shake escapes.",
    views: [{ type: "acceptance", change: excess, temperature, draw, isAccepted: isKept }],
  };
}

function place({ node, joined }: Relocation, { name }: Context): string {
  return `${name(node)} between ${name(joined[0])} and ${name(joined[1])}`;
}

export const innerExplainers = {
  "next-customer": ({ vehicle, from, to, time, weight, candidates, of }, context) => {
    const { name } = context;
    const options = candidates.map((one) => ({ ...one, standing: standingOf(one.node === to, one.obstacle !== null) }));
    const taken = candidates.find(({ node }) => node === to);
    const end = of ? "It can serve none of those who are left, so a new vehicle sets out." : "Everyone is served.";
    return {
      title: `Vehicle ${vehicle} goes ${to === null ? "home" : `to ${name(to)}`}`,
      crumb: `vehicle ${vehicle} at ${name(from)}`,
      working: taken && [
        "score = k · distance + (1 − k) · due time",
        `= ${n(weight)} × ${n(taken.distance)} + ${n(1 - weight)} × ${n(taken.due)} = ${n(taken.score)}`,
      ],
      text: `It can leave ${name(from)} at time ${moment(context.document, time, 1)}. ${
        taken ? "It takes the lowest score among the customers that it has room for and can reach in time." : end
      }`,
      marks: {
        nodes: [from],
        candidates: options.map(({ node, score, standing }) => ({ edge: [from, node], label: n(score, 0), standing })),
      },
      views: of
        ? [
            {
              type: "bars",
              caption: "Scores: the lower, the nearer or more urgent",
              more: of - candidates.length,
              rows: options.map(({ node, score, standing, obstacle }) => ({
                label: name(node),
                value: score,
                standing,
                note: obstacleText(obstacle, context),
              })),
            },
          ]
        : [],
    };
  },

  "relocations-priced": ({ moves, allowed, tempting, isImproving }, context) => {
    const open = moves.slice(0, 4).map((move, rank) => ({ ...move, standing: standingOf(isImproving && rank === 0) }));
    const barred = tempting.slice(0, SHOWN).map((move) => ({ ...move, standing: standingOf(false, true) }));
    const drawn = [...open.slice(0, SHOWN - 1), ...barred.slice(0, 1)];
    return {
      title: `${count(allowed, "move")} allowed: ${isImproving ? "the best gains" : "none gains"}`,
      crumb: "candidates",
      text: `Every customer is tried at every place in every other route. ${
        barred.length ? "Some moves would shorten the routes, but overload a vehicle or make it late. " : ""
      }${isImproving ? "The best that is allowed is made next." : "So this is a local optimum."}`,
      marks: {
        nodes: drawn.map(({ node }) => node),
        candidates: drawn.map(({ node, joined, change, standing }) => ({
          edge: [node, joined[0]],
          also: [[node, joined[1]]],
          label: signed(change),
          standing,
        })),
      },
      views:
        open.length + barred.length
          ? [
              {
                type: "bars",
                caption: "Change in distance",
                isSigned: true,
                more: allowed - open.length,
                rows: [...open, ...barred].map((move) => ({
                  label: place(move, context),
                  value: move.change,
                  standing: move.standing,
                  note: obstacleText(move.obstacle, context) ?? (move.freesVehicle ? "saves a vehicle" : undefined),
                })),
              },
            ]
          : [],
    };
  },

  "shake-begun": ({ kicks }) => ({
    title: kicks === null ? "A shake that drains the shortest route" : `A shake of ${count(kicks, "random move")}`,
    crumb: "shake",
    text:
      kicks === null
        ? "Its customers go to random places in other routes, as long as they fit. If all do, that saves a vehicle."
        : "The trial starts as a copy of the current solution. The number of moves is drawn at random, and is 1 on average.",
  }),

  kicked: ({ relocation, places }, context) => {
    const { node, left, joined, change } = relocation;
    return {
      title: `At random: ${place(relocation, context)}`,
      crumb: `random move of ${context.name(node)}`,
      working: [`distance ${signed(change)}`],
      text: `Of ${count(places, "place")} where it fits and everyone is in time, one is drawn, whatever it costs.`,
      marks: { nodes: [node], removed: left.map((end) => [node, end]), added: joined.map((end) => [node, end]) },
    };
  },

  "trial-judged": ({ trial }) => ({ title: `The verdict: ${verdict(trial)}`, crumb: "verdict", ...judgement(trial) }),

  "trial-made": ({ trial }) => ({
    ...judgement(trial),
    title: `Trial ${n(trial.iteration)}: ${verdict(trial)}`,
    crumb: `trial ${n(trial.iteration)}`,
    views: [],
  }),
} satisfies Explainers;
