/** Spreads a run's islands over the cores. It carries errands from the run's worker to others, and their reports back. */

import { Client } from "../engine/client.js";
import { cores } from "../engine/pool.js";
import type { Script } from "./player.js";

/** Helpers that have had nothing to do for this long give their memory back. */
const IDLE_MILLISECONDS = 10_000;

export class Crew {
  readonly #client: Client;
  readonly #script: Script;
  #size: number;
  /** Stretches the slices of work on a large instance. */
  #patience = 1;
  #helpers: Client[] = [];
  /** One for each errand that is out. It resolves once the report has been passed on. */
  readonly #out = new Set<Promise<void>>();
  #idleTimer?: ReturnType<typeof setTimeout>;

  constructor(client: Client, script: Script, islands: number) {
    this.#client = client;
    this.#script = script;
    this.#size = Math.min(islands, cores()) - 1;
  }

  /**
   * Works towards a step as `Host.seek` does, but draws nothing. Returns the step if it has arrived. Helpers are hired only
   * once the run `hasSolution`, so that the first is shown without waiting for them.
   */
  async advance(
    step: number,
    seconds: number,
    below: number | undefined,
    hasSolution: boolean,
  ): Promise<number | undefined> {
    clearTimeout(this.#idleTimer);
    if (hasSolution && this.#helpers.length < this.#size) await this.#hire();
    let reached: number | undefined;
    const deadline = performance.now() + 1000 * seconds * this.#patience;
    for (
      let left = seconds * this.#patience;
      left > 0 && reached === undefined;
      left = (deadline - performance.now()) / 1000
    ) {
      const { arrivedAt, errands, isWaiting } = await this.#client.call("advance", step, left, below);
      for (const [turn, errand] of errands.entries()) this.#send(errand, turn);
      reached = arrivedAt;
      if (isWaiting && reached === undefined) await Promise.race([...this.#out, sleep(deadline - performance.now())]);
    }
    this.#idleTimer = setTimeout(() => this.#rest(), IDLE_MILLISECONDS);
    return reached;
  }

  /** Before the run's worker turns to another run, which no report of this one may reach. */
  dismiss(): void {
    clearTimeout(this.#idleTimer);
    this.#size = 0;
    this.#close();
  }

  /** The run waits for them, since a budget in seconds is planned by the pace at its start. */
  async #hire(): Promise<void> {
    const { document, options } = this.#script;
    this.#helpers = Array.from({ length: this.#size }, () => new Client());
    await Promise.all(this.#helpers.map((helper) => helper.call("start", document, options))).then(
      async () => {
        this.#patience = await this.#client.call("hire", this.#helpers.length);
      },
      () => this.dismiss(),
    );
  }

  #send(errand: string, turn: number): void {
    const helper = this.#helpers[turn % this.#helpers.length];
    if (!helper) return;
    const isHired = () => this.#helpers.includes(helper);
    const out: Promise<void> = helper
      .call("workOut", errand)
      .then((report) => (isHired() ? this.#client.call("takeReport", report) : undefined))
      .catch(() => {
        // Without help the run is only slower, so a helper that fails is not replaced.
        if (!isHired()) return;
        this.#size = 0;
        this.#letGo();
      })
      .finally(() => this.#out.delete(out));
    this.#out.add(out);
  }

  #rest(): void {
    if (this.#out.size === 0) this.#letGo();
    else this.#idleTimer = setTimeout(() => this.#rest(), IDLE_MILLISECONDS);
  }

  #letGo(): void {
    this.#close();
    this.#client.call("hire", 0).catch(() => {});
  }

  #close(): void {
    for (const helper of this.#helpers.splice(0)) helper.abort();
  }
}

function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
