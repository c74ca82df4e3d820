/** The steps of the greedy construction and of the beam searches. */

import type { Explainers } from "../../explain/explanation.js";
import { chance, count, number } from "../../text/format.js";
import type { View } from "../../views/index.js";
import { type Standing, standingOf } from "../../views/standing.js";
import type { BeamChild, BeamTree, PheromoneUpdate, PrefixFate } from "../../wasm/branchline.js";

const FATES: Record<PrefixFate, [word: string, standing: Standing | undefined, reason: string]> = {
  open: ["", undefined, ""],
  kept: ["kept", "taken", "It could still lead to something longer, so it stays in the running."],
  complete: ["complete", "passed", "No letter is left in all the strings, so it is a finished solution."],
  cut: ["no room", "forbidden", "The beam is full of more promising ones."],
  bounded: ["hopeless", "forbidden", "Even its bound does not beat what has been found, so it is given up."],
  dominated: ["dominated", "forbidden", "It is dominated by a prefix that is in the beam already."],
};

function children(amount: number): string {
  return amount === 1 ? "1 child" : `${number(amount)} children`;
}

function prefixes(amount: number): string {
  return amount === 1 ? "1 prefix" : `${number(amount)} prefixes`;
}

function rated(rating: number): string {
  return rating >= 1e-3 || rating === 0 ? chance(rating) : rating.toExponential(1).replace("-", "−");
}

function spelt({ level, shown: [child] }: BeamTree): string {
  return `${level > [...(child?.tail ?? "")].length ? "…" : ""}${child?.tail}`;
}

function treeView(tree: BeamTree, hasFocus = false): View[] {
  const leaf = ({ tail, stem, fate, bound, rankSum, pheromone, rating }: BeamChild, index: number) => {
    const [word, standing, reason] = FATES[fate];
    const figure = typeof rating === "number" ? `rated ${rated(rating)}` : `bound ${number(bound)}`;
    const details = [
      `bound ${number(bound)}`,
      typeof rankSum === "number" ? `rank sum ${number(rankSum)}` : "",
      typeof pheromone === "number" ? `pheromone ${number(pheromone)}` : "",
      reason,
    ];
    const note = [figure, word].filter(Boolean).join(", ");
    return { tail: [...tail], stem, standing, isFocus: hasFocus && index === 0, note, details };
  };
  const more = tree.children - tree.shown.length;
  return [{ type: "beam", caption: "The beam", level: tree.level, leaves: tree.shown.map(leaf), more }];
}

function pheromoneText({ weights, rate, restarts }: PheromoneUpdate): string {
  if (restarts)
    return "The pheromone has converged a second time and would teach nothing new, so it is all set back to 0.5.";
  const sources = ["this search's solution", "the best since the last restart", "the best of the run"];
  const used = weights.flatMap((weight, index) =>
    weight > 0 ? [`${sources[index]}${weight < 1 ? ` (weight ${number(weight, 2)})` : ""}`] : [],
  );
  return `The pheromone moves ${number(100 * rate)}% of the way towards 1 under the letters of ${used.join(" and ")}, and towards 0 elsewhere.`;
}

export const explainers = {
  "letter-appended": ({ letter, offers }) => {
    const ranked = offers.toSorted((a, b) => b.left - a.left);
    const left = offers.find((offer) => offer.letter === letter)?.left ?? 0;
    const isTie = offers.some((offer) => offer.letter !== letter && offer.left === left && !offer.dominatedBy);
    const rows = ranked.map((offer) => ({
      label: offer.letter,
      value: offer.left,
      standing: standingOf(offer.letter === letter, Boolean(offer.dominatedBy)),
      note: offer.dominatedBy ? `${offer.dominatedBy} comes first everywhere` : undefined,
    }));
    return {
      title: `Appended ${letter}`,
      working: [`shortest rest after ${letter}: ${count(left, "letter")}`],
      text:
        offers.length === 1
          ? "It is the only letter that every string still has."
          : `The string that runs out first ends the subsequence. Of the ${offers.length} letters that every string still has, none leaves a longer shortest rest.${isTie ? " Of equals, the first in the alphabet is taken." : ""}`,
      views: [{ type: "bars", caption: "The shortest rest after each letter", rows, most: 5 }],
    };
  },
  "beam-extended": ({ tree }) => ({
    title: `Listed ${children(tree.children)}`,
    text: `The beam holds ${prefixes(tree.parents)}. Each gets a child for each letter that every string still has, unless another letter comes before that one in all of them.`,
    views: treeView(tree),
  }),
  "prefix-drawn": ({ tree, chance: share, toBeat }) => {
    const { fate = "open", bound = 0, rankSum, pheromone } = tree.shown[0] ?? {};
    const learns = typeof pheromone === "number";
    return {
      title: `Drew ${spelt(tree)}`,
      working: [
        `weight = ${learns ? "pheromone" : 1} / rank sum = ${number(pheromone ?? 1)} / ${number(rankSum ?? 1)}`,
        `its share of all weights left: ${chance(share)}`,
      ],
      checks: [
        {
          holds: bound > toBeat,
          text: `its bound ${number(bound)} ${bound > toBeat ? "beats" : "does not beat"} ${number(toBeat)}`,
        },
      ],
      text: FATES[fate][2],
      views: treeView(tree, true),
    };
  },
  "prefix-rated": ({ tree, rank, ahead }) => {
    const { fate = "open", bound = 0, rating } = tree.shown[0] ?? {};
    return {
      title: `Rated ${spelt(tree)}`,
      working: [
        `rated ${rated(rating ?? 0)}: place ${number(rank)} of ${number(tree.children)}`,
        `bound ${number(bound)}`,
      ],
      text: `The rating is the chance that all its rests would hold a given ${count(ahead, "letter")} more, if they were random. ${FATES[fate][2]}`,
      views: treeView(tree, true),
    };
  },
  "beam-advanced": ({ tree, width, kept }) => {
    const isRated = tree.shown.some(({ rating }) => typeof rating === "number");
    const how = isRated
      ? "The children are rated by their chance of going on, and the best are kept unless they are dominated."
      : width === 1
        ? "Children are drawn at random, the likelier the better their greedy rank."
        : "Children are drawn at random, the likelier the better their greedy rank. If more are drawn than fit, the highest bounds stay.";
    return {
      title: `Letter ${number(tree.level)}: kept ${kept ? number(kept) : "none"} of ${children(tree.children)}`,
      crumb: `letter ${number(tree.level)}`,
      text: kept
        ? `${how} The beam holds ${number(width)} at most${kept > 1 ? ", and the threads show its first" : ""}.`
        : "No child is left to go on with: each that was tried is complete, or its bound cannot beat what has been found.",
      views: treeView(tree),
    };
  },
  "beam-ended": ({ search, width, length, before, isProof, pheromone }) => {
    const [hasLength, gain] = [typeof length === "number", (length ?? 0) - before];
    const found = hasLength
      ? `A beam of width ${number(width)} has gone from the empty prefix to the end.`
      : `Every prefix was given up on the way, since its bound could not beat ${number(before)}.`;
    const proof = "Nothing that could lead further was left out, so no common subsequence is longer.";
    return {
      title: `Search ${number(search)}: ${length ? count(length, "letter") : "nothing longer"}`,
      crumb: `search ${number(search)}`,
      ...((gain > 0 || isProof) && { tone: "good" }),
      working: pheromone ? [`convergence factor ${number(pheromone.convergence)}`] : undefined,
      checks: [
        { holds: gain > 0, text: gain > 0 ? `a new best, by ${number(gain)}` : `the best stays at ${number(before)}` },
      ],
      text: `${found} ${isProof ? proof : pheromone ? pheromoneText(pheromone) : ""}`,
    };
  },
  "letters-marked": ({ pheromone }) => ({
    title: pheromone.restarts ? "Reset the pheromone" : "Updated the pheromone",
    working: [
      `τ ← τ + ${number(pheromone.rate)} · (target − τ)`,
      `convergence factor ${number(pheromone.convergence)}`,
    ],
    text: pheromoneText(pheromone),
  }),
} satisfies Explainers;
