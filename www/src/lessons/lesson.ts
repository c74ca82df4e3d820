/** Guided tours, which are data. docs/teaching.md describes the format. */

import { failure } from "../engine/failure.js";
import { END } from "../state/player.js";
import type { Session } from "../state/session.js";
import type { ReadOptions, RunOptions } from "../wasm/branchline.js";

export const LESSON_FORMAT = 1;

export interface Stop {
  text: string;
  /** What it shows, for the list in which a lesson is written. */
  label?: string;
  /** A link to a run or an exercise, or else a bundled example with flags, a run and a step. */
  link?: string;
  example?: string;
  flags?: ReadOptions;
  run?: RunOptions;
  step?: number | "end";
  /** A step within that one: its number at each depth, from 1. */
  inside?: number[];
  play?: boolean;
}

export interface Lesson {
  /** The version of this format. A file without one is read as the first. */
  lessonFormat?: number;
  title: string;
  summary?: string;
  stops: Stop[];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** The engine checks the rest of a stop when it is opened. */
export function isStop(stop: unknown): boolean {
  return (
    isRecord(stop) &&
    typeof stop.text === "string" &&
    typeof (stop.link ?? stop.example) === "string" &&
    (stop.step === "end" || typeof (stop.step ?? 0) === "number") &&
    (stop.inside === undefined ||
      (Array.isArray(stop.inside) && stop.inside.every((number) => Number.isInteger(number) && number > 0)))
  );
}

function isLesson(value: unknown): value is Lesson {
  return (
    isRecord(value) &&
    typeof value.title === "string" &&
    Array.isArray(value.stops) &&
    value.stops.length > 0 &&
    value.stops.every(isStop)
  );
}

export async function bundledLessons(): Promise<Lesson[]> {
  const all: unknown[] = (await import("./lessons.json")).default;
  return all.filter(isLesson);
}

export function parseLesson(text: string): Lesson {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw failure(
      `The lesson is not JSON: ${error instanceof Error ? error.message : ""}.`,
      "Mend it and open it again.",
    );
  }
  if (isRecord(value) && Number(value.lessonFormat) > LESSON_FORMAT)
    throw failure("The lesson was saved by a newer Branchline.", "Open it in the latest version.");
  if (isLesson(value)) return value;
  throw failure(
    "That is not a lesson.",
    'It needs a "title" and "stops", each with a "text" and a "link" or an "example". An "inside" is a list of numbers from 1.',
  );
}

export async function visit(
  session: Session,
  { link, example = "", flags = {}, run = {}, step = 0, inside = [], play }: Stop,
): Promise<void> {
  const isOpen = link
    ? await session.openLink(link)
    : await session.attempt("The lesson's example could not be opened", async () => {
        session.adopt(await session.client.call("example", example, flags), { ...run }, [
          step === "end" ? END : step,
          ...inside,
        ]);
      });
  if (isOpen && play && session.study) session.player.play();
}
