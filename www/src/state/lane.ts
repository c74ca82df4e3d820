/** One solver of a race, in a worker of its own. */

import { Client } from "../engine/client.js";
import { problemOf } from "../engine/contents.js";
import { describe, toFailure } from "../engine/failure.js";
import type { Snapshot } from "../engine/host.js";
import { signOf } from "../text/sense.js";
import type { InstanceDocument, RunOptions } from "../wasm/branchline.js";
import { END } from "./player.js";

const SLICE_SECONDS = 0.06;

export interface Milestone {
  seconds: number;
  evaluations: number;
  cost: number;
}

export type Measure = "seconds" | "evaluations";

/** The value at `x` on the line through points, which rise in `x`, from the origin. It stays level after the last. */
function interpolate(points: readonly (readonly [x: number, y: number])[], x: number): number {
  const next = points.findIndex(([other]) => other > x);
  if (next < 0) return points.at(-1)?.[1] ?? 0;
  const [x0, y0] = points[next - 1] ?? [0, 0];
  const [x1, y1] = points[next] ?? [0, 0];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

export class Lane {
  options: RunOptions;
  snapshot?: Snapshot | undefined;
  fault?: string | undefined;
  /** Each new best, and last where it stands now. */
  curve: Milestone[] = [];
  isRunning = false;
  /** An earlier step, while the race is wound back. */
  rewound?: Snapshot | undefined;
  /** It stays after the run, to replay it. */
  #client?: Client | undefined;
  #wantedStep?: number | undefined;
  #isSeeking = false;
  #isHalted = false;

  constructor(options: RunOptions) {
    this.options = options;
  }

  stop(): void {
    this.#client?.close();
    [this.#client, this.isRunning] = [undefined, false];
  }

  /** Ends the run where it is. */
  halt(): void {
    this.#isHalted = true;
  }

  reset(): void {
    this.stop();
    this.rewound = this.#wantedStep = undefined;
    this.#isHalted = this.#isSeeking = false;
    [this.snapshot, this.fault, this.curve] = [undefined, undefined, []];
  }

  async run(document: InstanceDocument, budget: RunOptions, changed: () => void): Promise<void> {
    this.reset();
    const client = new Client();
    [this.#client, this.isRunning] = [client, true];
    try {
      await client.call("start", document, { ...this.options, ...budget });
      while (this.#client === client && !this.#isHalted && !this.snapshot?.arrived) {
        const snapshot = await client.call("seek", END, SLICE_SECONDS);
        if (this.#client === client) this.#record(snapshot, signOf(problemOf(document)?.sense));
        changed();
      }
    } catch (error) {
      if (this.#client === client) this.fault = describe(toFailure(error));
    }
    if (this.#client === client) this.isRunning = false;
    changed();
  }

  /** The step that it was at after so many seconds or evaluations. */
  stepAt(measure: Measure, value: number): number {
    if (!this.snapshot) return 0;
    const { trace, frame } = this.snapshot;
    const byTime = this.curve.map(({ seconds, evaluations }) => [seconds, evaluations] as const);
    const steps: [evaluations: number, step: number][] = [];
    for (let point = 0; point < trace.length; point += 3) {
      const [step = 0, evaluations = 0] = trace.subarray(point, point + 2);
      // The steps of a construction share its one evaluation equally.
      if (evaluations > 0) steps.push([evaluations, step]);
    }
    steps.push([frame.evaluations, frame.step]);
    return Math.ceil(interpolate(steps, measure === "seconds" ? interpolate(byTime, value) : value));
  }

  /** Replays to a step. Of those asked for meanwhile, only the latest counts. */
  async rewind(step: number, changed: () => void): Promise<void> {
    const client = this.#client;
    this.#wantedStep = step < (this.snapshot?.frame.step ?? 0) ? step : undefined;
    if (this.#wantedStep === undefined) this.rewound = undefined;
    if (!client || this.#isSeeking || this.fault) return;
    this.#isSeeking = true;
    try {
      while (
        this.#client === client &&
        this.#wantedStep !== undefined &&
        this.#wantedStep !== this.rewound?.frame.step
      ) {
        const snapshot = await client.call("seek", this.#wantedStep, SLICE_SECONDS);
        if (snapshot.arrived && this.#client === client && this.#wantedStep !== undefined) this.rewound = snapshot;
        changed();
      }
    } catch (error) {
      if (this.#client === client) this.fault = describe(toFailure(error));
    }
    if (this.#client === client) this.#isSeeking = false;
    changed();
  }

  /** The clock is read once a slice; within it, time is taken to go with the evaluations. */
  #record(snapshot: Snapshot, sign: number): void {
    const { frame, trace, seconds } = snapshot;
    const last = this.curve.at(-1) ?? { seconds: 0, evaluations: 0, cost: Infinity };
    this.snapshot = snapshot;
    if (frame.fact?.kind === "stopped") this.fault = describe(frame.fact.failure);
    if (frame.evaluations === 0) return;
    const reach = (evaluations: number, cost: number) => {
      const share = (evaluations - last.evaluations) / (frame.evaluations - last.evaluations || 1);
      this.curve.push({ seconds: last.seconds + share * (seconds - last.seconds), evaluations, cost });
    };
    for (let point = 0; point < trace.length; point += 3) {
      const [evaluations = 0, cost = 0] = trace.subarray(point + 1, point + 3);
      const isNew = evaluations > last.evaluations && evaluations < frame.evaluations;
      if (isNew && sign * cost < sign * (this.curve.at(-1)?.cost ?? sign * Infinity)) reach(evaluations, cost);
    }
    this.curve.push({ seconds, evaluations: frame.evaluations, cost: frame.cost });
  }
}
