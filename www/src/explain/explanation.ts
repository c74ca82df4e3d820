/** What the page says and marks for one step. */

import { number } from "../text/format.js";
import type { View } from "../views/index.js";
import type { Marks } from "../views/map/marks.js";
import type { Fact, InstanceDocument, Words } from "../wasm/branchline.js";

export interface Explanation {
  title: string;
  /** Its name in the trail of steps, such as "child 37". By default, the title. */
  crumb?: string;
  tone?: "good" | "bad";
  /** A formula, then the same with its numbers. */
  working?: string[] | undefined;
  checks?: { holds: boolean; text: string }[];
  text?: string;
  /** On the main map. */
  marks?: Marks;
  /** For each of the frame's views, in their order. */
  maps?: readonly (MapNote | undefined)[];
  /** Further pictures, made from the fact's numbers. They follow the frame's own. */
  views?: readonly View[];
}

export interface MapNote {
  /** In place of its role. */
  caption?: string;
  marks?: Marks;
}

export interface Context {
  document: InstanceDocument;
  words: Words;
  /** The problem's own word for the cost, if it has no map. */
  costWord?: string | undefined;
  decimals?: number | undefined;
  isPuzzle?: boolean | undefined;
  cost: number;
  evaluations: number;
  name(node: number): string;
}

export type Kind = Fact["kind"];
export type FactOf<Wanted extends Kind> = Extract<Fact, { kind: Wanted }>;

/** A function for each kind of fact that a family explains. */
export type Explainers = { [Own in Kind]?: (fact: FactOf<Own>, context: Context) => Explanation };

/** Whether a step of a search has lowered the best cost. */
export function record(gain: number, best: number) {
  return { holds: gain > 0, text: gain > 0 ? `a new best, by ${number(gain)}` : `the best stays at ${number(best)}` };
}

/** A move's effect, as a line of working. */
export function costChange(change: number): string[] {
  return [`the cost ${change > 0 ? "rises" : "falls"} by ${number(Math.abs(change))}`];
}
