/** Moves the playhead of one run: it asks the worker for at most one snapshot a frame. */

import type { Client } from "../engine/client.js";
import { type Place, placeOf } from "../engine/frame.js";
import type { Snapshot } from "../engine/host.js";
import type { Detour, DrawnFrame, Failure, InstanceDocument, RunOptions } from "../wasm/branchline.js";
import type { Crew } from "./crew.js";
import { Prefetcher } from "./prefetcher.js";

export const END = Number.MAX_SAFE_INTEGER;
/** Multiples of a solver's own pace. */
export const SPEEDS: readonly number[] = [0.25, 0.5, 1, 2, 4, 8, 16, 64, Infinity];

const SLICE_SECONDS = 0.03;
const RUSH_SECONDS = 0.075;
const LOOP_REST_SECONDS = 1.5;
const LOOK_AHEAD_SECONDS = 0.04;
const RECENT_SNAPSHOTS = 24;
/** Steps a second within a step: slow enough to read, and faster where there are too many to read. */
const INNER_PACE = { least: 0.7, most: 6, seconds: 30 };

export interface Script {
  document: InstanceDocument;
  options: RunOptions;
}

export interface Listener {
  /** Fetches what showing the run takes. Its options are in their canonical spelling. */
  prepare(script: Script): Promise<void>;
  /** The options in their canonical spelling, once the solver has accepted them. */
  started(script: Script, canonical: RunOptions): void;
  shown(snapshot: Snapshot, previous: Snapshot | undefined): void;
  failed(error: unknown, script: Script): void;
  /** An inner step does not exist, so the step around it is shown. */
  missed(reason: Failure): void;
  changed(): void;
}

export class Player {
  snapshot?: Snapshot | undefined;
  playing = false;
  speed = 1;
  /** Steps a second at speed 1. */
  paces = { run: 3, detour: 3 };
  detour: Detour | null = null;
  /** The first and the last step that Play repeats. */
  loop?: [number, number] | undefined;
  /** The run itself, which stays as it was during a detour and within a step. */
  runSnapshot?: Snapshot | undefined;

  readonly #client: Client;
  readonly #listener: Listener;
  #script?: Script;
  /** What the worker is running, which lags behind what is wanted. */
  #running?: { script: Script; detour: Detour | null; generation: number; prefetcher: Prefetcher };
  /** Set if that run has islands. */
  #crew?: Crew | undefined;
  #opened: Place = [];
  #loopedIn: Place = [];
  /** Fractional while playing. */
  #target = 0;
  #isStale = false;
  /** Set while it looks for the next step whose cost is better than this. */
  #below?: number | undefined;
  #restedAt = 0;
  /** Whether the latest call fell short of its step. */
  #isSlow = false;
  #pumping?: Promise<void>;
  /** The latest snapshots of whole steps. They are shown again at once, while the worker finds its way back. */
  readonly #recent = new Map<number, Snapshot>();

  constructor(client: Client, listener: Listener) {
    this.#client = client;
    this.#listener = listener;
  }

  /** The number of the step on screen, among those at its depth. */
  get step(): number {
    return this.snapshot ? numberOf(this.snapshot) : 0;
  }

  /** The step of the run itself that a link should open at. */
  get runStep(): number {
    return this.runSnapshot?.frame.step ?? 0;
  }

  /** Likewise, the inner step within that. */
  get runInside(): readonly number[] {
    return (!this.detour && this.snapshot?.frame.inside?.path) || [];
  }

  /** The place of the step that is open, if any. The playhead moves among the steps within it. */
  get opened(): Place {
    return this.#opened;
  }

  get pace(): number {
    const inside = this.snapshot?.frame.inside;
    if (inside) return Math.min(INNER_PACE.most, Math.max(INNER_PACE.least, inside.length / INNER_PACE.seconds));
    return this.detour ? this.paces.detour : this.paces.run;
  }

  /** Where the playhead is, or is on its way to. */
  get heading(): number {
    return this.#isStale ? Math.floor(this.#target) : this.step;
  }

  /** Likewise, but of the run's own steps. */
  get runHeading(): number {
    return this.#opened[0] ?? this.heading;
  }

  get isAtStart(): boolean {
    return this.heading <= this.#first;
  }

  get isAtEnd(): boolean {
    return this.heading >= (this.#length ?? END + 1);
  }

  /** A run starts before its first step, but there is no inner step 0. */
  get #first(): number {
    return Math.min(1, this.#opened.length);
  }

  /** The frame on screen, unless the playhead has stepped in or out since. */
  get #frame(): DrawnFrame | undefined {
    const frame = this.snapshot?.frame;
    return frame && String(placeOf(frame).slice(0, -1)) === String(this.#opened) ? frame : undefined;
  }

  get #length(): number | undefined {
    return (this.#frame?.inside ?? this.#frame)?.length ?? undefined;
  }

  /** The loop's numbers count the steps at the depth where the run was loaded. */
  get #loop(): [number, number] | undefined {
    const { loop } = this;
    return loop && String(this.#opened) === String(this.#loopedIn)
      ? [Math.max(loop[0], this.#first), loop[1]]
      : undefined;
  }

  /** Whether it is playing, or working towards a distant step. */
  get isBusy(): boolean {
    return this.playing || (this.#isStale && this.snapshot?.arrived === false);
  }

  /** Resolves once the snapshot has caught up. */
  async settled(): Promise<void> {
    await this.#pumping;
  }

  /** Resolves once the step is on screen, which may be before the worker has caught up. */
  async shown(): Promise<void> {
    if (this.playing || !this.snapshot?.arrived || this.step !== this.#target || !this.#recent.has(this.#target))
      await this.#pumping;
  }

  /** Resolves once there is a first snapshot. */
  async settledOrPlaying(): Promise<void> {
    while (this.#isStale && !this.isBusy) await Promise.race([this.#pumping, nextFrame()]);
  }

  load(script: Script, place: Place): void {
    this.#script = script;
    this.detour = null;
    this.#open(place.slice(0, -1));
    this.#loopedIn = this.#opened;
    this.#aim(place.at(-1) ?? 0);
  }

  /** Goes to a step at any depth. */
  goTo(place: Place): void {
    if (String(place.slice(0, -1)) !== String(this.#opened)) this.#open(place.slice(0, -1));
    this.seek(place.at(-1) ?? 0);
  }

  /** Opens the step at the playhead, if it has steps within it. */
  async stepIn(): Promise<void> {
    if (this.isBusy) this.pause();
    if (this.heading !== this.step || !this.#frame) await this.settled();
    if (this.#frame?.opens) this.goTo([...placeOf(this.#frame), 1]);
  }

  /** Back to the step that holds this one or, with a depth, to the one that has so many around it. */
  stepOut(depth = this.#opened.length - 1): void {
    if (depth >= 0 && depth < this.#opened.length) this.goTo(this.#opened.slice(0, depth + 1));
  }

  #open(place: Place): void {
    this.#opened = place;
    this.#recent.clear();
  }

  seek(step: number): void {
    this.playing = false;
    this.#aim(step);
    const [known, latest] = [this.#recent.get(this.#target), this.snapshot];
    if (!known || !latest) return;
    const { frontier, length } = latest.frame;
    this.#show({ ...latest, arrived: true, frame: { ...known.frame, frontier, length } });
  }

  stepBy(steps: number): void {
    // Presses that a slow solver has not yet caught up with still count.
    const isRunningOn = this.isBusy && (this.playing || this.#target === END);
    this.seek(Math.min(isRunningOn && this.#frame ? this.step : this.heading, this.#length ?? END) + steps);
  }

  /** Within a step, it starts again from the first after the last. */
  seekImprovement(): void {
    const frame = this.#frame;
    if (!frame || this.heading !== this.step) return;
    if (frame.inside) {
      const { records } = frame.inside;
      this.seek(records.find((record) => record > this.step) ?? records[0] ?? this.step);
      return;
    }
    this.playing = false;
    this.#aim(this.step + 1);
    this.#below = frame.cost;
  }

  play(): void {
    const [first, last] = this.#loop ?? [this.#first, END];
    const from = this.isAtEnd || this.heading < first || this.heading >= last ? first : this.heading;
    this.playing = true;
    // The step on screen has been seen, and is left soon.
    this.#aim(from + (from === this.heading || from === 0 ? 0.75 : 0));
  }

  pause(): void {
    // A snapshot on the way to a distant step has no fact, so the step is asked for again.
    if (this.snapshot?.arrived === false) this.goTo([this.step]);
    else this.seek(this.#frame ? this.step : this.heading);
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    this.#listener.changed();
  }

  /** Shows something that the run has found, or with null returns to where the run was left. */
  takeDetour(detour: Detour | null, step = 0): void {
    this.detour = detour;
    this.#open([]);
    this.seek(detour ? step : this.runStep);
  }

  replay(detour: Detour): void {
    this.takeDetour(detour);
    this.playing = true;
  }

  #aim(step: number): void {
    this.#target = Math.max(this.#first, Math.min(step, END));
    [this.#isStale, this.#below] = [true, undefined];
    this.#pumping ??= this.#pump();
    this.#listener.changed();
  }

  async #pump(): Promise<void> {
    // Requests made in the same task count as one.
    await Promise.resolve();
    let lastTick = performance.now();
    while (this.#script && (this.#isStale || this.playing)) {
      const script = this.#script;
      const frame = nextFrame();
      try {
        if (this.#isStale) await this.#catchUp(script);
      } catch (error) {
        if (script === this.#script) this.playing = this.#isStale = false;
        this.#listener.failed(error, script);
      }
      if (this.playing && !(this.#isStale && this.speed === Infinity)) await frame;
      const now = performance.now();
      if (this.playing) this.#advance(Math.min(now - lastTick, 100) / 1000);
      lastTick = now;
    }
    this.#pumping = undefined;
    this.#listener.changed();
  }

  #advance(seconds: number): void {
    const [first, last] = this.#loop ?? [this.#first, END];
    if (!this.#isStale && (this.isAtEnd || this.step >= last)) {
      this.playing = this.#loop !== undefined;
      this.#restedAt += seconds;
      if (this.playing && this.#restedAt > LOOP_REST_SECONDS)
        [this.#target, this.#isStale, this.#restedAt] = [first, true, 0];
    } else if (this.speed === Infinity) {
      this.#target = last;
      this.#isStale = true;
    } else if (this.#target === END) {
      this.#target = this.step + 1;
    } else if (!this.#isStale) {
      this.#target = Math.min(last, this.#target + seconds * this.pace * this.speed);
      this.#isStale = Math.floor(this.#target) !== this.step;
    }
  }

  async #catchUp(script: Script): Promise<void> {
    const client = this.#client;
    const { detour } = this;
    if (this.#running?.script !== script || this.#running.generation !== client.generation) {
      this.#crew?.dismiss();
      this.#crew = undefined;
      const canonical = await client.call("start", script.document, script.options);
      const islands = Number(canonical.params?.islands ?? 1);
      if (islands > 1) this.#crew = new (await import("./crew.js")).Crew(client, script, islands);
      await this.#listener.prepare({ ...script, options: canonical });
      const prefetcher = new Prefetcher(client, script, await client.call("foreseeable"));
      this.#running = { script, detour: null, generation: client.generation, prefetcher };
      this.#listener.started(script, canonical);
      if ((this.#target < END || this.#opened.length > 0) && !script.options.seconds)
        await client.call("lookAhead", LOOK_AHEAD_SECONDS);
    }
    if (this.#running.detour !== detour) {
      await client.call("detour", detour).catch((error: unknown) => {
        this.detour = this.#running?.detour ?? null;
        throw error;
      });
      this.#running.detour = detour;
      if (detour) await client.call("lookAhead", LOOK_AHEAD_SECONDS);
    }
    const { opened } = this;
    const step = Math.floor(this.#target);
    const below = this.#below;
    const isRushing = () =>
      script === this.#script && this.#target === END && this.#isStale && !this.detour && this.#opened.length === 0;
    if (this.#isSlow)
      this.#running.prefetcher.help(() => (isRushing() ? (this.snapshot?.frame.evaluations ?? 0) : Infinity));
    // On the way to the end, fewer pictures leave the cores to the work. A pause is shown without waiting for it.
    const seconds = this.#isSlow && isRushing() && !this.playing ? RUSH_SECONDS : SLICE_SECONDS;
    const [outerStep = 0, ...path] = [...opened, step];
    const hasSolution = outerStep > 1 && Boolean(this.snapshot?.frame.evaluations);
    const reached = await this.#crew?.advance(outerStep, seconds, below, hasSolution);
    // The crew has done the work, and only the picture is left.
    const left = this.#crew ? 0 : seconds;
    const snapshot = await (path.length > 0
      ? client.call("seekInside", outerStep, path, left)
      : client.call("seek", reached ?? step, left, reached === undefined ? below : undefined));
    this.#isSlow = !snapshot.arrived;
    if (String(opened) !== String(this.#opened)) return;
    if (snapshot.missing && script === this.#script) {
      this.#listener.missed(snapshot.missing);
      return this.goTo([outerStep]);
    }
    // A snapshot of older options still shows a dragged slider's effect; one of another instance would not fit the map.
    const isCurrent = script === this.#script && detour === this.detour;
    if (!isCurrent && !(snapshot.arrived && script.document === this.#script?.document)) return;
    if (isCurrent && snapshot.arrived && step === Math.floor(this.#target) && below === this.#below) {
      [this.#isStale, this.#below] = [false, undefined];
      if (below !== undefined) this.#target = snapshot.frame.step;
    }
    const { frame } = snapshot;
    // A step that is on screen already is not announced twice, and nothing from before a pause replaces it.
    const isShown = !this.playing && this.snapshot?.frame.views === this.#recent.get(this.#target)?.frame.views;
    if (this.snapshot?.arrived && isShown && below === undefined) return;
    if (isCurrent && (opened.length > 0 ? frame.inside : frame.settled)) this.#remember(snapshot);
    // Replaying to a known step is quick, and its passing states would only flicker.
    if (snapshot.arrived || !this.snapshot || frame.step >= frame.frontier) this.#show(snapshot);
  }

  #remember(snapshot: Snapshot): void {
    this.#recent.delete(numberOf(snapshot));
    this.#recent.set(numberOf(snapshot), snapshot);
    const [oldest = 0] = this.#recent.keys();
    if (this.#recent.size > RECENT_SNAPSHOTS) this.#recent.delete(oldest);
  }

  #show(snapshot: Snapshot): void {
    const previous = this.snapshot;
    this.snapshot = snapshot;
    if (!this.detour) this.runSnapshot = snapshot.outer ? { ...snapshot, frame: snapshot.outer } : snapshot;
    this.#listener.shown(snapshot, previous);
  }
}

function numberOf({ frame }: Snapshot): number {
  return placeOf(frame).at(-1) ?? 0;
}

/** A hidden tab gets no animation frames, and should play on. */
function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 100);
  });
}
