/** A heuristic as the answer to a Build exercise. It runs here, and its solution is what is handed in and marked. */

import { html, nothing } from "lit";
import { Client } from "../engine/client.js";
import { describe, toFailure } from "../engine/failure.js";
import { OWN } from "../engine/own/solver.js";
import { checkLine } from "../explain/card.js";
import { heuristicStyles } from "../screen/own/heuristic.js";
import { reference, writingDesk } from "../screen/own/writing-desk.js";
import { latestCode, Writing } from "../state/own/drafts.js";
import { END } from "../state/player.js";
import { count, number } from "../text/format.js";
import type { DrawnFrame, Failure, ProblemSpec } from "../wasm/branchline.js";
import type { BuildTask } from "./build-task.js";

const BUDGET_SECONDS = 10;
const SLICE_SECONDS = 0.1;

interface Trial {
  code: string;
  frame?: DrawnFrame;
  printed?: string;
  fault?: Failure;
}

class Program {
  readonly #task: BuildTask;
  #writing: Writing;
  #trial?: Trial;

  constructor(task: BuildTask, problem: ProblemSpec) {
    [this.#task, this.#writing] = [task, new Writing(problem, task.code || latestCode(problem))];
  }

  /** In a worker of its own, so that a loop does not hold up the exercise. */
  async #run(): Promise<void> {
    const { app } = this.#task;
    const [client, trial, document] = [
      new Client(),
      { code: this.#writing.run() } as Trial,
      app.session.study?.loaded.document,
    ];
    if (!document) return;
    this.#trial = trial;
    app.session.changed();
    try {
      await client.call("start", document, { solver: OWN.id, params: { code: trial.code }, seconds: BUDGET_SECONDS });
      while (this.#trial === trial && app.dialog && !trial.frame?.length) {
        trial.frame = (await client.call("seek", END, SLICE_SECONDS)).frame;
        app.session.changed();
      }
      const { fact, step = 0 } = trial.frame ?? {};
      if (fact?.kind === "stopped") trial.fault = fact.failure;
      const last = fact?.kind === "finished" ? (await client.call("seek", step - 1, SLICE_SECONDS)).frame.fact : fact;
      if (last?.kind === "yielded" || last?.kind === "stopped") trial.printed = last.printed;
    } catch (error) {
      trial.fault = toFailure(error);
    }
    client.close();
    app.session.changed();
  }

  #findings({ frame, fault }: Trial) {
    if (fault) return checkLine(false, describe(fault));
    if (frame?.outcome) return checkLine(true, `Its solution keeps every rule, and costs ${number(frame.cost)}.`);
    return html`<p>Running: ${count(frame?.step ?? 0, "step")}${frame?.evaluations ? `, and a cost of ${number(frame.cost)}` : ""} so far.</p>`;
  }

  body() {
    const [{ app }, trial] = [this.#task, this.#trial];
    const line = trial?.fault?.line;
    const desk = writingDesk({
      writing: this.#writing,
      mark: line ? { line, isFault: true } : undefined,
      changed: () => app.session.changed(),
      run: () => this.#run(),
      startFrom: (code) => {
        this.#writing = new Writing(this.#writing.problem, code, true);
        void this.#run();
      },
    });
    const solution = trial?.frame?.outcome?.solution;
    const use = () => {
      app.close();
      if (solution) void this.#task.bring(solution, trial.code);
    };
    return html`<div class="form heuristic" ${heuristicStyles}>${desk}</div>
      <div role="status">${trial ? this.#findings(trial) : html`<p class="quiet">It runs on your instance for up to ${BUDGET_SECONDS} seconds. Its best solution is marked, and the code goes with it.</p>`}</div>
      ${trial?.printed ? html`<pre class="program" tabindex="0">${trial.printed}</pre>` : nothing}
      ${reference()}
      <div class="actions"><button class="primary" ?disabled=${!solution} @click=${use}>Use its solution</button></div>`;
  }
}

export function showProgram(task: BuildTask): void {
  const { problem } = task.app.session;
  if (!problem) return;
  const program = new Program(task, problem);
  task.app.set({ dialog: { title: OWN.name, isWide: true, body: () => program.body() } });
}
