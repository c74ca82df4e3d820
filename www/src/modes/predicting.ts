/** Predict: a construction waits, the student picks its next edge, and learns whether that was right and why. */

import { html, nothing } from "lit";
import type { Edge, Explanation } from "../explain/explanation.js";
import { explain } from "../explain/index.js";
import { label } from "../format.js";
import type { Scene } from "../map/scene.js";
import type { Tool } from "../map/tool.js";
import type { App } from "../ui/app.js";
import { checkLine, explanationBody } from "../ui/inspector.js";
import type { Fact, SolverSpec } from "../wasm/branchline.js";
import { edgeKey, type Mode } from "./mode.js";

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
    html`<button aria-pressed=${app.mode instanceof Predicting === (kind === "predict")} @click=${() => app.enter(kind)}>${name}</button>`;
  return html`<div class="tabs" role="group" aria-label="Exercise">${tab("build", "Build by hand")}${tab("predict", "Predict the solver")}</div>`;
}

/** What a construction orders its candidates by, so that a tie counts as right. */
function merit(fact: Fact | null): string | undefined {
  if (fact?.kind === "merged") return String(fact.pair.score);
  if (fact?.kind === "visited") return String(fact.length);
  return fact?.kind === "added" ? JSON.stringify([fact.length, fact.rule]) : undefined;
}

/** The sweep and the Steiner heuristic are constructions too, but do not choose single edges. */
function isPredictable(solver?: SolverSpec): boolean {
  return solver?.effort.type === "construction" && !["sweep", "steiner-heuristic"].includes(solver.id);
}

export class Predicting implements Mode {
  readonly name = "try";
  readonly #app: App;
  #from?: number | undefined;
  #rounds: Round[] = [];
  #isJudging = false;
  /** A guess made before the solver stands at its first move has to wait for that. */
  readonly #arrival: Promise<void>;

  constructor(app: App) {
    this.#app = app;
    this.#arrival = this.#advance(0, false);
  }

  readonly tool: Tool = {
    help: "Arrows choose a node. Press Enter on each end of the edge that you expect.",
    tap: (target) => {
      const [from, node] = [this.#from, target && "node" in target ? target.node : undefined];
      this.#from = from === undefined ? node : undefined;
      if (from !== undefined && node !== undefined && node !== from && this.#isPredictable)
        void this.#judge([from, node]);
      this.#app.session.changed();
    },
  };

  get #isPredictable(): boolean {
    return isPredictable(this.#app.session.solver);
  }

  #explain(fact: Fact | null): Explanation | undefined {
    const { study, problem, player } = this.#app.session;
    return study && problem && player.view
      ? explain({ ...player.view.frame, fact }, study.loaded.document, problem.words)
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
    if (!this.#isPredictable) return;
    for (let step = from + 1; (await go(step)) && !player.isAtEnd; step++) {
      if (this.#explain(player.view?.frame.fact ?? null)?.marks?.added) {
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
      const fact = player.view?.frame.fact ?? null;
      const solvers = this.#explain(fact);
      const isSame = solvers?.marks?.added?.some((edge) => edgeKey(edge) === edgeKey(guess)) ?? false;
      const isRight = isSame || (merit(weighed) !== undefined && merit(weighed) === merit(fact));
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
    const other = problem?.solvers.find(isPredictable);
    const right = this.#rounds.filter(({ isRight }) => isRight).length;
    const task = !this.#isPredictable
      ? `${solver?.name} does not add one edge after another, so there is none to predict. ${other ? `Choose another solver, such as ${other.name}.` : "Nor does any other solver of this problem: build by hand instead."}`
      : player.isAtEnd
        ? "The solver is done. Go back to the start to try again."
        : `Which edge will ${solver?.name} add next? Click its two ends.`;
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
    const why = !yours
      ? html`<p>${name} was not open to the solver: it would close a cycle, break a limit, or not be the kind of edge that this step adds.</p>`
      : yours.tone === "bad"
        ? explanationBody({ ...yours, text: "" })
        : html`${explanationBody({ ...yours, text: "", checks: [] })}<p>That is allowed, but the solver had a better one.</p>`;
    return html`<h3>${isRight ? "Right" : "Not this time"}</h3>
      ${isRight ? checkLine(true, `${name} is as good as any edge open to it.`) : html`<h2>Your edge, ${name}</h2>${why}`}
      ${solvers ? html`<h2>The solver: ${solvers.title}</h2>${explanationBody(solvers)}` : nothing}`;
  }
}
