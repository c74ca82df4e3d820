/** Branchline's engine for browsers, workers and Node. */

import init, * as wasm from "../wasm/branchline.js";
import { optionsOf, toBytes, toJson } from "./convert.js";

export type {
  Answer,
  BestKnown,
  Example,
  Exercise,
  Fact,
  Failure,
  Info,
  InnerStep,
  InstanceDocument,
  Mark,
  MarkRow,
  MarkTable,
  Outcome,
  Param,
  ProblemSpec,
  ReadOptions,
  RunOptions,
  Solution,
  SolverSpec,
  Step,
  Value,
  Verdict,
} from "../wasm/branchline.js";

export type { ExerciseResult, PlaygroundElement, PlaygroundEvents } from "./element.js";

export type Source = string | ArrayBuffer | ArrayBufferView;

const handle = Symbol("handle");

/** A validated instance. It never changes. */
export class Instance {
  readonly [handle]: wasm.Instance;
  readonly info: wasm.Info;

  /** Instances come from {@link Engine}. */
  constructor(inner: wasm.Instance) {
    this[handle] = inner;
    this.info = inner.info();
  }

  /** The instance as plain data. As JSON text, `engine.read` takes it back. */
  toJSON(): wasm.InstanceDocument {
    return JSON.parse(this[handle].document());
  }

  /** x and y of each node in turn: its coordinates, or a layout if there is only a matrix. */
  positions(): Float64Array {
    return this[handle].positions();
  }

  /** The same instance as another problem, or with another capacity or rounding. */
  with(flags: wasm.ReadOptions): Instance {
    return new Instance(this[handle].with(toJson(flags)));
  }

  /** Recomputes the feasibility and cost of a solution, or of a `.sol` or `.tour` file. */
  check(solution: wasm.Solution | Source): wasm.Verdict {
    return this[handle].check(toBytes(isSource(solution) ? solution : toJson(solution)));
  }
}

/** A solver at work. Leaving a loop over it only pauses it. */
export class Run implements IterableIterator<wasm.Step> {
  readonly #inner: wasm.Run;
  readonly #instance: wasm.Instance;
  readonly #options: wasm.RunOptions;

  /** Runs come from {@link Engine.start}. */
  constructor(instance: wasm.Instance, options: wasm.RunOptions) {
    this.#instance = instance;
    this.#options = options;
    this.#inner = new wasm.Run(instance, toJson(options));
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<wasm.Step, undefined> {
    const value = this.#inner.step();
    return value ? { done: false, value } : { done: true, value: undefined };
  }

  /**
   * The steps within the latest one; `inside(3)` gives those within its third, and `inside(3, 5)` goes a level deeper.
   * A step that does not open has none. The run does not move.
   */
  inside(...path: number[]): IterableIterator<wasm.InnerStep> {
    return stepsOf(this.#inner.inside(Float64Array.from(path)));
  }

  /** Runs what is left, silently, and returns the checked result. */
  finish(): wasm.Outcome {
    return this.#inner.finish();
  }

  /** A link to this run at its current step, or at a place within that, on the page at `base`. */
  link(base = "", inside: readonly number[] = []): string {
    const options = { ...this.#options, ...this.#inner.replayOptions() };
    const link = new wasm.Link(this.#instance, toJson(options), this.#inner.steps());
    link.setInside(Float64Array.from(inside));
    return `${base.split("#")[0]}#${link.fragment()}`;
  }
}

/** It holds a copy of the solver, which is freed as soon as the loop ends. */
function* stepsOf(inside: wasm.Inside): Generator<wasm.InnerStep> {
  try {
    for (let step = inside.step(); step; step = inside.step()) yield step;
  } finally {
    inside.free();
  }
}

export interface OpenedLink {
  instance: Instance;
  options: wasm.RunOptions;
  step: number;
  /** The place within that step, as `run.inside` counts. Empty for the step itself. */
  inside: number[];
  warnings: string[];
}

/** Its methods throw an `Error` named `BranchlineError`, with the fields of a `Failure`. */
export class Engine {
  /** Every problem, with its solvers and their parameters. */
  readonly problems = wasm.problems();
  readonly examples = wasm.examples();

  read(source: Source, flags: wasm.ReadOptions = {}): Instance {
    return new Instance(wasm.Instance.read(toBytes(source), toJson(flags)));
  }

  example(id: string): Instance {
    return new Instance(wasm.Instance.example(String(id)));
  }

  generate(problem: string, params: Record<string, wasm.Value> = {}): Instance {
    return new Instance(wasm.Instance.generate(String(problem), toJson(params)));
  }

  start(instance: Instance, options: wasm.RunOptions = {}): Run {
    if (!(instance instanceof Instance)) {
      throw new TypeError("That is not an instance. Pass what engine.read returned.");
    }
    return new Run(instance[handle], options);
  }

  open(address: string): OpenedLink {
    const link = wasm.Link.parse(String(address));
    const instance = new Instance(link.instance());
    return {
      instance,
      options: optionsOf(link),
      step: link.step(),
      inside: [...link.inside()],
      warnings: link.warnings(),
    };
  }

  /**
   * Marks answers as the page and `branchline mark` do. The exercise is its link, its file or its JSON. Each answer is a
   * link or a file's content, with a name if it is a table or an archive.
   */
  mark(
    exercise: Source | wasm.Exercise,
    answers: readonly (Source | { name: string; content: Source })[],
  ): wasm.MarkTable & { csv: string } {
    const pile = answers.flatMap((given, index) => {
      const { name, content } = isSource(given) ? { name: `answer ${index + 1}`, content: given } : given;
      return exerciseCall("read", { name }, toBytes(content));
    });
    const text = isSource(exercise) ? wasm.Instance.text(toBytes(exercise)) : toJson(exercise);
    const { table, csv } = exerciseCall("mark", { exercise: text, pile });
    return { ...table, csv };
  }
}

function isSource(value: unknown): value is Source {
  return typeof value === "string" || value instanceof ArrayBuffer || ArrayBuffer.isView(value);
}

function exerciseCall<Name extends keyof wasm.ExerciseCalls>(
  name: Name,
  args: wasm.ExerciseCalls[Name][0],
  bytes: Uint8Array = new Uint8Array(),
) {
  return wasm.exerciseCall(toJson({ [name]: args }), bytes) as wasm.ExerciseCalls[Name][1];
}

export interface LoadOptions {
  /** The module, its bytes or its address, where a bundler has not kept it beside this file. */
  wasm?: wasm.InitInput;
}

let loading: Promise<Engine> | undefined;

/** Compiles the engine, once however often it is called. */
export function load(options: LoadOptions = {}): Promise<Engine> {
  loading ??= init({ module_or_path: options.wasm ?? locate() }).then(
    () => new Engine(),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

async function locate(): Promise<wasm.InitInput> {
  const url = new URL("../wasm/branchline_bg.wasm", import.meta.url);
  // An import of node:fs would trouble bundlers that target browsers.
  const files = url.protocol === "file:" ? globalThis.process?.getBuiltinModule("node:fs/promises") : undefined;
  return files ? files.readFile(url) : fetch(url);
}
