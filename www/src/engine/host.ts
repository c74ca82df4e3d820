/** The engine as the page uses it. It lives in a worker, so all that it takes and returns is plain data. */

import { optionsOf, toBytes, toJson } from "../api/convert.js";
import * as wasm from "../wasm/branchline.js";
import { type Distances, distanceTable } from "./distances.js";
import { isFailure, toFailure } from "./failure.js";
import { Lab } from "./lab.js";
import { using } from "./using.js";
import { workThrough } from "./working.js";

export interface Catalogue {
  problems: wasm.ProblemSpec[];
  examples: wasm.Example[];
}

/** An instance with all that the page shows of it. */
export interface Loaded {
  document: wasm.InstanceDocument;
  info: wasm.Info;
  positions: Float64Array;
  /** Set if they are places on the globe. */
  globe: wasm.Globe | null;
  /** Of the document's `edges`, where the problem runs over those. */
  edgeLengths: Float64Array;
  /** Empty unless the instance is small enough to be worked by hand. */
  distances: Distances;
  relaxation: wasm.Relaxation | null;
  /** What must be settled before it can be solved, such as a capacity. */
  lacks: wasm.Failure | null;
}

export interface Linked {
  loaded: Loaded;
  options: wasm.RunOptions;
  step: number;
  inside: number[];
  race: wasm.Race | null;
  drawn: [number, number][];
  predicts: boolean;
  warnings: string[];
}

/** All that a worked solution shows. */
export interface Working {
  options: wasm.RunOptions;
  distances: Distances;
  /** What the construction would say of each edge, if it considered that one first. */
  candidates: wasm.Fact[];
  steps: wasm.Step[];
  outcome: wasm.Outcome;
}

/** A run as it stands at one step. */
export interface Snapshot {
  /** False on the way to a distant step. */
  arrived: boolean;
  frame: wasm.DrawnFrame;
  /** The run's own step, if `frame` is one within it. */
  outer?: wasm.DrawnFrame;
  /** Why the inner step that was asked for could not be shown. */
  missing?: wasm.Failure;
  /** The step, evaluations and cost of each point in turn. */
  trace: Float64Array;
  /** The lower bound at each of those points, or NaN. */
  bounds: Float64Array;
  /** The time spent on the run so far. */
  seconds: number;
  /** The cost of the problem's first solver, for a search to be held against. */
  baseline: number | null;
  /** Repeats this run on any machine. */
  replay: wasm.RunOptions;
}

/** Above this, the baseline would hold up the start. */
export const BASELINE_NODES = 1_200;
const QUICK_PICTURE_NODES = 12_500;
const OPENING_STEPS = 200;

/** The cost of the problem's first solver. Null if that finds no solution, which must not stop the others. */
export function baselineOf(instance: wasm.Instance): number | null {
  try {
    return using(new wasm.Run(instance, "{}"), (run) => run.finish().cost);
  } catch (error) {
    if (isFailure(error)) return null;
    throw error;
  }
}

function pairsOf(ends: Uint32Array): [number, number][] {
  return Array.from({ length: ends.length / 2 }, (_, edge) => [ends[2 * edge] ?? 0, ends[2 * edge + 1] ?? 0]);
}

export class Host extends Lab {
  #catalogue?: Catalogue;
  /** Kept, because its distance table is the slow part of starting again. */
  #cached?: { text: string; instance: wasm.Instance; baseline?: number | null; analyst?: wasm.Analyst };
  #baseline: number | null = null;
  #seconds = 0;
  /** The wait for a helper counts as time spent on the run. */
  #waitingSince?: number | undefined;
  /** Stretches the slices of work, so that the pictures of a large instance do not take most of the time. */
  #patience = 1;
  /** The text of the run's instance. */
  #running?: string | undefined;
  /** The run, and on top of it any detour. */
  #timelines: wasm.Timeline[] = [];
  #forecast?: wasm.Forecast | undefined;
  /** A run that nobody watches. */
  #silent?: wasm.Run;

  catalogue(): Catalogue {
    this.#catalogue ??= { problems: wasm.problems(), examples: wasm.examples() };
    return this.#catalogue;
  }

  freshSeed(): number {
    return wasm.freshSeed();
  }

  read(source: string | Uint8Array, flags: wasm.ReadOptions): Loaded {
    return this.#describe(wasm.Instance.read(toBytes(source), toJson(flags)));
  }

  example(id: string, flags: wasm.ReadOptions): Loaded {
    return this.#describe(using(wasm.Instance.example(id), (example) => example.with(toJson(flags))));
  }

  generate(problem: string, params: Record<string, wasm.Value>): Loaded {
    return this.#describe(wasm.Instance.generate(problem, toJson(params)));
  }

  change(document: wasm.InstanceDocument, flags: wasm.ReadOptions): Loaded {
    return this.read(JSON.stringify(document), flags);
  }

  openLink(address: string): Linked {
    return using(wasm.Link.parse(address), (link) => ({
      loaded: this.#describe(link.instance()),
      options: optionsOf(link),
      step: link.step(),
      inside: Array.from(link.inside()),
      race: link.race(),
      drawn: pairsOf(link.drawn()),
      predicts: link.predicts(),
      warnings: link.warnings(),
    }));
  }

  fragment(
    document: wasm.InstanceDocument,
    options: wasm.RunOptions,
    step: number,
    race?: wasm.Race,
    inside: readonly number[] = [],
    drawn: readonly (readonly number[])[] = [],
    predicts = false,
  ): string {
    return using(new wasm.Link(this.#instance(document), toJson(options), step, race && toJson(race)), (link) => {
      if (inside.length > 0) link.setInside(Float64Array.from(inside));
      if (drawn.length > 0) link.setDrawn(Uint32Array.from(drawn.flat()));
      if (predicts) link.setPredicts();
      return link.fragment();
    });
  }

  /** Replaces the run, unless the options are refused. Returns them in their canonical spelling. */
  start(document: wasm.InstanceDocument, options: wasm.RunOptions): wasm.RunOptions {
    const timeline = new wasm.Timeline(new wasm.Run(this.#instance(document), toJson(options)));
    for (const old of this.#timelines.splice(0, Infinity, timeline)) old.free();
    this.#forecast?.free();
    this.#forecast = timeline.forecast();
    const canonical = timeline.replayOptions();
    const solvers = this.catalogue().problems.find(({ id }) => id === document.problem)?.solvers ?? [];
    const isSearch =
      !solvers[0]?.randomised &&
      solvers.slice(1).some(({ id, effort }) => id === canonical.solver && effort.type !== "construction");
    const cached = this.#cached;
    [this.#running, this.#seconds] = [cached?.text, 0];
    this.#waitingSince = undefined;
    this.#patience = Math.max(1, (document.x?.length ?? 0) / QUICK_PICTURE_NODES);
    if (cached && isSearch && (document.x ?? document.matrix ?? []).length <= BASELINE_NODES) {
      if (cached.baseline === undefined) cached.baseline = baselineOf(cached.instance);
    }
    this.#baseline = isSearch ? (cached?.baseline ?? null) : null;
    return options.seconds ? { ...canonical, seconds: options.seconds, evaluations: null } : canonical;
  }

  /** Works towards a step, or on to the first that costs less than `below`, for about `seconds` at most. */
  seek(step: number, seconds: number, below?: number): Snapshot {
    const timeline = this.#timeline();
    const arrived = this.#work(step, seconds * this.#patience, below);
    return {
      arrived,
      seconds: this.#seconds,
      frame: timeline.frame(),
      trace: timeline.trace(),
      bounds: timeline.bounds(),
      baseline: this.#timelines.length > 1 ? null : this.#baseline,
      replay: timeline.replayOptions(),
    };
  }

  #work(step: number, seconds: number, below?: number): boolean {
    this.#endWait();
    const [timeline, start] = [this.#timeline(), performance.now()];
    const arrived = below === undefined ? timeline.seek(step, seconds) : timeline.seekBelow(below, seconds);
    const now = performance.now();
    this.#seconds += (now - start) / 1000;
    this.#waitingSince = timeline.isWaiting() ? now : undefined;
    return arrived;
  }

  #endWait(): void {
    if (this.#waitingSince !== undefined) this.#seconds += (performance.now() - this.#waitingSince) / 1000;
    this.#waitingSince = undefined;
  }

  /** Lends islands to so many other workers from now on. Returns the factor by which a slice of work should be longer. */
  hire(helpers: number): number {
    this.#endWait();
    this.#timeline().hire(helpers);
    return this.#patience;
  }

  /** Like `seek`, but it draws nothing. It returns early with errands for the helpers, or to wait for a report. */
  advance(
    step: number,
    seconds: number,
    below?: number,
  ): { arrivedAt: number | undefined; errands: string[]; isWaiting: boolean } {
    const timeline = this.#timeline();
    const arrived = this.#work(step, seconds, below);
    const errands = [];
    for (let errand = timeline.errand(); errand; errand = timeline.errand()) errands.push(errand);
    return { arrivedAt: arrived ? timeline.step() : undefined, errands, isWaiting: timeline.isWaiting() };
  }

  /** A helper's report on an errand of the same run in another worker. */
  workOut(errand: string): string {
    const report = this.#timeline().workOut(errand);
    if (!report) throw new Error("The errand is not of this run");
    return report;
  }

  takeReport(report: string): void {
    this.#endWait();
    this.#timeline().takeReport(report);
  }

  /** Works towards a step, and once there shows the one at `path` within it. */
  seekInside(step: number, path: readonly number[], seconds: number): Snapshot {
    const snapshot = this.seek(step, seconds);
    if (!snapshot.arrived) return snapshot;
    try {
      return { ...snapshot, outer: snapshot.frame, frame: this.#timeline().frameInside(Float64Array.from(path)) };
    } catch (error) {
      if (!isFailure(error)) throw error;
      return { ...snapshot, missing: toFailure(error) };
    }
  }

  /**
   * Among the first steps of a run, one that opens, and 0 if none does. If possible it is the second of this kind,
   * since a first generation only founds the population.
   */
  firstOpening(document: wasm.InstanceDocument, options: wasm.RunOptions, kind?: string): number {
    return using(new wasm.Run(this.#instance(document), toJson(options)), (run) => {
      let first = 0;
      let firstOfKind = 0;
      for (let step = run.step(); step && step.index <= OPENING_STEPS; step = run.step()) {
        if (!step.opens) continue;
        first ||= step.index;
        if (step.kind !== kind) continue;
        if (firstOfKind) return step.index;
        firstOfKind = step.index;
      }
      return firstOfKind || first;
    });
  }

  /** Runs on unseen, so that the scrubber knows what lies ahead. */
  lookAhead(seconds: number): void {
    this.#timeline().seek(Number.MAX_SAFE_INTEGER, seconds);
  }

  /** How many of the run's evaluations other workers could do ahead of it. */
  foreseeable(): number {
    return this.#forecast?.count() ?? 0;
  }

  foresee(first: number, end: number): Float64Array {
    return this.#forecast?.workOut(first, end) ?? new Float64Array();
  }

  learn(first: number, costs: Float64Array): void {
    this.#forecast?.learn(first, costs);
  }

  /** Starts a run beside the one that is watched. */
  begin(document: wasm.InstanceDocument, options: wasm.RunOptions): void {
    const run = new wasm.Run(this.#instance(document), toJson(options));
    this.#silent?.free();
    this.#silent = run;
  }

  /** Null until that run is over. */
  proceed(seconds: number): wasm.Outcome | null {
    return this.#silent?.workFor(seconds) ?? null;
  }

  /** Turns to something that the run has found, or with null back to the run. */
  detour(detour: wasm.Detour | null): void {
    const next = detour && this.#timelines[0]?.detour(toJson(detour));
    for (const old of this.#timelines.splice(1, Infinity, ...(next ? [next] : []))) old.free();
  }

  /** The tree on the map, the minimum spanning tree, and the mean of random trees. */
  analyse(): wasm.Profile[] | null {
    const cached = this.#cached;
    if (!cached || cached.text !== this.#running) return null;
    cached.analyst ??= new wasm.Analyst(cached.instance);
    return cached.analyst.compare(this.#timeline());
  }

  /** The step that the construction would report if it considered this edge next. */
  weigh(from: number, to: number): wasm.Fact | null {
    return this.#timeline().weigh(from, to);
  }

  solution(): wasm.Solution {
    return this.#timeline().solution();
  }

  solutionFile(document: wasm.InstanceDocument, solution: wasm.Solution, form: "sol" | "geojson" | "gpx"): string {
    return this.#instance(document)[form](toJson(solution));
  }

  instanceFile(document: wasm.InstanceDocument, form: "tsplib" | "table"): string {
    return this.#instance(document)[form]();
  }

  working(document: wasm.InstanceDocument, options: wasm.RunOptions): Working {
    return workThrough(this.#instance(document), options, this.catalogue().problems);
  }

  /** `ends` has the two nodes of each hand-drawn edge in turn. */
  sketch(document: wasm.InstanceDocument, ends: number[]): wasm.DrawnSketch {
    return this.#instance(document).sketch(Uint32Array.from(ends));
  }

  /** A file as the flags `join` and `times` take it. */
  text(bytes: Uint8Array): string {
    return wasm.Instance.text(bytes);
  }

  isSolution(bytes: Uint8Array): boolean {
    return wasm.Instance.isSolution(bytes);
  }

  appraise(document: wasm.InstanceDocument, file: Uint8Array): wasm.DrawnSketch {
    return this.#instance(document).appraise(file);
  }

  preview(source: string | Uint8Array, flags: wasm.ReadOptions): wasm.Preview | null {
    return wasm.Instance.preview(toBytes(source), toJson(flags));
  }

  intercosts(edges: Uint32Array, edge: number): Float64Array {
    return this.#cached?.instance.intercosts(edges, edge) ?? new Float64Array();
  }

  #timeline(): wasm.Timeline {
    const timeline = this.#timelines.at(-1);
    if (!timeline) throw new Error("No run has been started");
    return timeline;
  }

  #instance(document: wasm.InstanceDocument): wasm.Instance {
    const text = JSON.stringify(document);
    return text === this.#cached?.text
      ? this.#cached.instance
      : this.#keep(text, wasm.Instance.read(toBytes(text), "{}"));
  }

  #keep(text: string, instance: wasm.Instance): wasm.Instance {
    this.#cached?.instance.free();
    this.#cached?.analyst?.free();
    this.#cached = { text, instance };
    return instance;
  }

  #describe(instance: wasm.Instance): Loaded {
    const document: wasm.InstanceDocument = JSON.parse(instance.document());
    this.#keep(JSON.stringify(document), instance);
    let lacks: wasm.Failure | null = null;
    try {
      instance.requireSolvable();
    } catch (error) {
      if (!isFailure(error)) throw error;
      lacks = toFailure(error);
    }
    return {
      document,
      info: instance.info(),
      positions: instance.positions(),
      globe: instance.globe(),
      edgeLengths: instance.edgeLengths(),
      distances: distanceTable(instance),
      relaxation: instance.relaxation(),
      lacks,
    };
  }
}
