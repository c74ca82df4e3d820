/** What the page says and marks for one step. */

import { number } from "../format.js";
import type { Fact, InstanceDocument, Words } from "../wasm/branchline.js";

export type Edge = readonly [number, number];

export interface Explanation {
  title: string;
  tone?: "good" | "bad";
  /** A formula, then the same with its numbers. */
  working?: string[] | undefined;
  checks?: { holds: boolean; text: string }[];
  text?: string;
  marks?: Marks;
}

/** What the step is about, on the map. */
export interface Marks {
  nodes?: readonly number[];
  added?: readonly Edge[];
  removed?: readonly Edge[];
  refused?: readonly Edge[];
  /** Nodes at which a rule is broken. */
  culprits?: readonly number[];
}

export interface Context {
  document: InstanceDocument;
  words: Words;
  cost: number;
  evaluations: number;
  name(node: number): string;
}

/** One function for each kind of a family of facts; the compiler finds any that is missing. */
export type Explainers<Family extends Fact> = {
  [Kind in Family["kind"]]: (fact: Extract<Family, { kind: Kind }>, context: Context) => Explanation;
};

/** Whether a step of a search has lowered the best cost. */
export function record(gain: number, best: number) {
  return { holds: gain > 0, text: gain > 0 ? `a new best, by ${number(gain)}` : `the best stays at ${number(best)}` };
}
