/** A heuristic at work. An interpreter cannot be copied, so every step is kept, and going back is looking one up. */

import type { End, Failure, Outcome, RunOptions } from "../../wasm/branchline.js";
import { describe, failure, isFailure } from "../failure.js";
import { faultAt } from "./faults.js";
import { RUN_CHARACTERS, STEP_SECONDS, STEPS, TEXT_CHARACTERS } from "./limits.js";
import { isRecord, type Referee } from "./referee.js";
import { type Interpreter, Sandbox } from "./sandbox.js";
import { OWN } from "./solver.js";

/** A solution, or a part of one, that the checker has seen. */
export interface Checked {
  /** As JSON. */
  solution: string;
  cost: number;
  violation: string | null;
}

export interface Yielded {
  shown: Checked | undefined;
  /** The cheapest so far that keeps every rule. */
  best: Checked | undefined;
  /** As for any solver, 0 until there is a whole solution. */
  evaluations: number;
  seconds: number;
  note: string;
  line: number | null;
  printed: string;
}

export class OwnRun {
  readonly referee: Referee;
  readonly options: RunOptions;
  readonly steps: Yielded[] = [];
  end?: { reason: End } | { failure: Failure };
  /** The time worked so far, and what has been logged since the last step. */
  seconds = 0;
  printed = "";
  readonly #sandbox: Sandbox;
  #evaluations = 0;
  #characters = 0;
  #began = 0;

  constructor(interpreter: Interpreter, referee: Referee, options: RunOptions) {
    [this.referee, this.options] = [referee, options];
    this.#sandbox = new Sandbox(interpreter, {
      code: String(options.params?.code ?? ""),
      instance: referee.facts,
      distances: referee.distances,
      seed: options.seed ?? 1,
      answer: (question, text) => this.#answer(question, text),
    });
  }

  get isLate(): boolean {
    return this.#sandbox.isLate;
  }

  get evaluations(): number {
    return this.steps.at(-1)?.best ? this.#evaluations : 0;
  }

  /** Options that repeat it on any machine. */
  get replay(): RunOptions {
    const { options, end, evaluations } = this;
    const isSpent = end && "reason" in end && end.reason === "budget";
    return options.seconds ? { ...options, seconds: null, evaluations: evaluations + (isSpent ? 0 : 1) } : options;
  }

  /** Null until it is over. Throws the `Failure` of a run that has no result. */
  outcome(): Outcome | null {
    const [{ end, evaluations, options }, best] = [this, this.steps.at(-1)?.best];
    if (end && "failure" in end) throw end.failure;
    if (!end || !best) return null;
    const { solution, verdict } = this.referee.instance.appraiseJson(best.solution);
    const { cost, feasible } = verdict;
    const problem = this.referee.problem.id;
    return { problem, solver: OWN.id, seed: options.seed ?? 1, cost, feasible, evaluations, solution, end: end.reason };
  }

  /** Works for about so many seconds, until it has this many steps. One step may take up to `patience`. */
  work(seconds: number, steps = Infinity, patience = STEP_SECONDS): void {
    const deadline = this.seconds + seconds;
    while (!this.end && this.steps.length < steps && this.seconds < deadline) {
      this.#began = performance.now();
      try {
        const end = this.#step(patience);
        if (end) this.#finish(end);
      } catch (error) {
        if (!isFailure(error)) throw error;
        if (this.#sandbox.isHalted) this.#finish("budget");
        else this.end = { failure: faultAt(error.line, error.cause, error.remedy) };
      }
      this.seconds = this.#now;
    }
  }

  /** The time worked so far, during a step. */
  get #now(): number {
    return this.seconds + (performance.now() - this.#began) / 1000;
  }

  /** It is asked only where the count rises, so that a run against the clock replays by its evaluations. */
  get #isSpent(): boolean {
    const { evaluations, seconds } = this.options;
    return (
      this.evaluations > 0 && (this.evaluations >= (evaluations ?? Infinity) || this.#now >= (seconds ?? Infinity))
    );
  }

  #finish(reason: End): void {
    const last = this.steps.at(-1);
    const ending = reason === "budget" ? `was stopped after ${this.steps.length} steps` : "ended";
    const remedy =
      reason === "budget"
        ? "Look for a loop that never ends."
        : "Yield a solution that keeps every rule before it ends.";
    const cause = last?.shown
      ? `The code ${ending} without a feasible solution. In its last one: ${last.shown.violation}`
      : `The code ${ending} without yielding a solution.`;
    this.end = last?.best ? { reason } : { failure: faultAt(last?.line ?? null, cause, remedy) };
  }

  /** Returns why the run is over, if it is. What the generator returns counts as a last yield. */
  #step(patience: number): End | undefined {
    const reply = parsed(this.#sandbox.next(patience));
    if (this.#sandbox.isHalted) return "budget";
    const { done, value, line } = isRecord(reply) ? reply : { done: true, value: undefined, line: 0 };
    const [place, before] = [typeof line === "number" && line > 0 ? line : null, this.#evaluations];
    try {
      if (!done || value !== undefined) this.#record(value ?? {}, place);
    } catch (error) {
      throw isFailure(error) ? faultAt(place, error.cause, error.remedy) : error;
    }
    if (done) return "completed";
    const isFull = this.steps.length >= STEPS || this.#characters >= RUN_CHARACTERS;
    return isFull || (this.#evaluations > before && this.#isSpent) ? "budget" : undefined;
  }

  #record(value: unknown, line: number | null): void {
    const last = this.steps.at(-1);
    const yielded = typeof value === "string" ? { note: value } : value;
    const isOnlyNote = isRecord(yielded) && Object.keys(yielded).every((key) => key === "note");
    const shown = isOnlyNote ? last?.shown : this.#check(yielded);
    if (!isOnlyNote && shown?.violation === null) this.#evaluations++;
    const isBest = shown?.violation === null && shown.cost < (last?.best?.cost ?? Infinity);
    const best = isBest ? shown : last?.best;
    const given = (isRecord(yielded) ? yielded.note : undefined) ?? "";
    const note = (typeof given === "string" ? given : JSON.stringify(given)).slice(0, TEXT_CHARACTERS);
    const [evaluations, seconds] = [best ? this.#evaluations : 0, this.#now];
    this.steps.push({ shown, best, evaluations, seconds, note, line, printed: this.printed });
    this.#characters += (shown?.solution.length ?? 0) + note.length + this.printed.length;
    this.printed = "";
  }

  #check(value: unknown): Checked {
    const solution = this.referee.read(isRecord(value) ? { ...value, note: undefined } : value);
    const verdict = this.referee.check(solution);
    if (verdict.feasible) return { solution, cost: verdict.cost, violation: null };
    // The remark on a file's numbering would only puzzle here.
    const violation = (verdict.violations[0] ?? "").replace(/ \(customer \d+ in a \.sol file\)/, "");
    return { solution, cost: this.referee.costSoFar(solution, verdict), violation };
  }

  #answer(question: string, text: string): string {
    if (question === "log") {
      this.printed = `${this.printed}${text.slice(0, TEXT_CHARACTERS)}\n`.slice(-TEXT_CHARACTERS);
      return "{}";
    }
    try {
      if (question === "allows") return JSON.stringify({ answer: this.referee.allows(parsed(text)) });
      this.#sandbox.isHalted = this.#isSpent;
      if (this.#sandbox.isHalted) return '{"refusal":"The budget is spent."}';
      const { feasible, cost, violations } = this.referee.check(this.referee.read(parsed(text)));
      this.#evaluations++;
      // JSON has no infinity, so that is an answer left out.
      const answer = question === "check" ? { feasible, cost, violations } : feasible ? cost : undefined;
      return JSON.stringify({ answer });
    } catch (error) {
      return JSON.stringify({ refusal: isFailure(error) ? describe(error) : String(error) });
    }
  }
}

/** The code may have replaced the functions by which it answers. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw failure("What the code handed over could not be read.", "Leave JSON.stringify as it is.");
  }
}
