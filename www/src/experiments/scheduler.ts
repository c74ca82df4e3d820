/** One stretch of work on a planned experiment, from Run to its end or to Cancel. */

import type { Client } from "../engine/client.js";
import { describe, toFailure } from "../engine/failure.js";
import { cores, inPool, SLICE_SECONDS } from "../engine/pool.js";

export class Scheduler {
  isPaused = false;
  isCancelled = false;
  readonly #planner: Client;
  readonly #finished: (record: string) => void;
  #running = 0;
  #sleepers: (() => void)[] = [];
  /** The seconds worked before the latest pause, and when the work went on. */
  #banked = 0;
  #since = performance.now();

  constructor(planner: Client, finished: (record: string) => void) {
    [this.#planner, this.#finished] = [planner, finished];
  }

  get seconds(): number {
    return this.#banked + (this.isPaused ? 0 : (performance.now() - this.#since) / 1000);
  }

  pause(isPaused: boolean): void {
    [this.#banked, this.#since, this.isPaused] = [this.seconds, performance.now(), isPaused];
    this.#wake();
  }

  cancel(): void {
    this.isCancelled = true;
    this.#wake();
  }

  run(): Promise<void> {
    return inPool(cores(), async (worker) => {
      while (await this.#mayGoOn()) {
        this.#running++;
        const hasWorked = await this.#doNext(worker).catch((error: unknown) => {
          this.cancel();
          throw error;
        });
        this.#running--;
        if (hasWorked || this.#running === 0) this.#wake();
        if (!hasWorked && this.#running === 0) return;
        // A race's next round is known only when this one is over.
        if (!hasWorked && !this.isCancelled) await this.#sleep();
      }
    });
  }

  async #doNext(worker: Client): Promise<boolean> {
    const [key, task] = await this.#planner.call("takeTask");
    if (!task) return false;
    let record: string | undefined;
    try {
      await worker.call("beginTask", task);
      while (!record && (await this.#mayGoOn())) record = await worker.call("proceedTask", SLICE_SECONDS);
    } catch (error) {
      record = JSON.stringify({ key, error: describe({ ...toFailure(error), remedy: "Press Run to try it again." }) });
    }
    if (record) this.#finished(record);
    if (record && !this.isCancelled) await this.#planner.call("addRecords", [record]);
    return true;
  }

  async #mayGoOn(): Promise<boolean> {
    while (this.isPaused && !this.isCancelled) await this.#sleep();
    return !this.isCancelled;
  }

  #sleep(): Promise<void> {
    return new Promise((wake) => this.#sleepers.push(wake));
  }

  #wake(): void {
    for (const wake of this.#sleepers.splice(0)) wake();
  }
}
