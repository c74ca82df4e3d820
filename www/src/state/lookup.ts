import type { Session } from "./session.js";

/** An answer from the worker that a template asks for while it renders. */
export class Lookup<Value> {
  readonly #session: Session;
  #asked: readonly unknown[] = [];
  #answered: readonly unknown[] = [];
  #value?: Value | undefined;
  #isWaiting = false;

  constructor(session: Session) {
    this.#session = session;
  }

  /** The answer for these keys, or nothing until it has come. */
  exact(keys: readonly unknown[], ask: () => Promise<Value>): Value | undefined {
    const value = this.latest(keys, ask);
    return isSame(keys, this.#answered) ? value : undefined;
  }

  /** The latest answer. If the keys have changed, it is asked for again, one call at a time. */
  latest(keys: readonly unknown[], ask: () => Promise<Value>): Value | undefined {
    if (!this.#isWaiting && !isSame(keys, this.#asked)) {
      [this.#asked, this.#isWaiting] = [keys, true];
      void ask()
        .catch(() => undefined)
        .then((value) => {
          [this.#value, this.#answered, this.#isWaiting] = [value, keys, false];
          this.#session.changed();
        });
    }
    return this.#value;
  }
}

function isSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((key, index) => key === b[index]);
}
