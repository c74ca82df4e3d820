/** Runs beside the one on screen: the same solver under other seeds, and a prover and `best` as a yardstick. */

import { solveAll } from "../engine/pool.js";
import type { InstanceDocument, Outcome, RunOptions, SolverSpec } from "../wasm/branchline.js";
import type { Session } from "./session.js";
import { suits } from "./suitability.js";

export const SEEDS = 8;
export const YARDSTICK_SECONDS = 3;

/** Without outcomes while it is at work. */
export interface Batch {
  done: number;
  outcomes?: Outcome[];
}

export class SideRuns {
  readonly #session: Session;
  readonly #batches = new Map<string, { document: InstanceDocument; key: string; batch: Batch }>();

  constructor(session: Session) {
    this.#session = session;
  }

  get yardstick(): Batch | undefined {
    return this.#current("yardstick");
  }

  get seeds(): Batch | undefined {
    return this.#current("seeds");
  }

  /** The problem's prover and then `best`, as far as they take the instance. */
  get measurers(): SolverSpec[] {
    const { problem, study } = this.#session;
    const suited = problem?.solvers.filter((solver) => study && suits(solver, study.loaded)) ?? [];
    return [problem?.page.prover, "best"].flatMap((wanted) => suited.filter(({ id }) => id === wanted));
  }

  measure(): void {
    this.#start("yardstick", ...this.measurers.map(({ id }) => [{ solver: id, seconds: YARDSTICK_SECONDS }]));
  }

  trySeeds(): void {
    const options = this.#session.study?.options;
    this.#start(
      "seeds",
      Array.from({ length: SEEDS }, (_, index) => ({ ...options, seed: index + 1 })),
    );
  }

  stop(): void {
    for (const [name, { batch }] of this.#batches) if (!batch.outcomes) this.#batches.delete(name);
    this.#session.changed();
  }

  /** What a batch depends on, beyond the instance. */
  #key(name: string): string {
    return name === "seeds" ? JSON.stringify({ ...this.#session.study?.options, seed: 0 }) : "";
  }

  #current(name: string): Batch | undefined {
    const held = this.#batches.get(name);
    return held && held.document === this.#session.study?.loaded.document && held.key === this.#key(name)
      ? held.batch
      : undefined;
  }

  /** The rounds follow one another, until one has proven the optimum. */
  #start(name: string, ...rounds: RunOptions[][]): void {
    const [session, batch] = [this.#session, { done: 0 } as Batch];
    const document = session.study?.loaded.document;
    if (!document) return;
    this.#batches.set(name, { document, key: this.#key(name), batch });
    session.changed();
    const isWanted = (done: number) => {
      if (done !== batch.done) session.changed();
      batch.done = done;
      return this.#current(name) === batch;
    };
    void session.attempt("The runs did not finish", async () => {
      try {
        const outcomes: Outcome[] = [];
        for (const runs of rounds) {
          const found = await solveAll(document, runs, isWanted).catch((error: unknown) => {
            // A prover that finds no solution in time must not keep `best` from trying.
            if (runs === rounds.at(-1)) throw error;
          });
          if (!found) continue;
          if (found.length < runs.length) return;
          outcomes.push(...found);
          if (found.some(({ optimal }) => optimal)) break;
        }
        batch.outcomes = outcomes;
      } finally {
        if (!batch.outcomes && this.#batches.get(name)?.batch === batch) this.#batches.delete(name);
      }
    });
  }
}
