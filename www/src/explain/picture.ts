/** All that the page knows of a problem without a map. Its family brings it, under the name that its `PageSpec` gives. */

import type { Session } from "../state/session.js";
import type { View } from "../views/index.js";
import type { Fact, InstanceDocument, Panel, ProblemSpec, Solution } from "../wasm/branchline.js";

/** One solution as a step shows it. Only the main view has the step's fact and panel. */
export interface Shown {
  document: InstanceDocument;
  solution: Solution;
  /** What it is to the step, such as `parent`. */
  role: string;
  fact?: Fact | null | undefined;
  /** The facts of the steps that hold that one. */
  trail?: readonly Fact[] | undefined;
  panel?: Panel | null | undefined;
}

export interface Picture {
  view(shown: Shown): View;
  /** How to read it, in a sentence or two. */
  legend(shown: Shown): string;
  /** The instance in a few words, such as "20 jobs, 5 machines". */
  summary(document: InstanceDocument): string;
  /** A solution for the page's table and for CSV, the header first. */
  rows(solution: Solution, document: InstanceDocument): (string | number)[][];
  /** What the instance's plain text holds, for someone who edits it. */
  textHelp: string;
  /** The cost's name, where that depends on the instance. */
  costWord?(document: InstanceDocument): string;
  /** Fields for what belongs to the instance as a whole. */
  settings?(session: Session, document: InstanceDocument): unknown;
  /** In Edit: the fields of the node that was clicked in the picture. */
  fields?(session: Session, document: InstanceDocument, node: number): unknown;
}

/** Those that have been fetched so far. */
export const PICTURES: Record<string, Picture> = {};

export function pictureOf(problem: ProblemSpec | undefined): Picture | undefined {
  return PICTURES[problem?.page.picture ?? ""];
}

export function costWordOf(problem: ProblemSpec, document: InstanceDocument): string {
  return pictureOf(problem)?.costWord?.(document) ?? problem.costWord;
}
