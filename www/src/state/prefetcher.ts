/** Speeds up a grid: while its own worker goes from the front, the others work out its costs from the back. */

import type { Client } from "../engine/client.js";
import { cores, inPool, SLICE_SECONDS } from "../engine/pool.js";
import type { Script } from "./player.js";

export class Prefetcher {
  readonly #client: Client;
  readonly #script: Script;
  /** The evaluations from here on have been handed out. */
  #frontier: number;
  #isWorking = false;

  constructor(client: Client, script: Script, count: number) {
    [this.#client, this.#script, this.#frontier] = [client, script, count];
  }

  /** `reached` gives the run's own evaluations, or Infinity once it wants no more help. */
  help(reached: () => number): void {
    if (this.#isWorking || this.#frontier <= reached()) return;
    this.#isWorking = true;
    // Without help the run is only slower, so a helper that fails is not replaced.
    inPool(cores() - 1, (helper) => this.#work(helper, reached)).then(
      () => {
        this.#isWorking = false;
      },
      () => {},
    );
  }

  async #work(helper: Client, reached: () => number): Promise<void> {
    await helper.call("start", this.#script.document, this.#script.options);
    for (let share = 1; this.#frontier > reached(); ) {
      const [end, began] = [this.#frontier, performance.now()];
      const first = Math.max(reached(), end - share);
      this.#frontier = first;
      const costs = await helper.call("foresee", first, end);
      // Once the run has moved on, its worker may hold another.
      if (reached() < end) this.#client.call("learn", first, costs).catch(() => {});
      if (performance.now() - began < 500 * SLICE_SECONDS) share *= 2;
    }
  }
}
