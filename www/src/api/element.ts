/** The types of `<branchline-playground>`, which `branchline.js` defines. */

// biome-ignore-all lint/suspicious/noTsIgnore: whether these are errors depends on whether the user has React's types.
import type { Fact, Failure, Info, Outcome, ReadOptions } from "../wasm/branchline.js";

/** How a student's attempt at an exercise stands. */
export interface ExerciseResult {
  /** The exercise's id. */
  exercise: string;
  title: string;
  student: string;
  /** `incomplete` until it is handed in. */
  status: "incomplete" | "passed" | "failed";
  /** From 0 to 100. In an assessment, null until it is handed in. */
  score: number | null;
  /** For the attribute `progress`. It has at most 3,500 characters. */
  progress: string;
  /** The fragment of the link to hand in, with its `#`. */
  answer: string;
}

export interface PlaygroundEvents {
  ready: CustomEvent<Info>;
  /** For each step that is shown. At speed, some are passed over. */
  step: CustomEvent<Fact & { index: number; cost: number; evaluations: number; opens?: true }>;
  /** Likewise for a step within a step. `path` has its number at each depth. */
  inside: CustomEvent<Fact & { step: number; path: number[]; opens?: true }>;
  finish: CustomEvent<Outcome>;
  /** When an attempt at an exercise is opened, and after each change to it. */
  result: CustomEvent<ExerciseResult>;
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
  /** The address of a second table, to go with the one in `src`. */
  join?: string;
  /** `missing` or `distance`: what a 0 between two nodes of a matrix is. */
  zeros?: string;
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
  /** In an exercise: the student's name or number, which the page then does not ask for. */
  student?: string;
  /** In an exercise: the work so far, from a `result`. With this, even if it is empty, the browser keeps none. */
  progress?: string;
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

export type PlaygroundAttributes = Omit<
  PlaygroundApi,
  "step" | "inside" | "result" | "play" | "pause" | "seek" | "load" | "getLink"
>;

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

/** React 19 listens for the event `finish` if it is given `onfinish`. */
type Handlers = { [Type in keyof PlaygroundEvents as `on${Type}`]?: (event: PlaygroundEvents[Type]) => void };

/** @ts-ignore */
type ReactProps<T> = import("react").HTMLAttributes<T> & import("react").ClassAttributes<T>;

/** @ts-ignore */
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "branchline-playground": ReactProps<PlaygroundElement> & PlaygroundAttributes & Handlers;
    }
  }
}
