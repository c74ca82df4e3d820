/** The right side while a heuristic of one's own is the solver: its code stands where the pseudocode would. */

import { html, nothing } from "lit";
import type { App } from "../../app/app.js";
import { adopting } from "../../controls/adopt.js";
import type { LineMark } from "../../controls/editor/editor.js";
import type { Snapshot } from "../../engine/host.js";
import { OWN } from "../../engine/own/solver.js";
import { followLink } from "../../modes/index.js";
import { nameOf, Writing } from "../../state/own/drafts.js";
import { END } from "../../state/player.js";
import type { Session } from "../../state/session.js";
import css from "../../styles/heuristic.css?inline";
import type { Fact, ProblemSpec } from "../../wasm/branchline.js";
import { reference, writingDesk } from "./writing-desk.js";

export const heuristicStyles = adopting(css);
const RACE_SECONDS = 2;

class Heuristic {
  readonly #session: Session;
  #writing?: Writing;
  /** What was on screen when Run was pressed. */
  #outdated?: Snapshot | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Whether the code has yet to show anything, which takes seconds in an endless loop. */
  get isRunning(): boolean {
    return this.#outdated !== undefined && this.#outdated === this.#session.player.snapshot;
  }

  /** A link, Undo or another problem may have brought other code. */
  writingOf(problem: ProblemSpec): Writing {
    const ran = String(this.#session.study?.options.params?.code ?? "");
    if (this.#writing?.ran !== ran || this.#writing.problem !== problem) this.#writing = new Writing(problem, ran);
    return this.#writing;
  }

  /** To the end, where the result or the error is. Play then shows the way there. */
  run(writing: Writing): void {
    this.#writing = writing;
    const { player } = this.#session;
    player.playing = false;
    this.#outdated = player.snapshot;
    this.#session.configure({ params: { code: writing.run() } }, [END]);
    void player.settled().then(() => {
      this.#outdated = undefined;
      this.#session.changed();
    });
  }
}

function markOf(fact: Fact | null | undefined): LineMark | undefined {
  const line = fact?.kind === "stopped" ? fact.failure.line : fact?.kind === "yielded" ? fact.line : null;
  return line ? { line, isFault: fact?.kind === "stopped" } : undefined;
}

function race(app: App, code: string): Promise<boolean> {
  const lanes = [{ solver: OWN.id, params: { code }, seed: app.session.study?.options.seed }, { solver: "best" }];
  return app.session.attempt("The race did not start", () =>
    followLink(app, { race: { lanes, timed: true, budget: RACE_SECONDS }, drawn: [], predicts: false }),
  );
}

function experiment(app: App, { id, solvers }: ProblemSpec, code: string): Promise<boolean> {
  const others = new Set([solvers[0]?.id, "best"]);
  return app.session.attempt("The experiment could not be opened", async () => {
    const link = await app.session.client.call("experimentFragment", {
      experiment: 1,
      title: `${nameOf(code)} against our solvers`,
      problem: id,
      rows: [{ name: "30 nodes", generate: { nodes: 30 }, count: 10 }],
      columns: [{ run: { solver: OWN.id, params: { code } } }, ...[...others].map((solver) => ({ run: { solver } }))],
      evaluations: 10_000,
    });
    await app.showExperiments(link);
  });
}

export function heuristicPanel(app: App, problem: ProblemSpec, card: unknown, sections: unknown) {
  const heuristic = app.stateOf(Heuristic);
  const writing = heuristic.writingOf(problem);
  const desk = writingDesk({
    writing,
    mark: markOf(app.session.player.snapshot?.frame.fact),
    isRunning: heuristic.isRunning,
    changed: () => app.session.changed(),
    run: () => heuristic.run(writing),
    startFrom: (code) => heuristic.run(new Writing(problem, code, true)),
  });
  const withCode = (use: (code: string) => unknown) => () => {
    if (writing.code !== writing.ran) heuristic.run(writing);
    use(writing.code);
  };
  return html`<aside class="inspector own" aria-label="Explanation" aria-busy=${heuristic.isRunning} tabindex="0" ${heuristicStyles}>
    <section class="heuristic" aria-label="Your heuristic">${desk}</section>
    ${card}
    <section class="further">
      <div class="chips">
        ${problem.page.modes.includes("race") ? html`<button @click=${withCode((code) => race(app, code))}>Race it against our best</button>` : nothing}
        ${app.isLocked ? nothing : html`<button @click=${withCode((code) => experiment(app, problem, code))}>Try it in an experiment</button>`}
      </div>
      ${reference()}
    </section>
    ${sections}
  </aside>`;
}
