/** Predict: a construction waits, the student picks its next edge, and learns whether that was right and why. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import type { Mode } from "../app/mode.js";
import { checkLine, explanationBody } from "../explain/card.js";
import type { Explanation } from "../explain/explanation.js";
import { explain, moveOf, predictPrompt } from "../families/index.js";
import { type Edge, edgeKey } from "../state/edges.js";
import { label } from "../text/format.js";
import type { Scene } from "../views/map/scene.js";
import type { Tool } from "../views/map/tool.js";
import type { Fact } from "../wasm/branchline.js";

interface Round {
  guess: Edge;
  isRight: boolean;
  /** What the solver would have said of the guess, if the edge was open to it. */
  yours?: Explanation | undefined;
  solvers?: Explanation | undefined;
  step: number;
}

export function tryTabs(app: App) {
  const tab = (kind: "build" | "predict", name: string) =>
    app.session.problem?.page.modes.includes(kind)
      ? html`<button aria-pressed=${app.mode?.name === kind} @click=${() => app.enter(kind)}>${name}</button>`
      : nothing;
  return html`<div class="tabs" role="group" aria-label="Exercise">${tab("build", "Build by hand")}${tab("predict", "Predict the solver")}</div>`;
}

export class Predicting implements Mode {
  readonly name = "predict";
  readonly #app: App;
  #from?: number | undefined;
  #rounds: Round[] = [];
  #isJudging = false;
  /** A guess made before the solver stands at its first move has to wait for that. */
  readonly #arrival: Promise<void>;

  constructor(app: App) {
    this.#app = app;
    // Only a reload comes back to a step in the middle.
    this.#arrival = app.isRestoring ? Promise.resolve() : this.#advance(0, false);
  }

  readonly tool: Tool = {
    help: "Arrows choose a node. Press Enter on each end of the edge that you expect.",
    tap: (target) => {
      const [from, node] = [this.#from, target && "node" in target ? target.node : undefined];
      this.#from = from === undefined ? node : undefined;
      if (from !== undefined && node !== undefined && node !== from && this.#prompt) void this.#judge([from, node]);
      this.#app.session.changed();
    },
  };

  /** None if the solver has no moves to guess. */
  get #prompt(): string | undefined {
    const { solver } = this.#app.session;
    return solver && predictPrompt(solver);
  }

  #explain(fact: Fact | null): Explanation | undefined {
    const { study, problem, player } = this.#app.session;
    return study && problem && player.snapshot
      ? explain({ ...player.snapshot.frame, fact }, study.loaded.document, problem.words)
      : undefined;
  }

  /** From a step to the next that adds an edge, or to the one before it, past refusals and set-up. */
  async #advance(from: number, takesMove: boolean): Promise<void> {
    const { player } = this.#app.session;
    const go = async (step: number) => {
      player.seek(step);
      await player.settled();
      return player.step === step && this.#app.mode === this;
    };
    if (!this.#prompt) return;
    for (let step = from + 1; (await go(step)) && !player.isAtEnd; step++) {
      if (moveOf(player.snapshot?.frame.fact)) {
        if (!takesMove) await go(step - 1);
        return;
      }
    }
  }

  async #judge(guess: Edge): Promise<void> {
    const { session } = this.#app;
    const { player } = session;
    if (this.#isJudging) return;
    this.#isJudging = true;
    await session.attempt("The guess could not be judged", async () => {
      await this.#arrival;
      await player.settled();
      if (player.step === 0) await this.#advance(0, false);
      const weighed = await session.client.call("weigh", ...guess);
      await this.#advance(player.step, true);
      const fact = player.snapshot?.frame.fact ?? null;
      const solvers = this.#explain(fact);
      const move = moveOf(fact);
      const isTie = move?.merit !== undefined && move.merit === moveOf(weighed)?.merit;
      const isRight = isTie || (move !== undefined && edgeKey(move.edge) === edgeKey(guess));
      this.#rounds.push({ guess, isRight, yours: this.#explain(weighed), solvers, step: player.step });
    });
    this.#isJudging = false;
  }

  get #round(): Round | undefined {
    const round = this.#rounds.at(-1);
    return round?.step === this.#app.session.player.step ? round : undefined;
  }

  scene(watched: Scene): Scene {
    const round = this.#round;
    const marks = { ...round?.solvers?.marks, refused: round && !round.isRight ? [round.guess] : [] };
    return { ...watched, marks: this.#from === undefined ? marks : { nodes: [this.#from] } };
  }

  inspector() {
    const { solver, player, problem } = this.#app.session;
    const other = problem?.solvers.find(predictPrompt);
    const right = this.#rounds.filter(({ isRight }) => isRight).length;
    const task = !this.#prompt
      ? `${solver?.name} does not add one edge after another, so there is none to predict. ${other ? `Choose another solver, such as ${other.name}.` : "Nor does any other solver of this problem: build by hand instead."}`
      : player.isAtEnd
        ? "The solver is done. Go back to the start to try again."
        : this.#prompt;
    return html`<section>
        ${tryTabs(this.#app)}<p>${task}</p>
        ${this.#rounds.length ? html`<p><b>${right} of ${this.#rounds.length} right</b></p>` : nothing}
      </section>
      <section class="step" aria-live="polite">${this.#verdict()}</section>`;
  }

  #verdict() {
    const [round, document] = [this.#round, this.#app.session.study?.loaded.document];
    if (!round || !document) return nothing;
    const { guess, isRight, yours, solvers } = round;
    const name = guess.map((node) => label(document, node)).join(" – ");
    const gloss = this.#app.gloss();
    const why = !yours
      ? html`<p>${name} was not open to the solver: it would close a cycle, break a limit, or not be the kind of edge that this step adds.</p>`
      : yours.tone === "bad"
        ? explanationBody({ ...yours, text: "" }, gloss)
        : html`${explanationBody({ ...yours, text: "", checks: [] }, gloss)}<p>That is allowed, but the solver had a better one.</p>`;
    return html`<h3>${isRight ? "Right" : "Not this time"}</h3>
      ${isRight ? checkLine(true, `${name} is as good as any edge open to it.`) : html`<h2>Your edge, ${name}</h2>${why}`}
      ${solvers ? html`<h2>The solver: ${solvers.title}</h2>${explanationBody(solvers, gloss)}` : nothing}`;
  }
}
