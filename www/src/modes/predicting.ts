/** Predict: a solver waits, the student picks its next edge, and learns whether that was right and why. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import type { Rounds } from "../app/exercise.js";
import type { Mode } from "../app/mode.js";
import { exerciseCall, type ReplyTo } from "../engine/exercise-call.js";
import { stepViews } from "../explain/views.js";
import type { Edge } from "../state/edges.js";
import { Lookup } from "../state/lookup.js";
import type { Study } from "../state/session.js";
import { suits } from "../state/suitability.js";
import { number } from "../text/format.js";
import { mainMap } from "../views/index.js";
import type { Scene } from "../views/map/scene.js";
import type { Tool } from "../views/map/tool.js";
import { EdgePicker, verdict, verdictMarks } from "./guessing.js";
import { movePrompt } from "./prompts.js";

type Judged = ReplyTo<"predict">;

export function tryTabs(app: App) {
  const modes = app.session.problem?.page.modes ?? [];
  const tab = (kind: "build" | "predict", name: string) =>
    html`<button aria-pressed=${app.mode?.name === kind} @click=${() => app.enter(kind)}>${name}</button>`;
  return modes.includes("build") && modes.includes("predict")
    ? html`<div class="tabs" role="group" aria-label="Exercise">${tab("build", "Build by hand")}${tab("predict", "Predict the solver")}</div>`
    : nothing;
}

function nameOf({ loaded, options: { solver, params, seed, from } }: Study): string {
  return JSON.stringify([loaded.info.fingerprint, solver, params, seed, from]);
}

export class Predicting implements Mode {
  readonly name = "predict";
  readonly tool: Tool;
  readonly #app: App;
  readonly #picker: EdgePicker;
  readonly #arrival: Lookup<string[]>;
  /** The verdict on the latest guess, which is asked for again after a reload. */
  #latest?: { rounds: Rounds; judged: Judged };
  readonly #reloaded: Lookup<Judged>;
  #judging = Promise.resolve(true);

  constructor(app: App) {
    const { session } = app;
    this.#app = app;
    [this.#arrival, this.#reloaded] = [new Lookup(session), new Lookup(session)];
    this.#picker = new EdgePicker(app, (guess) => {
      this.#judging = this.#judging.then(() =>
        session.attempt("The guess could not be judged", () => this.#judge(guess)),
      );
    });
    this.tool = this.#picker.tool;
    // Only a link or a reload comes to a step in the middle.
    if (app.isRestoring) return;
    app.rounds = undefined;
    session.player.seek(0);
  }

  #ask({ loaded, options }: Study, step: number, guesses: Edge[]): Promise<Judged> {
    const run = { document: loaded.document, options: { ...options, seconds: null } };
    return exerciseCall(this.#app.session.client, "predict", { ...run, step, guesses });
  }

  /** The ids of the solvers that have moves. Once they are known, a run at its start goes on past its set-up. */
  get #able(): string[] | undefined {
    const { session } = this.#app;
    const { study, player } = session;
    if (!study) return undefined;
    return this.#arrival.exact([nameOf(study)], async () => {
      let solvers: string[] = [];
      await session.attempt("There is nothing to predict", async () => {
        const judged = await this.#ask(study, 0, []);
        const isStill = this.#app.mode === this && session.study && nameOf(session.study) === nameOf(study);
        if (isStill && player.heading === 0 && !player.playing) player.seek(judged.picture.step);
        solvers = judged.solvers;
      });
      return solvers;
    });
  }

  get #rounds(): Rounds | undefined {
    const { rounds, session } = this.#app;
    return session.study && rounds?.run === nameOf(session.study) ? rounds : undefined;
  }

  async #judge(guess: Edge): Promise<void> {
    const { player } = this.#app.session;
    if (player.isBusy) player.pause();
    await player.settled();
    const { study } = this.#app.session;
    if (!study) return;
    const { right = 0, made = 0, ...held } = { ...this.#rounds };
    // After a tie the run is the student's own, until they move the playhead.
    const { from = player.step, guesses: earlier = [] } = held.step === player.step ? held : {};
    const guesses = [...earlier, guess];
    const judged = await this.#ask(study, from, guesses);
    if (!judged.last || this.#app.mode !== this) return;
    player.seek(judged.last.step);
    await player.settled();
    const score = { right: right + Number(judged.last.isRight), made: made + 1 };
    const rounds = { run: nameOf(study), from, guesses, step: player.step, ...score };
    this.#latest = { rounds, judged };
    this.#app.set({ rounds });
  }

  /** Only while the playhead is where the latest guess left it. */
  get #judged(): Judged | undefined {
    const [{ study, player }, rounds] = [this.#app.session, this.#rounds];
    if (!study || rounds?.step !== player.step) return undefined;
    if (this.#latest?.rounds === rounds) return this.#latest.judged;
    return this.#reloaded.exact([rounds], () => this.#ask(study, rounds.from, rounds.guesses));
  }

  scene(watched: Scene): Scene {
    const [judged, { from }] = [this.#judged, this.#picker];
    const own = judged && mainMap(stepViews(watched.loaded, watched.problem, { frame: judged.picture }));
    const marks = judged?.last ? verdictMarks(this.#app, judged.last) : {};
    return { ...(own ?? watched), marks: from === undefined ? marks : { nodes: [from] } };
  }

  /** Where a tie has led away from the solver's own run. */
  readout() {
    const [{ player, problem }, cost] = [this.#app.session, this.#judged?.picture.cost];
    if (cost === undefined || number(cost) === number(player.snapshot?.frame.cost ?? cost)) return undefined;
    return html`<div class="cost">${problem?.costWord} <output aria-label="Cost" aria-live="off">${number(cost)}</output></div>`;
  }

  inspector() {
    const [rounds, last] = [this.#rounds, this.#judged?.last];
    return html`<section>
        ${tryTabs(this.#app)}${this.#task()}
        ${rounds ? html`<p><b>${rounds.right} of ${rounds.made} right</b></p>` : nothing}
      </section>
      <section class="step" aria-live="polite">${last ? verdict(this.#app, last) : nothing}</section>`;
  }

  #task() {
    const { session } = this.#app;
    const [{ solver, player, problem, study }, able] = [session, this.#able];
    if (!solver || !study || !able) return html`<p>Getting ready…</p>`;
    if (able.includes(solver.id)) {
      const isOver = this.#judged?.isOver ?? player.isAtEnd;
      return html`<p>${isOver ? "The solver is done. Go back to the start to try again." : movePrompt(solver)}</p>`;
    }
    const other = problem?.solvers.find((other) => able.includes(other.id) && suits(other, study.loaded));
    return html`<p>${solver.name} does not add one edge after another, so there is none to predict.</p>
      ${other ? html`<div class="chips"><button @click=${() => session.chooseSolver(other.id)}>Predict ${other.name}</button></div>` : nothing}`;
  }
}
