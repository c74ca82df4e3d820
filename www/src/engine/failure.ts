/** Errors as plain data, which can leave a worker and be shown. */

import type { Failure } from "../wasm/branchline.js";

export function failure(cause: string, remedy: string): Failure {
  return { cause, remedy, line: null, character: null, question: null };
}

/** Whether the engine or the page refused something, as opposed to breaking. */
export function isFailure(error: unknown): error is Failure {
  return typeof error === "object" && error !== null && "remedy" in error;
}

export function toFailure(error: unknown): Failure {
  if (isFailure(error)) {
    return {
      cause: error.cause,
      remedy: error.remedy,
      line: error.line,
      character: error.character,
      question: error.question,
    };
  }
  const detail = error instanceof Error ? error.message : String(error);
  return failure(`The engine stopped unexpectedly (${detail}).`, "Your instance is kept: press Play to start again.");
}

export function describe({ line, cause, remedy }: Failure): string {
  return `${line ? `Line ${line}: ` : ""}${cause} ${remedy}`;
}
