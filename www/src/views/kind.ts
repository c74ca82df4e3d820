/** What a kind of view must do. It is drawn, hit-tested, exported and described nowhere else. */

import type { Sheet } from "../controls/canvas-element.js";
import type { Target } from "./map/scene.js";
import type { Tool } from "./map/tool.js";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What a view of any kind may have. */
export interface Heading {
  caption?: string | undefined;
  /** Shown beside the caption. */
  cost?: number | null | undefined;
  costWord?: string;
  decimals?: number | null | undefined;
  /** The one that the step is about, and that a mode works on. */
  main?: boolean;
}

export interface Interaction {
  /** What a screen reader says. */
  label: string;
  /** How long a change takes to appear. */
  milliseconds: number;
  ownsWheel: boolean;
  /** Only the main view gets these two. */
  tool?: Tool | undefined;
  pointed?: ((target: Target | undefined) => void) | undefined;
}

/** The room that a view of a fixed height asks for. */
export interface Band {
  /** Given less, it is scaled down. */
  height(width: number): number;
  /** It shares a row with others only if it gets this much. */
  leastWidth: number;
}

export interface ViewKind<Data> {
  /** Without this, it shares what room is left, as a map does. */
  band?(view: Data): Band;
  /** For such a view: the width over the height of what it shows. By default, 1. */
  aspect?(view: Data): number;
  /** On the stage, where it fills its box and answers the pointer. */
  element(view: Data, interaction: Interaction): unknown;
  /** For a PNG or a GIF. */
  paint(view: Data, sheet: Sheet): void;
  /** SVG elements, which inherit `fill="none"`, round caps and centred text. */
  svg(view: Data, sheet: Omit<Sheet, "context">): string[];
  describe(view: Data): string;
}
