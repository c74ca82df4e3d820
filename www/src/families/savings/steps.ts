/** The steps of the savings heuristics. */

import type { Context, Explainers } from "../../explain/explanation.js";
import { count, number as n, plural } from "../../text/format.js";
import type { Candidate, Reason, Refusal, Tally, Words } from "../../wasm/branchline.js";

export function reasonInBrief(reason: Reason, { group }: Words): string {
  const reasons: Record<Reason, string> = {
    interior: `mid-${group}`,
    "same-group": `same ${group}`,
    capacity: "too heavy",
    duration: "too long",
    "negative-saving": "no saving",
    direction: "wrong way",
    fleet: "no room for the rest",
  };
  return reasons[reason];
}

function tallyText({ reason, count: pairs }: Tally, { node, group }: Words): string {
  const reasons: Record<Reason, string> = {
    interior: `a ${node} is no longer at the end of its ${group}`,
    "same-group": `both are in the same ${group} already`,
    capacity: "the load would exceed the capacity",
    duration: `the ${group} would take too long`,
    "negative-saving": "the merge would raise the cost",
    direction: `a ${group} would have to be driven backwards`,
    fleet: "the fleet might have no room for the rest",
  };
  return `${count(pairs, "pair")} because ${reasons[reason]}`;
}

/** Terms whose weight is 0 are left out, and a weight of 1 is not written. */
function weightedSum(
  base: [string, string],
  terms: [sign: string, symbol: string, weight: number, name: string, value: string][],
): [string, string] {
  let [symbols, numbers] = base;
  for (const [sign, symbol, weight, name, value] of terms) {
    if (weight === 0) continue;
    symbols += ` ${sign} ${weight === 1 ? "" : `${symbol}·`}${name}`;
    numbers += ` ${sign} ${weight === 1 ? "" : `${n(weight, 4)} × `}${value}`;
  }
  return [symbols, numbers];
}

function sides({ formula, edge, i, j, gate }: Candidate, { name, document }: Context): [string, string] {
  const link = `d(${name(i)}, ${name(j)})`;
  const depot = name(document.depot ?? 0);
  const wayHome = document.fleet?.open ? "no way home" : `d(${name(i)}, ${depot})`;
  const isDirected = document.fleet?.open || document.matrix?.[0]?.length;
  const [di, dj] = [isDirected ? wayHome : `d(${depot}, ${name(i)})`, `d(${depot}, ${name(j)})`];
  const dearerGate = `gate d(${depot}, ${name(gate ?? i)})`;
  switch (formula.name) {
    case "clarke-wright": {
      const { toDepot, demands, meanDemand, weights } = formula;
      return weightedSum(
        [`${di} + ${dj}`, `${n(toDepot[0])} + ${n(toDepot[1])}`],
        [
          ["−", "λ", weights[0], link, n(edge)],
          ["+", "μ", weights[1], `|${di} − ${dj}|`, n(Math.abs(toDepot[0] - toDepot[1]))],
          ["+", "ν", weights[2], "demand / mean", `${n(demands[0] + demands[1])} / ${n(meanDemand)}`],
        ],
      );
    }
    case "jothi-raghavachari":
      return [
        `(${dearerGate} − ${link}) · load^δ`,
        `(${n(formula.gate)} − ${n(edge)}) × ${n(formula.load)}^${n(formula.power)}`,
      ];
    case "custom": {
      const values = new Map(formula.values);
      return [
        formula.text,
        formula.text.replace(/\p{L}[\p{L}\d_]*/gu, (word) => (values.has(word) ? n(values.get(word) ?? 0) : word)),
      ];
    }
    case "golden": {
      const { toDepot, lambda, fixedCosts, opportunity } = formula;
      return weightedSum(
        [`${di} + ${dj}`, `${n(toDepot[0])} + ${n(toDepot[1])}`],
        [
          ["−", "λ", lambda, link, n(edge)],
          ["+", "", 1, "fixed costs saved", `(${n(fixedCosts[0])} + ${n(fixedCosts[1])} − ${n(fixedCosts[2])})`],
          ["+", "", opportunity ? 1 : 0, "worth of the spare room", n(opportunity)],
        ],
      );
    }
    case "esau-williams": {
      const { gates, loads, meanDemand, weights } = formula;
      return weightedSum(
        [dearerGate, n(gates[0])],
        [
          ["−", "α", weights[0], link, n(edge)],
          ["+", "β", weights[1], "(dearer − cheaper gate)", `(${n(gates[0])} − ${n(gates[1])})`],
          ["+", "γ", weights[2], "load / mean demand", `${n(loads[0] + loads[1])} / ${n(meanDemand)}`],
        ],
      );
    }
  }
}

export function working(pair: Candidate, context: Context): string[] {
  const [symbols, numbers] = sides(pair, context);
  return [`s = ${symbols}`, `= ${numbers} = ${n(pair.score)}`];
}

export function whyRefused(refusal: Refusal, pair: Candidate, { name, words }: Context): string {
  switch (refusal.reason) {
    case "interior":
      return `${name(refusal.node)} is inside its ${words.group}, no longer next to the ${words.depot}`;
    case "same-group":
      return `${name(pair.i)} and ${name(pair.j)} are already on one ${words.group}`;
    case "capacity": {
      const [a, b] = refusal.loads;
      return `load ${n(a)} + ${n(b)} = ${n(a + b)} > ${n(refusal.capacity)}, the capacity`;
    }
    case "duration":
      return `travel and service ${n(refusal.duration)} > ${n(refusal.limit)}, the limit`;
    case "negative-saving":
      return `the merge would add ${n(-pair.saving)} to the cost`;
    case "direction":
      return `${name(refusal.node)} is the ${refusal.isFirst ? "first" : "last"} stop of its ${words.group}, which cannot be driven backwards`;
    case "fleet":
      return `the ${plural(words.group)} would no longer be known to fit into ${count(refusal.vehicles, "vehicle")}`;
  }
}

function gateDropped({ gate, i, j }: Candidate, { name }: Context): string {
  if (gate === undefined) return "";
  const owner = gate === i || gate === j ? name(gate) : `${name(gate)}, which heads one of the two subtrees,`;
  return `${owner} had the dearer gate, and gives it up. `;
}

function effectOf({ saving }: Candidate): string {
  if (Number.isFinite(saving)) return `The cost ${saving < 0 ? "rises" : "falls"} by ${n(Math.abs(saving))}`;
  return saving < 0 ? "That needs an edge which does not exist" : "That does away with an edge which does not exist";
}

/** Under weights, s can be large for a merge that saves next to nothing. */
function scoreNote({ score, saving }: Candidate): string {
  return Number.isFinite(saving) && n(score) !== n(saving)
    ? " The score s is not the change in cost: it only serves to rank the pairs."
    : "";
}

export const explainers = {
  listed: ({ pairs, groups, neighbours }, { words }) => ({
    title: `Listed ${count(pairs, "pair")}`,
    text:
      `There ${groups === 1 ? "is" : "are"} ${count(groups, words.group)}. A pair's saving is what joining the two would take off the cost, and the most promising pair goes first.` +
      (neighbours ? ` At this size, each ${words.node} is paired with its ${neighbours} nearest only.` : ""),
  }),

  merged: ({ pair, merge, groups }, context) => {
    const { name, words, document } = context;
    const [a, b] = merge.loads;
    const checks = [
      merge.capacity !== null && `load ${n(a)} + ${n(b)} = ${n(a + b)} ≤ ${n(merge.capacity)}`,
      merge.duration && `travel and service ${n(merge.duration[0])} ≤ ${n(merge.duration[1])}`,
    ];
    return {
      title: `Merged ${name(pair.i)} and ${name(pair.j)}`,
      tone: "good",
      working: working(pair, context),
      checks: checks.flatMap((text) => (text ? [{ holds: true, text }] : [])),
      text: `${gateDropped(pair, context)}${effectOf(pair)}, with ${count(groups, words.group)} left.${scoreNote(pair)}`,
      marks: {
        nodes: [pair.i, pair.j],
        added: [[pair.i, pair.j]],
        removed: merge.detached.map((node) => [node, document.depot ?? 0]),
      },
    };
  },

  refused: ({ pair, refusal }, context) => ({
    title: `Refused ${context.name(pair.i)} and ${context.name(pair.j)}`,
    tone: "bad",
    working: working(pair, context),
    checks: [{ holds: false, text: whyRefused(refusal, pair, context) }],
    marks: { nodes: [pair.i, pair.j], refused: [[pair.i, pair.j]] },
  }),

  skipped: ({ count: pairs, reasons, first, refusal }, context) => ({
    title: `Refused ${count(pairs, "pair")} in a row`,
    tone: "bad",
    working: working(first, context),
    checks: [{ holds: false, text: whyRefused(refusal, first, context) }],
    text: `The map shows the first of them. It refused ${reasons.map((tally) => tallyText(tally, context.words)).join(", and ")}.`,
    marks: { nodes: [first.i, first.j], refused: [[first.i, first.j]] },
  }),

  "merge-forbidden": ({ pair, chance }, context) => ({
    title: `Forbade merging ${context.name(pair.i)} and ${context.name(pair.j)}`,
    tone: "bad",
    working: working(pair, context),
    checks: [
      { holds: false, text: `the merge is possible, but a random draw forbids it (chance ${n(100 * chance)}%)` },
    ],
    text: "The next pairs get their turn instead, so this run takes a way that the formula alone never would.",
    marks: { nodes: [pair.i, pair.j], refused: [[pair.i, pair.j]] },
  }),

  "bound-reached": ({ groups, totalDemand, capacity }, { words }) => ({
    title: "No further merge can fit",
    working: ["fewest = ⌈total demand / capacity⌉", `= ⌈${n(totalDemand)} / ${n(capacity)}⌉ = ${n(groups)}`],
    text: `The demand needs at least that many ${plural(words.group)}, so the rest of the list is not tried.`,
  }),
} satisfies Explainers;
