/** The Share dialog's part for making an exercise from the run on screen. */

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { App } from "../app/app.js";
import { copyable } from "../controls/copyable.js";
import { type Choice, inputOf, numberField, selectField, switchField } from "../controls/fields.js";
import { lengthWarning, qrCode } from "../dialogs/link-parts.js";
import { BY_HAND_NODES } from "../engine/distances.js";
import { iframeSnippet, scriptSnippet } from "../exports/embedding.js";
import { MARKING } from "../state/exercise-links.js";
import type { Study } from "../state/session.js";
import { capitalised } from "../text/format.js";
import { DOWNLOADS, EMBEDDING, type Made } from "./downloads.js";
import { Draft, type Kind } from "./draft.js";
import { styled } from "./frame.js";
import { Reveal } from "./reveal.js";
import { askFields, buildFields, traceFields } from "./task-fields.js";

const MODES: Choice[] = [
  ["practice", "practice, with feedback"],
  ["assessment", "assessment, without feedback"],
];

/** A draft outlasts the dialog, so that the lecturer can go and look for the next step to ask about. */
const drafts = new WeakMap<Study, Draft>();

class Maker {
  readonly #app: App;
  readonly #draft: Draft;
  readonly #preview = new Reveal();
  #isPreviewing = false;
  #status = "";

  constructor(app: App, study: Study) {
    this.#app = app;
    this.#draft = drafts.get(study) ?? new Draft(app, study);
    drafts.set(study, this.#draft);
    this.#draft.followPlayhead();
  }

  readonly #say = (status: string): void => {
    this.#status = status;
    this.#app.session.changed();
  };

  body() {
    const draft = this.#draft;
    const { handout, fault, kinds, isChecking } = draft;
    const app = this.#app;
    const made = handout && { ...handout, app, page: app.page };
    const toMarking = () => app.session.openLink(made ? made.markingFragment : MARKING);
    return html`<div class="form maker" aria-busy=${isChecking} ${styled}>
      ${kinds.length ? this.#fields() : fault ? nothing : html`<p class="quiet">Getting ready…</p>`}
      ${fault ? html`<p class="check bad" role="alert">${fault}</p>` : nothing}
      ${made ? this.#handingOut(made) : nothing}
      <p class="quiet">${made ? "Keep the marking link or the file: an exercise that differs in any word is another one." : "Have answers come back?"}
        <button class="link" @click=${toMarking}>Mark answers</button></p>
    </div>`;
  }

  #fields() {
    const draft = this.#draft;
    const { kind, title, text, mode, personal, pass } = draft.choices;
    const { study, problem } = this.#app.session;
    const tab = (own: Kind) =>
      html`<button aria-pressed=${own === kind} @click=${() => draft.set({ kind: own })}>${capitalised(own)}</button>`;
    const lacksTable = !problem?.page.picture && !study?.loaded.distances.length && kind !== "build";
    return html`<div class="tabs" role="group" aria-label="Kind of exercise">${draft.kinds.map(tab)}</div>
      ${{ trace: traceFields, build: buildFields, ask: askFields }[kind](draft, this.#app)}
      ${lacksTable ? html`<p class="quiet">Students get a table of distances only up to ${BY_HAND_NODES} nodes. For work by hand, choose a smaller instance.</p>` : nothing}
      <hr />
      <label class="field"><span>Title</span><input class="grow" type="text" maxlength="200" placeholder=${draft.proposedTitle} .value=${title} @input=${(event: Event) => draft.set({ title: inputOf(event).value })} /></label>
      <textarea rows="2" aria-label="Instructions" maxlength="4000" placeholder="Instructions, if the task needs more" .value=${text} @input=${(event: Event) => draft.set({ text: inputOf(event).value })}></textarea>
      <div class="chips fields">
        ${selectField("Use", MODES, mode, (mode) => draft.set({ mode: mode === "assessment" ? mode : "practice" }))}
        ${switchField("An instance for each student", personal, (personal) => draft.set({ personal }), "It is generated from the name or number that they type.")}
        ${numberField({ label: "Pass mark (%)", value: pass, min: 0, max: 100, set: (pass) => draft.set({ pass }) })}
      </div>`;
  }

  #handingOut(made: Made) {
    const { session } = this.#app;
    const { page, fragment, markingFragment, exercise } = made;
    const link = `${page}#${fragment}`;
    const button = ({ label, save }: (typeof DOWNLOADS)[number]) => {
      const act = async () =>
        this.#say(
          (await session.attempt("Nothing was saved", () => save(made)))
            ? "Done."
            : (session.notices.pop()?.text ?? ""),
        );
      return html`<button @click=${act}>${label}</button>`;
    };
    const preview = () => {
      this.#isPreviewing = !this.#isPreviewing;
      this.#preview.isDue = this.#isPreviewing;
      this.#say("");
    };
    // With `progress`, nothing of the preview is kept.
    const student = html`<branchline-playground link=${`#${fragment}`} progress="" locked></branchline-playground>`;
    return html`<hr />
      <div class="form" ?inert=${this.#draft.isChecking}>
        ${copyable("Students' link", link, this.#say)}${copyable("Marking link", `${page}#${markingFragment}`, this.#say)}${lengthWarning(link)}
        <div class="chips"><button aria-pressed=${this.#isPreviewing} @click=${preview}>Preview as a student</button>${DOWNLOADS.map(button)}</div>
        <details><summary>Embed it, or show a QR code</summary><div class="form">
          ${copyable("Iframe", iframeSnippet(page, fragment, EMBEDDING), this.#say)}${copyable("Script", scriptSnippet(fragment, EMBEDDING), this.#say)}${qrCode(link)}
        </div></details>
      </div>
      <p class="quiet" role="status">${this.#status}</p>
      ${this.#isPreviewing ? html`<div class="preview" role="group" aria-label="Preview" tabindex="-1" ${this.#preview.target}>${keyed(fragment, student)}</div>` : nothing}
      ${exercise.mode === "assessment" ? html`<p class="quiet">A static page cannot keep a secret: a determined student can get the answers out of the link. Use it for homework, not for an exam.</p>` : nothing}`;
  }
}

export function exerciseMaker(app: App): () => unknown {
  const { study } = app.session;
  const maker = study && new Maker(app, study);
  return () => maker?.body();
}
