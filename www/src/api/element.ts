/** The types of `<branchline-playground>`, which `branchline.js` defines. */

import type { Fact, Failure, Info, Outcome, ReadOptions } from "../wasm/branchline.js";

export interface PlaygroundEvents {
  ready: CustomEvent<Info>;
  /** For each step that is shown. At speed, some are passed over. */
  step: CustomEvent<Fact & { index: number; cost: number; evaluations: number; opens?: true }>;
  /** Likewise for a step within a step. `path` has its number at each depth. */
  inside: CustomEvent<Fact & { step: number; path: number[]; opens?: true }>;
  finish: CustomEvent<Outcome>;
  error: CustomEvent<Failure & { message: string }>;
}

/** Each attribute is also a property of the same name. */
export interface PlaygroundApi {
  link?: string;
  src?: string;
  example?: string;
  lesson?: string;
  problem?: string;
  pick?: string;
  capacity?: string;
  diameter?: string;
  hubs?: string;
  discount?: string;
  variant?: string;
  /** The address of a facility file, to go with the graph in `src`. */
  facilities?: string;
  /** The most routes: a number, or `file`. */
  vehicles?: string;
  /** `closed` or `open`. */
  routes?: string;
  /** Distance an hour. */
  speed?: string;
  /** The address of a matrix of travel times, to go with the stops in `src`. */
  times?: string;
  rounding?: string;
  columns?: string;
  decimal?: string;
  depot?: string;
  solver?: string;
  seed?: string;
  /** The step to open at, such as `12`, or one within it, such as `12.3.5`. */
  at?: string;
  /** `picture`, `player` or `all`. */
  controls?: string;
  /** The steps to play again and again, as `first-last`; empty for all. Opened within a step, it counts the steps there. */
  loop?: string;
  /** The address of a copy of the benchmark library. */
  mirror?: string;
  autoplay?: boolean;
  locked?: boolean;
  /** Makes it the whole page. */
  page?: boolean;

  readonly step: number;
  /** The step within that one: its number at each depth. Empty if none is open. */
  readonly inside: number[];
  /** Set at the last step. */
  readonly result: Outcome | null;
  play(): void;
  pause(): void;
  /** `Infinity` is the end. Resolves when the step is shown. */
  seek(step: number, inside?: readonly number[]): Promise<void>;
  /** Opens a file's content. Resolves to whether it could; if not, `error` has fired. */
  load(content: string | Uint8Array, flags?: ReadOptions): Promise<boolean>;
  /** The fragment of a link to what is on screen, with its `#`. */
  getLink(): Promise<string>;
}

export type PlaygroundElement = PlaygroundApi & {
  addEventListener<Type extends keyof PlaygroundEvents>(
    type: Type,
    listener: (event: PlaygroundEvents[Type]) => void,
  ): void;
} & HTMLElement;

declare global {
  interface HTMLElementTagNameMap {
    "branchline-playground": PlaygroundElement;
  }
}
