/** The end of an attempt: the score of a practice, and the link and the file to hand in. */

import { html, nothing } from "lit";
import { copyable } from "../controls/copyable.js";
import { download, fileName } from "../controls/download.js";
import { inputOf } from "../controls/fields.js";
import { lengthWarning } from "../dialogs/link-parts.js";
import { number } from "../text/format.js";
import type { Attempt } from "./attempt.js";
import { Reveal } from "./reveal.js";

export class HandIn {
  readonly reveal = new Reveal();
  readonly #attempt: Attempt;
  readonly #page: string;
  /** Whether the name may still be typed, since neither the instance nor a platform hangs on it. */
  readonly #asksName: boolean;
  #status = "";

  constructor(attempt: Attempt, page: string, asksName: boolean) {
    [this.#attempt, this.#page, this.#asksName] = [attempt, page, asksName];
  }

  #field(label: string, field: "student" | "note", most: number) {
    const attempt = this.#attempt;
    const type = (event: Event) => {
      const { value } = inputOf(event);
      this.#status = "";
      void attempt.change(() => ({ [field]: value }), attempt.standing.item);
    };
    // The value is set once: the engine's echo would come late, and undo what has been typed since.
    return html`<label class="field wide"><span>${label}</span><input type="text" maxlength=${most} value=${attempt.answer[field] ?? ""} @input=${type} /></label>`;
  }

  /** `more` are further buttons. */
  render(more: unknown) {
    const attempt = this.#attempt;
    const { isAssessment, standing, handout, answer } = attempt;
    const { mark } = standing.sheet;
    const link = `${this.#page}#${standing.fragment}`;
    const say = (status: string) => {
      this.#status = status;
      attempt.app.session.changed();
    };
    const save = () =>
      download(`${fileName(`${handout.exercise.title} ${answer.student}`.trim())}.answer.json`, attempt.standing.file);
    const tally = mark?.items.length ? `: ${mark.items.filter(Boolean).length} of ${attempt.count} right` : "";
    const ways = html`<div class="form">
      ${this.#asksName ? this.#field("Your name or number", "student", 100) : nothing}
      ${this.#field("A note for the lecturer, if you like", "note", 1_000)}
      ${copyable("Answer link", link, say)}${lengthWarning(link, "the file")}
      <div class="chips"><button @click=${save}>Download the answer</button></div>
      <p class="quiet" role="status">${this.#status}</p>
    </div>`;
    return html`<section class="finished" tabindex="-1" ${this.reveal.target}>
      ${
        isAssessment
          ? html`<h3>Ready to hand in</h3><p>Give your lecturer this link or the file, unless your course platform records it.</p>${ways}`
          : html`<h3>You scored ${number(mark?.score ?? 0)}%${tally}</h3>`
      }
      <div class="chips">${more}</div>
      ${isAssessment ? nothing : html`<details><summary>Hand it in</summary>${ways}</details>`}
    </section>`;
  }
}
