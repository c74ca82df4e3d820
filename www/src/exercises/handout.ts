/** An exercise in the forms in which it is handed out. */

import type { App } from "../app/app.js";
import { exerciseCall, type ReplyTo } from "../engine/exercise-call.js";

export type Handout = ReplyTo<"parse">;

const field = (keys: string) => new RegExp(`v\\d+(&|&amp;|%26)(${keys})(=|%3D)`, "i");

/** Takes a link or JSON text. */
export function readExercise({ session }: App, exercise: string): Promise<Handout> {
  return exerciseCall(session.client, "parse", { exercise });
}

/** Whether a text is an exercise, and not an answer or a list of them. */
export function holdsExercise(text: string): boolean {
  return /^\s*\{/.test(text)
    ? /"exercise"\s*:\s*\d/.test(text)
    : field("ex|mark").test(text) && !field("an").test(text);
}

export function isForMarking(text: string): boolean {
  return !holdsExercise(text) || field("mark").test(text);
}
