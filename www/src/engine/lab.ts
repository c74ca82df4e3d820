/** The part of a worker that serves experiments, exercises, the benchmark library and LaTeX. */

import { toBytes, toJson } from "../api/convert.js";
import * as wasm from "../wasm/branchline.js";

export type Form = "csv" | "markdown" | "latex";

function bytesOf(experiment: wasm.Experiment): Uint8Array {
  return toBytes(toJson(experiment));
}

export class Lab {
  #library?: wasm.Library;
  #study?: wasm.Study;
  #attempt?: wasm.Attempt;

  benchmarkSets(): wasm.BenchmarkSet[] {
    return wasm.Library.sets();
  }

  benchmarkAddresses(path: string, mirror: string): string[] {
    return wasm.Library.addresses(path, mirror);
  }

  /** Takes what was downloaded, or why nothing was. Returns the file if its hash is right. */
  receiveBenchmark(path: string, download: Uint8Array | string): Uint8Array {
    const library = this.#shelf();
    return typeof download === "string" ? library.lack(path, download) : library.receive(path, download);
  }

  papers(): wasm.Paper[] {
    return JSON.parse(wasm.Study.papers());
  }

  readExperiment(source: string | Uint8Array): wasm.Experiment {
    return JSON.parse(wasm.Study.parse(toBytes(source)));
  }

  experimentFragment(experiment: wasm.Experiment): string {
    return wasm.Study.fragment(bytesOf(experiment));
  }

  experimentFiles(experiment: wasm.Experiment): string[] {
    return wasm.Study.files(bytesOf(experiment));
  }

  plan(experiment: wasm.Experiment): void {
    const study = new wasm.Study(bytesOf(experiment), this.#shelf());
    this.#study?.free();
    this.#study = study;
  }

  /** Each is JSON text. */
  addRecords(records: string[]): void {
    this.#planned().add(`[${records.join()}]`);
  }

  /** The records in a file of results, each as JSON text. */
  readRecords(text: string): string[] {
    return wasm.Study.records(text);
  }

  /** A key and a task, or nothing. */
  takeTask(): string[] {
    return this.#planned().take();
  }

  report(): wasm.Report {
    return JSON.parse(this.#planned().report());
  }

  cellRuns(row: number, column: number): wasm.RunLine[] {
    return JSON.parse(this.#planned().runs(row, column));
  }

  runFragment(key: string): string {
    return this.#planned().link(key);
  }

  exportStudy(form: Form): string {
    return this.#planned().export(form);
  }

  /** Each text escaped, and what a document needs for that in its preamble. */
  latex(texts: string[]): { preamble: string; escaped: string[] } {
    return { preamble: wasm.latexPreamble(), escaped: texts.map(wasm.escapeLatex) };
  }

  /** `exerciseCall` gives it its types. */
  exercise(call: string, bytes: Uint8Array): unknown {
    return wasm.exerciseCall(call, bytes);
  }

  beginTask(task: string): void {
    const attempt = new wasm.Attempt(task);
    this.#attempt?.free();
    this.#attempt = attempt;
  }

  /** The task's record as JSON text, once it is over. */
  proceedTask(seconds: number): string | undefined {
    return this.#attempt?.workFor(seconds);
  }

  #shelf(): wasm.Library {
    this.#library ??= new wasm.Library();
    return this.#library;
  }

  #planned(): wasm.Study {
    if (!this.#study) throw new Error("No experiment has been planned");
    return this.#study;
  }
}
