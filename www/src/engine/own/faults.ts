/** What to tell the author of a heuristic that has gone wrong. */

import type { Failure } from "../../wasm/branchline.js";
import { failure } from "../failure.js";
import { MEMORY_MEGABYTES, STEP_SECONDS } from "./limits.js";

/** The name under which the interpreter knows the code. */
export const FILE = "heuristic.js";
const MESSAGE_CHARACTERS = 400;
const LOOP = /\b(for|while|do)\s*[({]/;
const PLAIN_DECLARATION = /^\s*(let|const|var)\s[^(]*$/;
const OUTSIDE = /^'?(fetch|document|window|self|\w+Storage|indexedDB|Date|performance|set\w+|require)'? is not defined/;

export interface Thrown {
  name: string;
  message: string;
  stack: string;
}

export function faultAt(line: number | null, cause: string, remedy: string): Failure {
  return { ...failure(cause, remedy), line };
}

/**
 * Code that is interrupted as it jumps back in a loop is said to be in the statement before that loop.
 * A declaration without a call may have no place of its own, so it can be an earlier one still.
 */
function lineOf({ message, stack }: Thrown, code: string): number | null {
  const line = Number(stack.split(`${FILE}:`)[1]?.match(/^\d+/)?.[0]) || null;
  if (!line || message !== "interrupted") return line;
  const [own = "", ...later] = code.split("\n").slice(line - 1);
  const next = later.findIndex((text) => /^[\s}]*[^\s}/]/.test(text) && !PLAIN_DECLARATION.test(text));
  return !LOOP.test(own) && LOOP.test(later[next] ?? "") ? line + 1 + next : line;
}

export function faultOf(thrown: Thrown, code: string, state: { isLate: boolean; isFull: boolean }): Failure {
  const [{ name, message }, line] = [thrown, lineOf(thrown, code)];
  if (state.isFull || message === "out of memory")
    return faultAt(
      line,
      `The code has used up its ${MEMORY_MEGABYTES} MB of memory.`,
      "Look for a list or a text that grows without end.",
    );
  if (state.isLate)
    return faultAt(
      line,
      `The code ran for ${STEP_SECONDS} seconds without a yield, and was stopped.`,
      "Look for a loop that never ends. If the work is only long, yield now and then.",
    );
  if (/stack overflow|call stack size|too much recursion/i.test(message))
    return faultAt(
      line,
      "Its functions call each other too deeply.",
      "Look for a recursion that never ends, or write it as a loop.",
    );
  const cause = `${name ? `${name}:` : "The code threw"} ${message.slice(0, MESSAGE_CHARACTERS).replace(/\.$/, "")}.`;
  if (OUTSIDE.test(message))
    return faultAt(line, cause, "A heuristic has no page, network, storage or clock: use what solve is given.");
  const place = name === "SyntaxError" ? "that line or the one before" : "it";
  return faultAt(line, cause, `Mend ${line ? place : "the code"}, and run it again.`);
}
