/** What a student sees of an exercise, from typing a name to handing in. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import type { ExerciseHost, ExerciseScreen } from "../app/exercise.js";
import { inputOf, onEnter } from "../controls/fields.js";
import { exerciseCall } from "../engine/exercise-call.js";
import { failure } from "../engine/failure.js";
import { isTaken } from "../screen/keys.js";
import type { Answer } from "../wasm/branchline.js";
import { Attempt } from "./attempt.js";
import { begin, frame, notices, workbench } from "./frame.js";
import { HandIn } from "./hand-in.js";
import type { Handout } from "./handout.js";
import { keepAnswer, keptAnswer, lastStudent } from "./kept-work.js";
import { Replay } from "./replay.js";
import type { Task } from "./task.js";

export class StudentPage implements ExerciseScreen {
  readonly #outer: App;
  readonly #app: App;
  readonly #handout: Handout;
  readonly #host: ExerciseHost | undefined;
  #work?: { attempt: Attempt; task: Task; handIn: HandIn } | undefined;
  #model?: Replay | undefined;
  #typedName = "";
  #isUnkept = false;

  private constructor(outer: App, app: App, handout: Handout) {
    [this.#outer, this.#app, this.#handout, this.#host] = [outer, app, handout, outer.exercises?.host()];
  }

  static async open(outer: App, app: App, handout: Handout): Promise<StudentPage> {
    const page = new StudentPage(outer, app, handout);
    await page.#resume();
    return page;
  }

  get fragment(): string {
    return this.#handout.fragment;
  }

  /** Without `progress`, the host leaves it to the browser to keep the work. */
  get #usesStorage(): boolean {
    return typeof this.#host?.progress !== "string";
  }

  get #needsName(): boolean {
    const { personal, mode } = this.#handout.exercise;
    return Boolean(personal) || mode === "assessment";
  }

  async #resume(): Promise<void> {
    const given = await this.#read(this.#host?.progress);
    const known =
      this.#host?.student || (given?.student ?? (this.#usesStorage ? lastStudent(this.#handout.id) : undefined));
    if (given && given.student === known) await this.#start(given);
    else if (known || !this.#needsName) await this.#startAs(known ?? "");
  }

  /** Nothing if it is damaged, or belongs to another exercise. */
  async #read(text: string | null | undefined): Promise<Answer | undefined> {
    if (!text) return undefined;
    const { session } = this.#app;
    const read = await exerciseCall(session.client, "answer", { answer: text }).catch(() => undefined);
    if (read?.answer.to === this.#handout.id) return read.answer;
    session.notify({
      tone: "warning",
      title: "A fresh start",
      text: "The work that was kept does not fit this exercise.",
    });
    return undefined;
  }

  async #startAs(student: string): Promise<void> {
    const kept = this.#usesStorage ? await this.#read(keptAnswer(this.#handout.id, student)) : undefined;
    await this.#start(kept ?? this.#blank(student));
  }

  #blank(student: string): Answer {
    return { answer: 1, to: this.#handout.id, student };
  }

  async #start(answer: Answer): Promise<void> {
    const attempt = await Attempt.open(this.#app, this.#handout, answer, false);
    const asksName = !this.#needsName && !this.#host?.student;
    const handIn = new HandIn(attempt, this.#outer.page, asksName);
    this.#work = { attempt, task: begin(attempt), handIn };
    this.#model = undefined;
    attempt.changed = () => {
      if (attempt.isOpen) handIn.reveal.isDue = true;
      this.#record(attempt, asksName ? "" : answer.student);
    };
    attempt.changed();
  }

  #record({ standing, answer, isAssessment }: Attempt, keptAs: string): void {
    const { id, exercise } = this.#handout;
    const { mark } = standing.sheet;
    this.#isUnkept = this.#usesStorage && !keepAnswer(id, keptAs, standing.file);
    this.#host?.report({
      exercise: id,
      title: exercise.title,
      student: answer.student,
      status: !answer.done ? "incomplete" : mark?.passed ? "passed" : "failed",
      score: isAssessment && !answer.done ? null : (mark?.score ?? null),
      progress: standing.progress,
      answer: `#${standing.fragment}`,
    });
  }

  #act(title: string, work: () => Promise<unknown>): () => void {
    return () => {
      this.#app.session.notices = [];
      void this.#app.session.attempt(title, work);
    };
  }

  press(event: KeyboardEvent): void {
    this.#model?.press(event);
    const letter = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(letter) || isTaken(event)) return;
    if (this.#work?.task.undo?.(letter === "y" || event.shiftKey)) event.preventDefault();
  }

  rest(): void {
    this.#app.rest();
  }

  render() {
    const [{ title, mode }, work, model] = [this.#handout.exercise, this.#work, this.#model];
    if (!work) return frame(this.#outer, { title, tag: mode ?? "practice", body: this.#welcome() });
    const { attempt, task, handIn } = work;
    if (model) {
      const back = this.#act("Your work could not be opened", () => this.#start(attempt.answer));
      const actions = html`<button @click=${back}>Back to your work</button>`;
      return frame(this.#outer, { title, tag: "model answer", actions, body: model.render() });
    }
    const finishing = attempt.isOpen ? this.#finishing(attempt) : nothing;
    const finished = attempt.isOpen ? nothing : handIn.render(this.#afterwards(attempt));
    // Moves and questions end by themselves, but a solution is finished when the student says so.
    const body = attempt.count
      ? workbench(attempt, task, finished, finishing)
      : workbench(attempt, task, [finished, finishing]);
    return frame(this.#outer, { title, tag: mode ?? "practice", actions: this.#who(attempt), body });
  }

  #welcome() {
    const { text, personal, mode } = this.#handout.exercise;
    const start = this.#act("The exercise could not be started", async () => {
      if (!this.#typedName.trim()) throw failure("It needs your name.", "Type it, or your student number.");
      await this.#startAs(this.#typedName.trim());
    });
    const type = (event: Event) => {
      this.#typedName = inputOf(event).value;
    };
    return html`<section class="page"><div class="card" @keydown=${onEnter(start)}>
      ${text ? html`<p class="words">${text}</p>` : nothing}
      <label class="field wide"><span>Your name or number</span><input type="text" maxlength="100" autocomplete="name" @input=${type} /></label>
      <p class="quiet">${personal ? "It decides which instance you get, so type it as your lecturer has asked. " : ""}It goes into your answer. Nothing is uploaded.</p>
      ${mode === "assessment" ? html`<p>This is an assessment: it shows no marks, and a move or a reply cannot be taken back.</p>` : nothing}
      <div class="chips"><button class="primary" @click=${start}>Start</button></div>
      ${notices(this.#app)}
    </div></section>`;
  }

  #who({ answer }: Attempt) {
    const leave = () => {
      [this.#work, this.#typedName] = [undefined, ""];
      this.#app.session.changed();
    };
    const mayChange = this.#needsName && !this.#host?.student && this.#usesStorage;
    return html`<span class="student"><span class="who">${answer.student}</span>${mayChange ? html`<button class="link" @click=${leave}>Not you?</button>` : nothing}</span>`;
  }

  #finishing(attempt: Attempt) {
    const finish = html`<button class=${attempt.count ? "" : "primary"} @click=${() => attempt.change(() => ({ done: true }))}>${attempt.count ? "Finish early" : "Finish"}</button>`;
    return html`<section>
      <div class="chips">${finish}</div>
      ${this.#isUnkept ? html`<p class="check bad">This browser keeps nothing here, so a reload would lose your work.</p>` : nothing}
    </section>`;
  }

  #afterwards(attempt: Attempt) {
    const { answer, standing, isAssessment } = attempt;
    const { student } = answer;
    const showModel = this.#act("There is no model answer", async () => {
      const model = await exerciseCall(this.#app.session.client, "model", { exercise: this.#handout.file, student });
      this.#model = await Replay.open(this.#app, this.#handout, model);
    });
    const again = this.#act("The exercise could not be started", () => this.#start(this.#blank(student)));
    return html`${standing.sheet.isComplete ? nothing : html`<button @click=${() => attempt.change(() => ({ done: false }))}>Go on working</button>`}
      ${isAssessment ? nothing : html`<button @click=${showModel}>Show the model answer</button><button @click=${again}>Start again</button>`}`;
  }
}
