/** What the rest of the page knows of exercises, which are fetched when one is made or opened. */

import type { ExerciseResult } from "../api/element.js";
import type { App } from "./app.js";

/** A student's page or the marking page. It stands in place of the playground, which holds no run meanwhile. */
export interface ExerciseScreen {
  /** What follows the `#` in a link to it. */
  readonly fragment: string;
  render(): unknown;
  /** It takes the playground's keys and dropped files. */
  press?(event: KeyboardEvent): void;
  drop?(files: File[]): void;
  /** Frees its worker, which starts again when it is needed. */
  rest(): void;
}

/** What the page around the playground has to say, and is told. */
export interface ExerciseHost {
  student?: string | null | undefined;
  progress?: string | null | undefined;
  report(result: ExerciseResult): void;
}

export interface Exercises {
  /** Takes a link, an exercise's JSON, or dropped files. */
  openExercise(app: App, source: string | File[]): Promise<void>;
  /** The Share dialog's part for making one from the run on screen. */
  exerciseMaker(app: App): () => unknown;
}

/** How far Predict has come on a run. */
export interface Rounds {
  run: string;
  /** The guesses since the step `from`, which have led to `step`. */
  from: number;
  guesses: (readonly [number, number])[];
  step: number;
  right: number;
  made: number;
}
