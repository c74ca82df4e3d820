/** The lesson that is being written. Every change is kept in the browser, and every change of its stops can be undone. */

import { readStored, store } from "../state/stored.js";
import { isStop, LESSON_FORMAT, type Lesson, type Stop } from "./lesson.js";

const KEY = "lesson";
const UNTITLED = "Untitled lesson";

interface Kept {
  lesson: Lesson;
  /** The text for the next stop, as far as it has been typed. */
  text: string;
}

function kept(): Kept {
  const { lesson, text } = (readStored(KEY) ?? {}) as Partial<Kept>;
  const isSound = typeof lesson?.title === "string" && Array.isArray(lesson.stops) && lesson.stops.every(isStop);
  return isSound ? { lesson, text: String(text ?? "") } : { lesson: { title: "", stops: [] }, text: "" };
}

export class Manuscript {
  /** False once the browser has refused to keep it. */
  isKept = true;
  #kept = kept();
  readonly #past: Lesson[] = [];

  get lesson(): Lesson {
    return this.#kept.lesson;
  }

  get text(): string {
    return this.#kept.text;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  /** As it is previewed and saved. */
  get finished(): Lesson {
    const { lessonFormat: _, ...lesson } = this.lesson;
    return { lessonFormat: LESSON_FORMAT, ...lesson, title: lesson.title.trim() || UNTITLED };
  }

  typeText(text: string): void {
    this.#keep({ text });
  }

  /** Typing has its own undo, in its field. */
  type(change: Partial<Lesson>): void {
    this.#keep({ lesson: { ...this.lesson, ...change } });
  }

  replace(lesson: Lesson): void {
    this.#past.push(this.lesson);
    this.#keep({ lesson });
  }

  /** Puts these in place of so many stops. */
  splice(index: number, count: number, ...stops: Stop[]): void {
    this.replace({ ...this.lesson, stops: this.lesson.stops.toSpliced(index, count, ...stops) });
  }

  /** With the text that has been typed for it, if any. */
  add(stop: Stop): void {
    this.splice(this.lesson.stops.length, 0, { ...stop, text: this.text.trim() || stop.text });
    this.typeText("");
  }

  /** Swaps a stop with the next. */
  swap(index: number): void {
    this.splice(index, 2, ...this.lesson.stops.slice(index, index + 2).reverse());
  }

  undo(): void {
    const lesson = this.#past.pop();
    if (lesson) this.#keep({ lesson });
  }

  #keep(change: Partial<Kept>): void {
    this.#kept = { ...this.#kept, ...change };
    this.isKept = store(KEY, this.#kept);
  }
}
