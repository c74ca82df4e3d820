/** Build: find a solution that comes near a target. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { solutionPanels } from "../app/shown.js";
import { NUMBERED_NODES } from "../explain/views.js";
import { Sketching } from "../modes/sketching.js";
import { number, percent } from "../text/format.js";
import type { Scene } from "../views/map/scene.js";
import type { ExerciseTask, Solution } from "../wasm/branchline.js";
import type { Attempt } from "./attempt.js";
import { BUILD_TOOLS } from "./build-tools.js";
import { costReadout, type Task } from "./task.js";

type Rule = Extract<ExerciseTask, { kind: "build" }>;

export function markingRule({ full, zero }: Pick<Rule, "full" | "zero">): string {
  const top = full > 0 ? `Within ${number(full)}% of it` : "Reaching it";
  return zero > full
    ? `${top} earns full marks, which fall evenly to none at a gap of ${number(zero)}%.`
    : `${top} earns full marks, and anything else none.`;
}

export class BuildTask implements Task {
  readonly name = "build";
  readonly app: App;
  readonly #attempt: Attempt;
  readonly #rule: Rule;
  readonly #sketching: Sketching;

  constructor(attempt: Attempt, rule: Rule) {
    const { app, answer } = attempt;
    [this.app, this.#attempt, this.#rule] = [app, attempt, rule];
    this.#sketching = new Sketching(app.session, answer.edges ?? [], (drawn) => {
      const edges = drawn.map(([from, to]): [number, number] => [from, to]);
      // What is changed by hand is no longer the program's.
      if (attempt.isOpen) void attempt.change(() => ({ edges, solution: undefined, code: "" }));
    });
    const { solution } = answer;
    if (solution) void app.session.attempt("The solution could not be drawn", () => this.#draw(solution));
  }

  /** The program that found the solution, if one did. */
  get code(): string {
    return this.#attempt.answer.code ?? "";
  }

  /** Puts a solution in place of the drawing. Its code is kept beside it as text. */
  async bring(solution: Solution, code = ""): Promise<boolean> {
    const isTaken = this.#attempt.isOpen && (await this.#attempt.change(() => ({ edges: [], solution, code })));
    return isTaken && this.app.session.attempt("The solution could not be drawn", () => this.#draw(solution));
  }

  async #draw(solution: Solution): Promise<void> {
    const { client, study } = this.app.session;
    const file = new TextEncoder().encode(JSON.stringify(solution));
    if (study) this.#sketching.bring(await client.call("appraise", study.loaded.document, file));
  }

  get tool() {
    return this.#attempt.isOpen ? this.#sketching.tool : undefined;
  }

  undo(isRedo: boolean): boolean {
    return this.#attempt.isOpen && this.#sketching.undo(isRedo);
  }

  scene(watched: Scene): Scene {
    return { ...this.#sketching.scene(watched), showsNumbers: watched.loaded.info.nodes <= NUMBERED_NODES };
  }

  readout() {
    return html`${costReadout(this.app, this.#sketching.sketch?.verdict.cost)}<div>target ${number(this.#attempt.target ?? 0)}</div>`;
  }

  brief() {
    const { problem } = this.app.session;
    const { target, isOpen } = this.#attempt;
    const tools = this.#rule.allowsCode ? BUILD_TOOLS.map((tool) => tool(this)) : nothing;
    return html`<p class="prompt">Find a solution. The target is a ${problem?.costWord} of <b>${number(target ?? 0)}</b>. ${markingRule(this.#rule)}</p>
      ${isOpen ? html`<p class="quiet">${problem?.summary}</p>${this.#sketching.controls(tools)}` : nothing}`;
  }

  inspector() {
    const { standing, isReplay } = this.#attempt;
    const [{ sketch }, { mark }] = [this.#sketching, standing.sheet];
    const isRated = typeof mark?.gap === "number";
    return html`<section class="step" aria-live="polite">
        <h3>${isReplay ? "The solution" : "Your solution"}: ${number(sketch?.verdict.cost ?? 0)}</h3>
        ${this.#sketching.findings()}
        <p>${isRated ? html`Its gap to the target is ${percent(mark.gap ?? 0)}, which earns <b>${number(mark.score)}%</b>.` : "As it stands, it earns nothing."}</p>
      </section>
      ${this.code ? html`<section><h2>The program</h2><pre class="program" tabindex="0">${this.code}</pre><p class="quiet">It is not run: the solution is what is marked.</p></section>` : nothing}
      ${solutionPanels(this.app)}`;
  }
}
