/** The lecturer's page: an exercise and a pile of answers go in, and a table of marks comes out. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import type { ExerciseScreen } from "../app/exercise.js";
import { download, fileName } from "../controls/download.js";
import { type Choice, fileButton, inputOf, selectField } from "../controls/fields.js";
import { exerciseCall, type ReplyTo } from "../engine/exercise-call.js";
import { MARKING } from "../state/exercise-links.js";
import { bytesOf } from "../state/opener.js";
import type { HandedIn, MarkRow } from "../wasm/branchline.js";
import { frame, notices } from "./frame.js";
import { type Handout, holdsExercise, readExercise } from "./handout.js";
import { marksTable, ORDERS, summary } from "./marks-table.js";
import { Replay } from "./replay.js";

export class Marking implements ExerciseScreen {
  readonly #outer: App;
  readonly #app: App;
  #handout?: Handout;
  #pile: HandedIn[] = [];
  #marks?: ReplyTo<"mark"> | undefined;
  #replay?: { title: string; replay: Replay } | undefined;
  #order: keyof typeof ORDERS = "as handed in";
  #taking = Promise.resolve(true);
  #waiting = 0;
  #pastes = 0;

  constructor(outer: App, app: App) {
    [this.#outer, this.#app] = [outer, app];
  }

  get fragment(): string {
    return this.#handout?.markingFragment ?? MARKING.slice(1);
  }

  /** Each file is the exercise, or holds answers. One that has been taken before is not taken twice. */
  take(files: File[]): Promise<boolean> {
    const { session } = this.#app;
    const read = async (file: File) => exerciseCall(session.client, "read", { name: file.name }, await bytesOf(file));
    const work = async () => {
      const entries = await Promise.all(files.map((file) => read(file).catch(() => [{ name: file.name, text: "" }])));
      let exercise: string | undefined;
      for (const entry of entries.flat()) {
        // A student may hand in the exercise by mistake, which must not replace the one that is being marked.
        const isExercise = holdsExercise(entry.text) && (!this.#handout || entries.flat().length === 1);
        if (isExercise && !exercise) exercise = entry.text;
        else if (!this.#pile.some(({ name, text }) => name === entry.name && text === entry.text))
          this.#pile.push(entry);
      }
      if (exercise) this.#handout = await readExercise(this.#app, exercise);
      this.#marks = undefined;
      if (this.#handout && this.#pile.length > 0)
        this.#marks = await exerciseCall(session.client, "mark", { exercise: this.#handout.file, pile: this.#pile });
    };
    [session.notices, this.#replay] = [[], undefined];
    this.#waiting++;
    session.changed();
    this.#taking = this.#taking.then(() =>
      session.attempt("Nothing was marked", () => work().finally(() => this.#waiting--)),
    );
    return this.#taking;
  }

  drop(files: File[]): void {
    void this.take(files);
  }

  press(event: KeyboardEvent): void {
    this.#replay?.replay.press(event);
  }

  rest(): void {
    this.#app.rest();
  }

  #open(title: string, answerOf: (handout: Handout) => Promise<MarkRow["answer"]>): void {
    void this.#app.session.attempt("There is nothing to replay", async () => {
      const handout = this.#handout;
      const answer = handout && (await answerOf(handout));
      if (answer) this.#replay = { title, replay: await Replay.open(this.#app, handout, answer) };
    });
  }

  #changing(change: () => void): () => void {
    return () => {
      change();
      this.#app.session.changed();
    };
  }

  render() {
    const [outer, title] = [this.#outer, this.#handout?.exercise.title ?? "Mark answers"];
    if (this.#replay) {
      const back = this.#changing(() => {
        this.#replay = undefined;
      });
      const actions = html`<span class="who">${this.#replay.title}</span><button @click=${back}>Back to the marks</button>`;
      return frame(outer, { title, tag: "replay", actions, body: this.#replay.replay.render() });
    }
    const showModel = () =>
      this.#open("The model answer", ({ file }) =>
        exerciseCall(this.#app.session.client, "model", { exercise: file, student: "" }),
      );
    const actions = html`${this.#handout ? html`<button @click=${showModel}>Model answer</button>` : nothing}
      <button @click=${() => outer.session.openExample()}>Leave</button>`;
    const body = html`<section class="page wide">${this.#intake()}${notices(this.#app)}${this.#results()}</section>`;
    return frame(outer, { title, tag: "marking", actions, body });
  }

  #intake() {
    const add = (event: Event) => {
      const field = inputOf(event).closest(".intake")?.querySelector("textarea");
      if (!field?.value.trim()) return field?.focus();
      void this.take([new File([field.value], `pasted text ${++this.#pastes}`)]);
      field.value = "";
    };
    const waiting = this.#pile.length ? " The answers that you have given are waiting for it." : "";
    const text = this.#handout
      ? "Drop the answers here: their files, a ZIP of them, or your course platform's CSV with links in a column."
      : `First the exercise: drop its file here, or paste its link.${waiting}`;
    return html`<div class="card intake">
      <p><b>${text}</b> <span class="quiet">Nothing is uploaded.</span></p>
      <textarea rows="2" aria-label="Links" placeholder=${this.#handout ? "Or paste links, in any text" : "The exercise's link"} spellcheck="false"></textarea>
      <div class="chips">
        <button class="primary" @click=${add}>Add the links</button>
        ${fileButton("Choose files", "Choose files…", (files) => this.drop(files), true)}
        ${this.#waiting ? html`<span class="quiet" role="status">Marking…</span>` : nothing}
      </div>
    </div>`;
  }

  #results() {
    if (!this.#marks) return nothing;
    const { table, csv } = this.#marks;
    // Without the mark in front, Excel misreads any name beyond ASCII.
    const save = () => download(`${fileName(table.title)}.marks.csv`, `\ufeff${csv}`);
    const clear = this.#changing(() => {
      [this.#pile, this.#marks] = [[], undefined];
    });
    const orders = Object.keys(ORDERS).map((order): Choice => [order, order]);
    const sort = (order: string) => {
      this.#order = order as keyof typeof ORDERS;
      this.#app.session.changed();
    };
    const replay = (row: MarkRow) => this.#open(row.student || row.source, async () => row.answer);
    return html`${summary(table)}
      <div class="chips">
        <button class="primary" @click=${save}>Download the marks as CSV</button><button @click=${clear}>Clear</button>
        <span class="spring"></span>${selectField("Order", orders, this.#order, sort)}
      </div>
      ${marksTable(table.rows.toSorted(ORDERS[this.#order]), replay)}`;
  }
}
