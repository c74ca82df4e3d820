/** What the engine holds, as the build found it, so that the page knows before it downloads any module. */

import type { InstanceDocument, ProblemSpec } from "../wasm/branchline.js";
import type { Catalogue } from "./host.js";

/** A module with only some of the solvers, and neither file formats nor experiments. */
export interface Part {
  file: string;
  /** The ids of its solvers, for each problem that it knows. */
  solvers: Record<string, string[]>;
}

export interface Contents {
  catalogue: Catalogue;
  /** The smallest first. */
  parts: Part[];
}

/** `scripts/contents.js` writes it. Most solvers lack their details until `fetchSolverDetails`. */
declare const BRANCHLINE_CONTENTS: Contents;

export const CONTENTS = BRANCHLINE_CONTENTS;

export function problemOf(document: InstanceDocument): ProblemSpec | undefined {
  return CONTENTS.catalogue.problems.find(({ id }) => id === document.problem);
}
