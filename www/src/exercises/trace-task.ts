/** Trace: make the solver's next moves. */

import { html, nothing } from "lit";
import { EdgePicker, edgeName, verdict, verdictMarks } from "../modes/guessing.js";
import { movePrompt } from "../modes/prompts.js";
import type { Edge } from "../state/edges.js";
import { count } from "../text/format.js";
import type { Marks } from "../views/map/marks.js";
import type { Scene } from "../views/map/scene.js";
import type { Attempt } from "./attempt.js";
import { costReadout, itemStrip, solverName, type Task } from "./task.js";

export class TraceTask implements Task {
  readonly name = "predict";
  readonly #attempt: Attempt;
  readonly #picker: EdgePicker;
  /** In an assessment, a slip of the finger must not cost a mark, so a move waits to be confirmed. */
  #pending?: Edge | undefined;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
    this.#picker = new EdgePicker(attempt.app, (edge) => {
      if (attempt.isAssessment) this.#pending = edge;
      else this.#make(edge);
    });
  }

  /** Whether the map shows the state that the next move starts from. */
  get #isDue(): boolean {
    const { isOpen, standing, given } = this.#attempt;
    return isOpen && (standing.item ?? given) >= given - 1;
  }

  get tool() {
    return this.#isDue ? this.#picker.tool : undefined;
  }

  #make([from, to]: Edge): void {
    this.#pending = undefined;
    void this.#attempt.change(({ moves = [], done }) => (done ? {} : { moves: [...moves, [from, to]] }));
  }

  scene(watched: Scene): Scene {
    return { ...watched, marks: this.#marks() };
  }

  #marks(): Marks {
    const [{ app, standing }, { from }] = [this.#attempt, this.#picker];
    if (from !== undefined) return { nodes: [from] };
    if (this.#pending) return { nodes: this.#pending, candidates: [{ edge: this.#pending }] };
    return standing.sheet.judgedMove ? verdictMarks(app, standing.sheet.judgedMove) : {};
  }

  readout() {
    return costReadout(this.#attempt.app, this.#attempt.standing.sheet.picture?.cost);
  }

  brief() {
    const attempt = this.#attempt;
    const { app, isOpen, given } = attempt;
    const { solver } = app.session;
    const prompt = this.#isDue
      ? html`<p class="prompt"><b>Move ${given + 1} of ${attempt.count}.</b> ${solver && movePrompt(solver)}</p>${this.#confirmation()}`
      : html`<div class="chips"><button class="primary" @click=${() => attempt.look()}>On to move ${given + 1}</button></div>`;
    return html`<p>Make the next ${attempt.count === 1 ? "move" : count(attempt.count, "move")} of <b>${solverName(app)}</b>.</p>
      ${itemStrip(attempt, "Move")}${isOpen ? prompt : nothing}`;
  }

  #confirmation() {
    const [edge, { app, isAssessment }] = [this.#pending, this.#attempt];
    if (!isAssessment) return nothing;
    return html`<div class="row">
      <button class="primary" aria-disabled=${!edge} @click=${() => edge && this.#make(edge)}>Make this move</button>
      <span role="status">${edge ? edgeName(app, edge) : ""}</span>
    </div>`;
  }

  inspector() {
    const { app, standing, isOpen, isReplay } = this.#attempt;
    const { judgedMove } = standing.sheet;
    const rule = html`<p class="quiet">Of equally good moves, each is right. After a wrong one the map shows the right one, and you go on from there.</p>`;
    if (!judgedMove && !isOpen) return nothing;
    return html`<section class="step" aria-live="polite">${judgedMove ? verdict(app, judgedMove, isReplay ? "The student's" : "Your") : rule}</section>`;
  }
}
