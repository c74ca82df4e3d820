import type { Edge } from "../../state/edges.js";

/** What the step is about, on the map. */
export interface Marks {
  nodes?: readonly number[];
  added?: readonly Edge[];
  removed?: readonly Edge[];
  refused?: readonly Edge[];
  /** Nodes at which a rule is broken. */
  culprits?: readonly number[];
}
