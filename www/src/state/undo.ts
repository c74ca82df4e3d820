/** The states before and after the present one. */
export class Undo<State> {
  readonly past: State[] = [];
  readonly future: State[] = [];
  /** Rises with each change that is a step of its own. */
  epoch = 0;
  #gesture: unknown;

  /** Changes in a row with the same gesture, such as the moves of one drag, are one step. */
  record(before: State, gesture?: unknown): void {
    if (gesture === undefined || gesture !== this.#gesture) {
      if (this.past.push(before) > MOST_STEPS) this.past.shift();
      this.epoch++;
    }
    this.#gesture = gesture;
    this.future.length = 0;
  }

  back(present: State): State | undefined {
    return this.#move(present, this.past, this.future);
  }

  forward(present: State): State | undefined {
    return this.#move(present, this.future, this.past);
  }

  #move(present: State, from: State[], to: State[]): State | undefined {
    this.#gesture = undefined;
    if (from.length > 0) to.push(present);
    return from.pop();
  }
}

const MOST_STEPS = 100;
