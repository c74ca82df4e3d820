/** The engine with the interpreter beside it. It runs a heuristic of one's own, and leaves all else to {@link Host}. */

import { toBytes } from "../../api/convert.js";
import * as wasm from "../../wasm/branchline.js";
import { failure } from "../failure.js";
import { BASELINE_NODES, baselineOf, Host, type Snapshot } from "../host.js";
import { recordOf } from "./record.js";
import { Referee } from "./referee.js";
import { OwnRun } from "./run.js";
import type { Interpreter } from "./sandbox.js";
import { costAt, snapshotOf } from "./snapshot.js";
import { OWN, solversOf } from "./solver.js";

/** Longer than the engine gets, which is faster. Nobody has asked for the steps ahead, so a slower one is not waited for. */
const LOOK_AHEAD_SECONDS = 0.25;

export class OwnHost extends Host {
  /** The worker leaves a fresh one here before each call, since making one cannot be done at once. */
  spare?: Interpreter | undefined;
  #referee?: { text: string; referee: Referee };
  #watched?: { run: OwnRun; step: number; baseline: number | null } | undefined;
  #silent?: OwnRun | undefined;
  #task?: { key: string; run: OwnRun } | undefined;

  override start(document: wasm.InstanceDocument, options: wasm.RunOptions): wasm.RunOptions {
    const run = this.#run(document, options);
    if (!run) {
      const canonical = super.start(document, options);
      this.#watched = undefined;
      return canonical;
    }
    const { instance } = run.referee;
    const isQuick = instance.info().nodes <= BASELINE_NODES && !run.referee.problem.solvers[0]?.randomised;
    this.#watched = { run, step: 0, baseline: isQuick ? baselineOf(instance) : null };
    return run.options;
  }

  override seek(step: number, seconds: number, below?: number): Snapshot {
    const watched = this.#watched;
    if (!watched) return super.seek(step, seconds, below);
    const { run, baseline } = watched;
    run.work(seconds, below === undefined ? step : Infinity);
    const isBelow = (yielded: (typeof run.steps)[number], index: number) =>
      index + 1 >= step && yielded.best !== undefined && costAt(yielded) < (below ?? 0);
    const snapshot = snapshotOf(
      run,
      below === undefined ? step : run.steps.findIndex(isBelow) + 1 || Infinity,
      baseline,
    );
    watched.step = snapshot.frame.step;
    return snapshot;
  }

  override seekInside(step: number, path: readonly number[], seconds: number): Snapshot {
    if (!this.#watched) return super.seekInside(step, path, seconds);
    return { ...this.seek(step, seconds), missing: failure("A yield has no steps within it.", "") };
  }

  override lookAhead(seconds: number): void {
    const watched = this.#watched;
    if (!watched) super.lookAhead(seconds);
    watched?.run.work(LOOK_AHEAD_SECONDS, Infinity, LOOK_AHEAD_SECONDS);
    if (watched?.run.isLate) watched.run = new OwnRun(this.#takeSpare(), watched.run.referee, watched.run.options);
  }

  override solution(): wasm.Solution {
    if (!this.#watched) return super.solution();
    const { run, step } = this.#watched;
    const best = run.steps[Math.min(step, run.steps.length) - 1]?.best;
    if (best) return run.referee.instance.appraiseJson(best.solution).solution;
    throw failure("The heuristic has no whole solution at this step.", "Let it run further.");
  }

  override foreseeable(): number {
    return this.#watched ? 0 : super.foreseeable();
  }

  override analyse(): wasm.Profile[] | null {
    return this.#watched ? null : super.analyse();
  }

  override weigh(from: number, to: number): wasm.Fact | null {
    return this.#watched ? null : super.weigh(from, to);
  }

  override begin(document: wasm.InstanceDocument, options: wasm.RunOptions): void {
    this.#silent = this.#run(document, options);
    if (!this.#silent) super.begin(document, options);
  }

  override proceed(seconds: number): wasm.Outcome | null {
    this.#silent?.work(seconds);
    return this.#silent ? this.#silent.outcome() : super.proceed(seconds);
  }

  override beginTask(task: string): void {
    const { key, documents, options }: wasm.Task = JSON.parse(task);
    const run = documents[0] && this.#run(documents[0], options);
    this.#task = run && { key, run };
    if (!run) super.beginTask(task);
  }

  override proceedTask(seconds: number): string | undefined {
    if (!this.#task) return super.proceedTask(seconds);
    const { key, run } = this.#task;
    run.work(seconds);
    return JSON.stringify(recordOf(key, run));
  }

  /** Undefined for any other solver. */
  #run(document: wasm.InstanceDocument, options: wasm.RunOptions): OwnRun | undefined {
    if (options.solver !== OWN.id) return undefined;
    return new OwnRun(this.#takeSpare(), this.#refereeOf(document), { ...options, seed: options.seed ?? 1 });
  }

  #takeSpare(): Interpreter {
    const { spare } = this;
    this.spare = undefined;
    if (!spare) throw new Error("No interpreter is ready");
    return spare;
  }

  /** An earlier run may still use the instance before, so that is left to the garbage collector. */
  #refereeOf(document: wasm.InstanceDocument): Referee {
    const text = JSON.stringify(document);
    if (text === this.#referee?.text) return this.#referee.referee;
    const instance = wasm.Instance.read(toBytes(text), "{}");
    instance.requireSolvable();
    const { nodes, problem: id } = instance.info();
    const problem = this.catalogue().problems.find((problem) => problem.id === id);
    if (!problem || !solversOf(problem).includes(OWN))
      throw failure("No heuristic can be written for this problem.", "Choose one of its solvers.");
    if (nodes > OWN.maxNodes)
      throw failure(
        `Your own heuristic takes at most ${OWN.maxNodes} nodes, and this instance has ${nodes}.`,
        "Choose a smaller instance.",
      );
    this.#referee = { text, referee: new Referee(instance, problem) };
    return this.#referee.referee;
  }
}
