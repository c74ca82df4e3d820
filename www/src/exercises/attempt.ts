/** One student's answer as it grows, and what the engine makes of it. */

import type { App } from "../app/app.js";
import { exerciseCall, type ReplyTo } from "../engine/exercise-call.js";
import type { Answer } from "../wasm/branchline.js";
import type { Handout } from "./handout.js";
import { assign, showPicture } from "./workspace.js";

export interface Standing extends ReplyTo<"answer"> {
  sheet: ReplyTo<"worksheet">;
  /** The move or question that is looked back at, from 0. */
  item: number | undefined;
}

export class Attempt {
  readonly app: App;
  readonly handout: Handout;
  /** Set if it is only looked at: a lecturer's replay, or the model answer. */
  readonly isReplay: boolean;
  readonly target: number | null;
  standing: Standing;
  /** Told of each change to the answer. */
  changed?: () => void;
  #queue = Promise.resolve(true);

  private constructor(app: App, handout: Handout, isReplay: boolean, target: number | null, standing: Standing) {
    [this.app, this.handout, this.isReplay, this.target, this.standing] = [app, handout, isReplay, target, standing];
  }

  static async open(app: App, handout: Handout, answer: Answer, isReplay: boolean): Promise<Attempt> {
    const target = await assign(app, handout, answer.student);
    const standing = await standingOf(app, handout, answer, isReplay ? 0 : undefined, isReplay);
    showPicture(app, standing.sheet.picture);
    return new Attempt(app, handout, isReplay, target, standing);
  }

  get answer(): Answer {
    return this.standing.answer;
  }

  get isAssessment(): boolean {
    return this.handout.exercise.mode === "assessment";
  }

  /** Whether it may be said what is right. */
  get givesFeedback(): boolean {
    return this.isReplay || !this.isAssessment;
  }

  get isOpen(): boolean {
    return !this.isReplay && !this.answer.done;
  }

  /** How many moves or questions there are, and how many have been answered. */
  get count(): number {
    const { task } = this.handout.exercise;
    return task.kind === "trace" ? task.moves : task.kind === "ask" ? task.questions.length : 0;
  }

  get given(): number {
    const { moves = [], replies = [] } = this.answer;
    return Math.min(this.count, this.handout.exercise.task.kind === "trace" ? moves.length : replies.length);
  }

  /** One change at a time, each on the answer that the one before has left. With the last item, it is finished. */
  change(edit: (answer: Answer) => Partial<Answer>, item?: number): Promise<boolean> {
    return this.#enqueue("Your answer was not taken", async () => {
      const answer = { ...this.answer, ...edit(this.answer) };
      let standing = await standingOf(this.app, this.handout, answer, item, false);
      if (standing.sheet.isComplete && !answer.done)
        standing = await standingOf(this.app, this.handout, { ...answer, done: true }, item, false);
      this.#show(standing);
      this.changed?.();
    });
  }

  /** Looks back at an item or, without one, at what is due. */
  look(item?: number): Promise<boolean> {
    return this.#enqueue("That could not be shown", async () =>
      this.#show(await standingOf(this.app, this.handout, this.answer, item, this.isReplay)),
    );
  }

  #enqueue(title: string, work: () => Promise<void>): Promise<boolean> {
    this.#queue = this.#queue.then(() => this.app.session.attempt(title, work));
    return this.#queue;
  }

  #show(standing: Standing): void {
    this.standing = standing;
    showPicture(this.app, standing.sheet.picture);
  }
}

async function standingOf(
  { session: { client } }: App,
  { file }: Handout,
  answer: Answer,
  item: number | undefined,
  reveals: boolean,
): Promise<Standing> {
  const packed = await exerciseCall(client, "answer", { answer: JSON.stringify(answer) });
  const sheet = await exerciseCall(client, "worksheet", { exercise: file, answer: packed.file, item, reveals });
  return { ...packed, sheet, item };
}
