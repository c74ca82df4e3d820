/** An answer that is only looked at, a move or a question at a time. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { iconButton } from "../controls/icons.js";
import { isTaken } from "../screen/keys.js";
import { number } from "../text/format.js";
import type { Answer } from "../wasm/branchline.js";
import { Attempt } from "./attempt.js";
import { begin, workbench } from "./frame.js";
import type { Handout } from "./handout.js";
import type { Task } from "./task.js";

export class Replay {
  readonly #attempt: Attempt;
  readonly #task: Task;

  private constructor(attempt: Attempt) {
    [this.#attempt, this.#task] = [attempt, begin(attempt)];
  }

  static async open(app: App, handout: Handout, answer: Answer): Promise<Replay> {
    return new Replay(await Attempt.open(app, handout, answer, true));
  }

  #turn(by: number): void {
    const { standing, given } = this.#attempt;
    const item = (standing.item ?? 0) + by;
    if (item >= 0 && item < given) void this.#attempt.look(item);
  }

  press(event: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by || isTaken(event, event.key)) return;
    event.preventDefault();
    this.#turn(by);
  }

  render() {
    const { answer, standing, given } = this.#attempt;
    const { item = 0, sheet } = standing;
    const turning = html`${iconButton("back", "Previous", () => this.#turn(-1), item === 0)}${iconButton("forward", "Next", () => this.#turn(1), item + 1 >= given)}`;
    const summary = html`<section>
      <div class="row"><b class="grow">Score ${number(sheet.mark?.score ?? 0)}%</b>${given > 1 ? turning : nothing}</div>
      ${answer.note ? html`<h2>The student's note</h2><p class="words">${answer.note}</p>` : nothing}
    </section>`;
    return workbench(this.#attempt, this.#task, summary);
  }
}
