/** Ask: a number or a choice about a step. The picture shows the state before it. */

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { inputOf, onEnter } from "../controls/fields.js";
import { checkLine, explanationBody } from "../explain/card.js";
import { explainFact } from "../modes/guessing.js";
import { number } from "../text/format.js";
import type { Scene } from "../views/map/scene.js";
import type { PosedQuestion } from "../wasm/branchline.js";
import type { Attempt } from "./attempt.js";
import { costReadout, itemStrip, solverName, type Task } from "./task.js";

/** The page writes 1,234.5 and −2, and much of the world 12,5. NaN if it is no number. */
function typedNumber(text: string): number {
  const plain = text.replace(/\s/g, "").replace("−", "-");
  const isGrouped = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(plain);
  const decimal = isGrouped ? plain.replaceAll(",", "") : plain.replace(",", ".");
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(decimal) ? Number(decimal) : Number.NaN;
}

export class AskTask implements Task {
  readonly name = "predict";
  readonly #attempt: Attempt;
  /** What is typed, or the place of the choice. */
  #draft = "";
  #fault = "";

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
  }

  scene(watched: Scene): Scene {
    return { ...watched, marks: { nodes: this.#attempt.standing.sheet.question?.nodes ?? [] } };
  }

  readout() {
    return costReadout(this.#attempt.app, this.#attempt.standing.sheet.picture?.cost);
  }

  #reply({ choices }: PosedQuestion): void {
    const attempt = this.#attempt;
    const [reply, place] = [typedNumber(this.#draft), attempt.given];
    const remedy = choices.length ? "Choose one of the answers." : "Type a number, such as 12.5.";
    this.#fault = Number.isFinite(reply) ? "" : remedy;
    attempt.app.session.changed();
    if (this.#fault) return;
    // A second press must not answer the next question too.
    const edit = ({ replies = [] }: { replies?: number[] }) =>
      replies.length === place ? { replies: [...replies, reply] } : {};
    void attempt.change(edit, attempt.givesFeedback ? place : undefined).then((isTaken) => {
      if (isTaken) this.#draft = "";
    });
  }

  brief() {
    const attempt = this.#attempt;
    const { app, standing, given, isOpen } = attempt;
    const { question, judgedReply } = standing.sheet;
    const place = standing.item ?? given;
    const next = html`<div class="chips"><button class="primary" @click=${() => attempt.look()}>Next question</button></div>`;
    const isShown = question && (isOpen || standing.item !== undefined);
    return html`<p>The picture shows <b>${solverName(app)}</b> at work.</p>
      ${itemStrip(attempt, "Question")}
      ${isShown ? html`<p class="prompt" aria-live="polite"><b>Question ${place + 1} of ${attempt.count}.</b> ${question.text}</p>` : nothing}
      <div class="verdict" aria-live="polite">${this.#verdict()}</div>
      ${!isOpen || !question ? nothing : judgedReply ? next : keyed(place, this.#form(question))}`;
  }

  #form(question: PosedQuestion) {
    const { choices, tolerance } = question;
    const type = (event: Event) => {
      this.#draft = inputOf(event).value;
    };
    const reply = () => this.#reply(question);
    const option = (text: string, place: number) =>
      html`<label><input type="radio" name="choice" value=${place} @change=${type} /><span>${text}</span></label>`;
    const field = choices.length
      ? html`<div class="choices" role="radiogroup" aria-label="Your answer">${choices.map(option)}</div>`
      : html`<input type="text" aria-label="Your answer" autocomplete="off" placeholder=${tolerance ? `to within ${number(tolerance, 4)}` : "a number"} @input=${type} />`;
    return html`<div class="form" @keydown=${onEnter(reply)}>
      ${field}<div class="chips"><button class="primary" @click=${reply}>Answer</button></div>
      ${this.#fault ? html`<p class="check bad" role="alert">${this.#fault}</p>` : nothing}
    </div>`;
  }

  /** It stands by the question, since on a phone the picture lies between that and the explanation. */
  #verdict() {
    const { standing, isReplay } = this.#attempt;
    const { question, judgedReply } = standing.sheet;
    if (!question || !judgedReply) return nothing;
    const { reply, truth, isRight } = judgedReply;
    const [given, right] = [reply, truth].map((value) => question.choices[value] ?? number(value));
    return html`<h3>${isRight ? "Right" : "Not this time"}</h3>
      ${isRight && given === right ? nothing : checkLine(isRight, `${isReplay ? "The student's" : "Your"} answer: ${given}`)}
      ${checkLine(true, `The answer: ${right}`)}`;
  }

  inspector() {
    const { app, standing } = this.#attempt;
    const { judgedReply } = standing.sheet;
    const step = judgedReply && explainFact(app, judgedReply.fact, judgedReply.cost);
    return step
      ? html`<section class="step"><h2>The solver: ${step.title}</h2>${explanationBody(step, app.gloss())}</section>`
      : nothing;
  }
}
