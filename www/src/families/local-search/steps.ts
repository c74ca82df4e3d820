/** The steps of local search and tabu search. */

import { breachText } from "../../explain/breach.js";
import { type Context, type Explainers, record } from "../../explain/explanation.js";
import { capitalised, count, number as n, signed } from "../../text/format.js";
import {
  candidateMarks,
  moveBars,
  moveEdges,
  moveEffect,
  moveGist,
  moveMarks,
  moveName,
  moveWorking,
  OPERATORS,
  temptation,
} from "./moves.js";

const MOST_STOPS_TOLD = 16;
const EITHER = new Intl.ListFormat("en-GB", { type: "disjunction" });

/** Nothing, if there are too many stops to read. */
function routesTold(lead: string, routes: readonly number[][], { name, document }: Context, most = MOST_STOPS_TOLD) {
  const depot = document.depot ?? 0;
  const told = (stops: number[]) => [depot, ...stops, ...(document.fleet?.open ? [] : [depot])].map(name).join("–");
  return routes.length === 0 || routes.flat().length > most ? "" : `${lead} ${routes.map(told).join(" and ")}.`;
}

function sentences(...all: string[]): string {
  return all.filter(Boolean).join(" ");
}

export const explainers = {
  "search-begun": ({ from, routes }, context) => ({
    title: "The first solution",
    crumb: "first solution",
    text: sentences(
      from
        ? `${from} gives one of length ${n(context.cost)}.`
        : `It was given to the search, and is ${n(context.cost)} long.`,
      routesTold("It is", routes, context, 2 * MOST_STOPS_TOLD),
    ),
  }),

  "moves-priced": ({ node, moves, of }, context) => {
    const best = moves.find(({ breach }) => !breach);
    const subject = `${context.words.node} ${context.name(node)}`;
    return {
      title: `${capitalised(subject)}: ${best && best.delta < -1e-9 ? `a move gains ${n(-best.delta)}` : "no move gains"}`,
      crumb: subject,
      working: best && moveWorking(best),
      text: sentences(
        `${count(of, "move")} of ${subject} ${of === 1 ? "was" : "were"} priced, and none is made yet.`,
        best
          ? `The best that is allowed is ${moveName(best, context)}: ${moveGist(best)}. ${moveEdges(best, context)}`
          : "",
        temptation(moves, best?.delta ?? Infinity, context),
      ),
      marks: { nodes: [node], candidates: candidateMarks(moves.slice(0, 3)) },
      views: [moveBars(moves, of, context)],
    };
  },

  "move-made": ({ taken, rivals, of, isFirst, routes }, context) => ({
    title: `${moveName(taken, context)} gains ${n(-taken.delta)}`,
    crumb: moveName(taken, context),
    tone: "good",
    working: moveWorking(taken),
    text: sentences(
      moveEdges(taken, context),
      moveEffect(taken, context),
      routesTold("That makes", routes, context),
      isFirst
        ? `It is the first move that gains and is allowed${of > 1 ? `, after ${count(of - 1, "other")}` : ""}.`
        : `Of ${count(of, "move")}, it is the best that is allowed.`,
      temptation(rivals, isFirst ? 0 : taken.delta, context),
    ),
    marks: moveMarks(taken),
    views: [moveBars(rivals, of, context, taken)],
  }),

  "local-optimum": ({ moves, of, operators }, context) => {
    const nearest = moves.find(({ breach }) => !breach);
    return {
      title: "A local optimum",
      text: sentences(
        operators.length > 0
          ? `None of the ${n(of)} moves by ${EITHER.format(operators.map((operator) => OPERATORS[operator]))} both gains and is allowed.`
          : "Every kind of move is switched off.",
        nearest ? `The least bad is ${moveName(nearest, context)}, at ${signed(nearest.delta)}.` : "",
        temptation(moves, 0, context),
        "A better solution may exist, but it is more than one move away.",
      ),
      marks: { candidates: candidateMarks(moves.slice(0, 3)) },
      views: [moveBars(moves, of, context)],
    };
  },

  "tabu-move-made": ({ iteration, taken, rivals, of, until, isAspired, gain }, context) => ({
    title: `Iteration ${n(iteration)}: ${moveName(taken, context)}`,
    crumb: `iteration ${n(iteration)}`,
    working: moveWorking(taken),
    checks: [record(gain, context.cost)],
    text: sentences(
      moveEffect(taken, context),
      moveEdges(taken, context),
      isAspired
        ? "The move is tabu, but it gives a new best solution, and so it is made by aspiration."
        : taken.delta > 0
          ? "No move that is allowed gains, so it makes the one that loses least. A descent never would."
          : "It is the best move that is allowed.",
      temptation(rivals, taken.delta, context),
      until > iteration ? `The edges that it removes are tabu until iteration ${n(until)}.` : "",
    ),
    marks: moveMarks(taken),
    views: [moveBars(rivals, of, context, taken)],
  }),

  "no-move-allowed": ({ moves }, context) => ({
    title: "No move is allowed",
    text: sentences(
      "Every move is tabu or breaks a limit, so the search ends. A shorter tenure leaves more open.",
      temptation(moves, Infinity, context),
    ),
    marks: { candidates: candidateMarks(moves) },
  }),

  "move-not-made": ({ guess }, context) => {
    const fault = guess.breach
      ? `is forbidden: ${breachText(guess.breach, context)}`
      : guess.delta < 0
        ? "gains, but first improvement meets another move that gains before it"
        : "does not gain";
    return {
      title: moveName(guess, context),
      tone: "bad",
      working: moveWorking(guess),
      checks: [{ holds: false, text: `the best move with this edge, ${moveName(guess, context)}, ${fault}` }],
    };
  },
} satisfies Explainers;
