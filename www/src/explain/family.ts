/** All that the page knows of one family of solvers. */

import type { Working } from "../engine/host.js";
import type { Session } from "../state/session.js";
import type { Kinds } from "../views/index.js";
import type { Role } from "../views/map/layers.js";
import type { Scene } from "../views/map/scene.js";
import type { Detour, Panel } from "../wasm/branchline.js";
import type { Context, Explainers } from "./explanation.js";
import type { Gloss, Terms } from "./glossary.js";
import type { Picture } from "./picture.js";

export interface Family {
  explainers: Explainers;
  /** They are explained wherever they appear, for any solver that has a step of this family. */
  terms?: Terms;
  /** A solver's inner state, beside the map. */
  panels?: { [Type in Panel["type"]]?: (host: PanelHost, state: Extract<Panel, { type: Type }>) => unknown };
  /** A panel about the solution on the map, whoever made it. It is asked for on every problem. */
  solutionPanel?(host: PanelHost, scene: Scene): unknown;
  /** Likewise, for what unfolds below the pseudocode. */
  analysis?(host: PanelHost): unknown;
  /** How the layers that only its solvers have are drawn. */
  roles?: Record<string, Role>;
  /** For problems without a map, and the kinds of view that only they use. */
  pictures?: Record<string, Picture>;
  kinds?: Partial<Kinds>;
  /** Adds to the main map. */
  overlay?(host: PanelHost, scene: Scene): Scene;
  /** What a detour shows, in a few words. */
  detours?: { [Type in Detour["type"]]?: (detour: Extract<Detour, { type: Type }>, panel?: Panel | null) => string };
  /** The tables that a worked solution shows before the steps, if any of those is this family's or it explains none. */
  worked?(working: Working, context: Context): WorkedTable[];
}

export interface WorkedTable {
  heading: string;
  /** The header first. */
  rows: string[][];
}

/** What a panel needs of the page around it. */
export interface PanelHost {
  readonly session: Session;
  /** Under the pointer, on the main map or in a panel. */
  readonly pointedEdge?: number | undefined;
  readonly pointedNode?: number | undefined;
  /** Marks the terms in one block of text. */
  gloss(): Gloss;
  set(change: { pointedNode: number | undefined }): void;
  /** The playground's one object of this class, made on first use. */
  stateOf<State extends object>(kind: PanelState<State>): State;
}

/** If it has a method `stop`, that is called to free its workers when the playground leaves the page. */
export type PanelState<State> = new (session: Session) => State;
