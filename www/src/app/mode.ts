/** A way of using the playground other than watching. It replaces the parts of the page that it names. */

import type { Edge } from "../state/edges.js";
import type { View, ViewOf } from "../views/index.js";
import type { Scene } from "../views/map/scene.js";
import type { Tool } from "../views/map/tool.js";
import type { Mode as ModeName, Race } from "../wasm/branchline.js";

export type { ModeName };

export interface Mode {
  readonly name: ModeName;
  readonly tool?: Tool;
  inspector(): unknown;
  settings?(): unknown;
  transport?(): unknown;
  /** The map that it works on, or several, of which one is the main one. */
  scene(watched: Scene): Scene | ViewOf<"map">[];
  /** Likewise for a problem without a map. */
  pictures?(watched: View[]): View[];
  /** In place of the cost and its parts. */
  readout?(): unknown;
  /** The cost to show on the map, where it is not the run's. */
  readonly cost?: number | undefined;
  readonly isFeasible?: boolean;
  /** What a link holds of it. */
  readonly race?: Race;
  readonly drawn?: readonly Edge[];
  /** Returns whether the mode had something of its own to undo or redo. */
  undo?(isRedo: boolean): boolean;
  leave?(): void;
}
