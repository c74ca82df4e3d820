/** One heuristic in an interpreter of its own. Only text and numbers pass between the two. */

import variant from "@jitl/quickjs-wasmfile-release-sync";
import {
  DefaultIntrinsics,
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSWASMModule,
} from "quickjs-emscripten-core";
import { failure, isFailure } from "../failure.js";
import { FILE, faultOf, type Thrown } from "./faults.js";
import { CODE_CHARACTERS, MEMORY_MEGABYTES } from "./limits.js";
import prelude from "./prelude.js?raw";
import { withLines } from "./yields.js";

const PAGES_A_MEGABYTE = 16;
/** Low enough that the interpreter notices a deep recursion, and knows its line, before the browser does. */
const STACK_BYTES = 160 << 10;

export interface Interpreter {
  quickJs: QuickJSWASMModule;
  /** Whether it has been refused more memory. */
  isFull(): boolean;
}

/** It serves one run and is then dropped whole, so nothing that a run leaves or breaks reaches the next. */
export async function newInterpreter(wasmModule: WebAssembly.Module): Promise<Interpreter> {
  // QuickJS cannot count its allocations in WebAssembly, so the limit is the memory's own.
  const wasmMemory = new WebAssembly.Memory({
    initial: 16 * PAGES_A_MEGABYTE,
    maximum: MEMORY_MEGABYTES * PAGES_A_MEGABYTE,
  });
  const grow = wasmMemory.grow.bind(wasmMemory);
  let isFull = false;
  wasmMemory.grow = (pages) => {
    isFull = true;
    const before = grow(pages);
    isFull = false;
    return before;
  };
  const quickJs = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmModule, wasmMemory }));
  return { quickJs, isFull: () => isFull };
}

export interface Given {
  code: string;
  /** As JSON. */
  instance: string;
  distances: Float64Array<ArrayBuffer>;
  seed: number;
  answer(question: string, text: string): string;
}

export class Sandbox {
  isLate = false;
  /** Ends the code from outside, in a way that it cannot catch. */
  isHalted = false;
  readonly #interpreter: Interpreter;
  readonly #context: QuickJSContext;
  readonly #given: Given;
  #deadline = Infinity;
  #loaded?: { next: QuickJSHandle; solve: QuickJSHandle };

  constructor(interpreter: Interpreter, given: Given) {
    const runtime = interpreter.quickJs.newRuntime({ maxStackSizeBytes: STACK_BYTES });
    runtime.setInterruptHandler(() => this.#mustStop());
    this.#context = runtime.newContext({ intrinsics: { ...DefaultIntrinsics, Date: false } });
    [this.#interpreter, this.#given] = [interpreter, given];
  }

  /** Runs to the next yield, and returns that as JSON. Throws a `Failure`, after which it must not be used again. */
  next(seconds: number): string {
    const context = this.#context;
    this.#deadline = performance.now() + 1000 * seconds;
    try {
      this.#loaded ??= this.#load();
      const { next, solve } = this.#loaded;
      return this.#valueOf(context.callFunction(next, context.undefined, solve)).consume((text) =>
        context.getString(text),
      );
    } catch (error) {
      // The browser's own stack or the interpreter's memory may give way first.
      throw isFailure(error) ? error : this.#fault({ name: "", message: String(error), stack: "" });
    }
  }

  #mustStop(): boolean {
    this.isLate ||= performance.now() > this.#deadline;
    return this.isHalted || this.isLate || this.#interpreter.isFull();
  }

  #load() {
    const [context, { code, instance, distances, seed, answer }] = [this.#context, this.#given];
    if (code.length > CODE_CHARACTERS)
      throw failure(`The code has ${code.length} characters.`, `Shorten it to ${CODE_CHARACTERS}.`);
    const ask = context.newFunction("ask", (question, text) =>
      // The interpreter looks up only after so many of its own operations, and these are slow ones.
      context.newString(
        this.#mustStop() ? '{"refusal":"stopped"}' : answer(context.getString(question), context.getString(text)),
      ),
    );
    const exported = this.#valueOf(context.evalCode(prelude, "prelude.js", { type: "module" }));
    const parts = [context.newString(instance), context.newArrayBuffer(distances.buffer), context.newNumber(seed), ask];
    const next = this.#valueOf(context.callFunction(context.getProp(exported, "prepare"), context.undefined, parts));
    const run = (text: string) => this.#valueOf(context.evalCode(text, FILE, { type: "global", strict: true }));
    run(withLines(code));
    const solve = run('typeof solve === "function" && !solve[Symbol.toStringTag]?.startsWith("Async") && solve');
    if (context.typeof(solve) === "function") return { next, solve };
    throw failure(
      "The code has no function named solve, or that is async.",
      "Begin it with function* solve({ instance, distance }) {, as the templates do.",
    );
  }

  #valueOf(result: ReturnType<QuickJSContext["evalCode"]>): QuickJSHandle {
    if (!result.error) return result.value;
    const [context, { error }] = [this.#context, result];
    if (context.typeof(error) !== "object" || context.sameValue(error, context.null))
      throw this.#fault({ name: "", message: context.getString(error), stack: "" });
    const [name = "", message = "", stack = ""] = ["name", "message", "stack"].map((key) => {
      const field = context.getProp(error, key);
      return context.typeof(field) === "string" ? context.getString(field) : "";
    });
    throw this.#fault({ name, message: message || "something that is no Error", stack });
  }

  #fault(thrown: Thrown) {
    return faultOf(thrown, this.#given.code, { isLate: this.isLate, isFull: this.#interpreter.isFull() });
  }
}
