/** The customers that compete for a place in the open route, in words, on the map and as bars. */

import { breachText } from "../../explain/breach.js";
import type { Context, Explanation } from "../../explain/explanation.js";
import type { Edge } from "../../state/edges.js";
import { number as n } from "../../text/format.js";
import type { View } from "../../views/index.js";
import type { CandidateMark } from "../../views/map/marks.js";
import { standingOf } from "../../views/standing.js";
import type { StopAddition, StopOffer } from "../../wasm/branchline.js";

const MARKED_RIVALS = 3;

/** How a construction shows an offer. */
export interface Showing {
  /** What the scores are. */
  caption: string;
  wantsHighest: boolean;
  score?(offer: StopOffer): number;
  label(offer: StopOffer): string;
  /** The first has the score written on it. */
  edges(offer: StopOffer): [Edge, ...Edge[]];
}

export function distance(edge: Edge, { name }: Context): string {
  return `d(${edge.map(name).join(", ")})`;
}

function marksOf(offers: readonly StopOffer[], { edges, score = ({ score }) => score }: Showing): CandidateMark[] {
  return offers.slice(0, MARKED_RIVALS).map((offer) => {
    const [edge, ...also] = edges(offer);
    return { edge, also, label: n(score(offer)), standing: standingOf(false, offer.breach !== null) };
  });
}

function bars({ taken, rivals, of }: StopAddition, showing: Showing, context: Context): View {
  const { caption, wantsHighest, label, score = ({ score }) => score } = showing;
  const sorted = [taken, ...rivals].sort((a, b) => (wantsHighest ? score(b) - score(a) : score(a) - score(b)) || 0);
  return {
    type: "bars",
    caption,
    more: of - rivals.length,
    rows: sorted.map((offer) => ({
      label: label(offer),
      value: score(offer),
      standing: standingOf(offer === taken, offer.breach !== null),
      note: breachText(offer.breach, context),
    })),
  };
}

export function loadCheck({ route, load }: StopAddition, { document: { capacity } }: Context) {
  return capacity ? [{ holds: true, text: `route ${route} carries ${n(load)} of ${n(capacity)}` }] : [];
}

/** What the steps that add a customer have in common. The text follows the step's own. */
export function addition(stop: StopAddition, showing: Showing, context: Context, own = ""): Omit<Explanation, "title"> {
  const { taken, rivals } = stop;
  const { label, score = ({ score }) => score } = showing;
  const fault = breachText(taken.breach, context);
  if (fault) return { tone: "bad", checks: [{ holds: false, text: `it does not fit: ${fault}` }] };
  const isBetter = (offer: StopOffer) =>
    showing.wantsHighest ? score(offer) > score(taken) : score(offer) < score(taken);
  const blocked = rivals.find((offer) => offer.breach && isBetter(offer));
  const next = rivals.find(({ breach }) => !breach);
  return {
    tone: "good",
    checks: loadCheck(stop, context),
    text: [
      own,
      blocked &&
        `${label(blocked)} would be better, at ${n(score(blocked))}, but does not fit: ${breachText(blocked.breach, context)}.`,
      next && `The next best is ${label(next)}, at ${n(score(next))}.`,
    ]
      .filter(Boolean)
      .join(" "),
    marks: { nodes: [taken.node], added: showing.edges(taken), candidates: marksOf(rivals, showing) },
    views: [bars(stop, showing, context)],
  };
}
