/** An exercise while it is being made, checked by the engine after each change. */

import type { App } from "../app/app.js";
import { exerciseCall } from "../engine/exercise-call.js";
import { describe, failure, toFailure } from "../engine/failure.js";
import { OWN } from "../engine/own/solver.js";
import type { Study } from "../state/session.js";
import type { Askable, Exercise, ExerciseTask, Purpose, RunOptions } from "../wasm/branchline.js";
import { type Handout, readExercise } from "./handout.js";

export type Kind = ExerciseTask["kind"];

export interface Choices {
  kind: Kind;
  /** Empty for the one that is proposed. */
  title: string;
  text: string;
  mode: Purpose;
  personal: boolean;
  pass: number;
  from: number;
  moves: number;
  /** Null for what the solver gets. */
  target: number | null;
  full: number;
  zero: number;
  allowsCode: boolean;
  questions: Askable[];
  /** The step whose questions are on offer, and the place within it. */
  place: readonly number[];
}

export class Draft {
  choices: Choices;
  /** The kinds that the problem's modes and the solver allow. None until the engine has said. */
  kinds: Kind[] = [];
  movesLeft = 0;
  askable: Askable[] = [];
  solversCost: number | null = null;
  /** One of these is set, except while a change is being checked. */
  handout?: Handout | undefined;
  fault = "";
  isChecking = false;
  readonly #app: App;
  readonly #study: Study;
  readonly #options: RunOptions;
  #queue = Promise.resolve();
  #followed = "";

  constructor(app: App, study: Study) {
    [this.#app, this.#study, this.#options] = [app, study, app.session.replayOptions];
    const scoring = { target: null, full: 0, zero: 20, allowsCode: false };
    const common = { title: "", text: "", mode: "practice", personal: false, pass: 50 } as const;
    this.choices = { kind: "trace", ...common, from: 0, moves: 5, ...scoring, questions: [], place: [1] };
  }

  /** Takes the step on screen as the one to start from, or to ask about. */
  followPlayhead(): void {
    const { runStep, runInside, isAtEnd } = this.#app.session.player;
    const step = isAtEnd && runInside.length === 0 ? 0 : runStep;
    if (String([step, ...runInside]) === this.#followed) return;
    this.#followed = String([step, ...runInside]);
    // A first step mostly sets things up, and has little to ask about.
    this.set({ from: step, place: [step || 2, ...runInside] });
  }

  get proposedTitle(): string {
    const { solver } = this.#app.session;
    const titles = {
      trace: `Trace ${solver?.name}`,
      build: `Build a solution${this.choices.personal ? "" : `: ${this.#study.loaded.info.name.slice(0, 100)}`}`,
      ask: `Questions on ${solver?.name}`,
    };
    return titles[this.choices.kind];
  }

  set(change: Partial<Choices>): void {
    const choices = { ...this.choices, ...change };
    [this.choices, this.isChecking] = [choices, true];
    this.#app.session.changed();
    this.#queue = this.#queue.then(async () => {
      if (choices !== this.choices) return;
      const checked = await this.#check().then(
        (handout) => ({ handout, fault: "" }),
        (error: unknown) => ({ handout: undefined, fault: describe(toFailure(error)) }),
      );
      if (choices === this.choices) Object.assign(this, checked, { isChecking: false });
      this.#app.session.changed();
    });
  }

  #run(step: number): Promise<string> {
    return this.#app.session.client.call("fragment", this.#study.loaded.document, this.#options, step);
  }

  async #check(): Promise<Handout> {
    if (this.#options.solver === OWN.id)
      throw failure(
        "An exercise cannot be set on a heuristic of your own, since marking runs no code.",
        "Choose another solver. In Build you can type your heuristic's cost as the target.",
      );
    if (this.kinds.length === 0) await this.#findKinds();
    const { kind, title, text, mode, personal, pass, from } = this.choices;
    const run = await this.#run(kind === "trace" ? from : 0);
    const task = await this.#task(run);
    const exercise: Exercise = {
      exercise: 1,
      title: title.trim() || this.proposedTitle,
      text,
      run,
      mode,
      personal,
      pass,
      task,
    };
    const handout = await readExercise(this.#app, JSON.stringify(exercise));
    // What suits one generated instance may not suit the next.
    for (const student of personal ? ["", "1", "2"] : [""])
      await exerciseCall(this.#app.session.client, "assign", { exercise: handout.file, student });
    return handout;
  }

  async #findKinds(): Promise<void> {
    const { client, problem } = this.#app.session;
    const modes = problem?.page.modes ?? [];
    const hasMoves =
      modes.includes("predict") && (await exerciseCall(client, "movesLeft", { run: await this.#run(0) })) > 0;
    const offered = { trace: hasMoves, build: modes.includes("build"), ask: true };
    this.kinds = (["trace", "build", "ask"] as const).filter((kind) => offered[kind]);
    this.choices.kind = this.kinds[0] ?? "ask";
  }

  async #task(run: string): Promise<ExerciseTask> {
    const { client } = this.#app.session;
    const { kind, moves, personal, target, full, zero, allowsCode, questions, place } = this.choices;
    if (kind === "trace") {
      this.movesLeft = await exerciseCall(client, "movesLeft", { run });
      return { kind, moves: Math.max(1, Math.min(moves, this.movesLeft)) };
    }
    if (kind === "build") {
      const task = { kind, target: null, full, zero, allowsCode };
      if (personal) return task;
      // The exercise states the cost, so that no student's page has to run the solver.
      const unstated = JSON.stringify({ exercise: 1, title: "", run, task });
      if (target === null && this.solversCost === null)
        this.solversCost = (await exerciseCall(client, "assign", { exercise: unstated, student: "" })).target;
      return { ...task, target: target ?? this.solversCost };
    }
    const [step = 1, ...inside] = place;
    this.askable = await exerciseCall(client, "askable", { run, step, inside }).catch(() => []);
    if (questions.length === 0)
      throw failure("There is no question yet.", "Choose a step and what to ask, and add it.");
    return { kind, questions: questions.map(({ question }) => question) };
  }
}
