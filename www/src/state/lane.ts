/** One solver of a race, in a worker of its own. */

import { Client } from "../engine/client.js";
import { describe, toFailure } from "../engine/failure.js";
import type { Snapshot } from "../engine/host.js";
import type { InstanceDocument, RunOptions } from "../wasm/branchline.js";
import { END } from "./player.js";

const SLICE_SECONDS = 0.06;

export interface Milestone {
  seconds: number;
  evaluations: number;
  cost: number;
}

export class Lane {
  options: RunOptions;
  snapshot?: Snapshot | undefined;
  fault?: string | undefined;
  /** Each new best, and last where it stands now. */
  curve: Milestone[] = [];
  isRunning = false;
  #client?: Client | undefined;

  constructor(options: RunOptions) {
    this.options = options;
  }

  stop(): void {
    this.#client?.close();
    [this.#client, this.isRunning] = [undefined, false];
  }

  reset(): void {
    this.stop();
    [this.snapshot, this.fault, this.curve] = [undefined, undefined, []];
  }

  async run(document: InstanceDocument, budget: RunOptions, changed: () => void): Promise<void> {
    this.reset();
    const client = new Client();
    [this.#client, this.isRunning] = [client, true];
    try {
      await client.call("start", document, { ...this.options, ...budget });
      while (this.#client === client && !this.snapshot?.arrived) {
        const snapshot = await client.call("seek", END, SLICE_SECONDS);
        if (this.#client === client) this.#record(snapshot);
        changed();
      }
    } catch (error) {
      if (this.#client === client) this.fault = describe(toFailure(error));
    }
    if (this.#client === client) this.stop();
    changed();
  }

  /** The clock is read once a slice; within it, time is taken to go with the evaluations. */
  #record(snapshot: Snapshot): void {
    const { frame, trace, seconds } = snapshot;
    const last = this.curve.at(-1) ?? { seconds: 0, evaluations: 0, cost: Infinity };
    this.snapshot = snapshot;
    if (frame.evaluations === 0) return;
    const reach = (evaluations: number, cost: number) => {
      const share = (evaluations - last.evaluations) / (frame.evaluations - last.evaluations || 1);
      this.curve.push({ seconds: last.seconds + share * (seconds - last.seconds), evaluations, cost });
    };
    for (let point = 0; point < trace.length; point += 3) {
      const [evaluations = 0, cost = 0] = trace.subarray(point + 1, point + 3);
      const isNew = evaluations > last.evaluations && evaluations < frame.evaluations;
      if (isNew && cost < (this.curve.at(-1)?.cost ?? Infinity)) reach(evaluations, cost);
    }
    this.curve.push({ seconds, evaluations: frame.evaluations, cost: frame.cost });
  }
}
