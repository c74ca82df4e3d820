/** Two to four solvers on one instance at once. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { App } from "../app/app.js";
import type { Mode } from "../app/mode.js";
import { type Choice, inputOf, numberField, paramField, selectField, solverOptions } from "../controls/fields.js";
import { icon, iconButton } from "../controls/icons.js";
import { mainDrawing } from "../engine/frame.js";
import { OWN, solversOf } from "../engine/own/solver.js";
import { pictureViews } from "../explain/views.js";
import { Lane, type Measure } from "../state/lane.js";
import { suits } from "../state/suitability.js";
import { capitalised, count, number } from "../text/format.js";
import { bestOf, costFigure } from "../text/sense.js";
import type { View, ViewOf } from "../views/index.js";
import type { Scene } from "../views/map/scene.js";
import type { InstanceDocument, Race, RunOptions, SolverSpec } from "../wasm/branchline.js";
import { differences } from "./differences.js";
import { raceChart } from "./race-chart.js";

const LETTERS = ["A", "B", "C", "D"];
const AXES: Choice[] = [
  ["seconds", "time"],
  ["evaluations", "evaluations"],
];

/** The scrubber's positions. */
const NOTCHES = 400;

/** A construction is one evaluation, and can be wound back within it. */
function evaluationsText(evaluations: number): string {
  const isWithinFirst = evaluations > 0 && evaluations < 1;
  return isWithinFirst
    ? `${Math.floor(100 * evaluations)}% of an evaluation`
    : count(Math.floor(evaluations), "evaluation");
}

export class Racing implements Mode {
  readonly name = "race";
  readonly #app: App;
  #lanes: Lane[] = [];
  #timed = true;
  #budget = 2;
  #document?: InstanceDocument | undefined;
  /** The two lanes whose edges are compared. */
  #pair = [0, 1];
  #notch = NOTCHES;

  /** A race from a link starts by itself. */
  constructor(app: App, race?: Race) {
    this.#app = app;
    app.session.player.pause();
    if (!race) return;
    [this.#timed, this.#budget, this.#document] = [race.timed, race.budget, app.session.study?.loaded.document];
    this.#lanes = race.lanes.map((options) => new Lane({ ...options, evaluations: null }));
    this.#start(race.lanes);
  }

  /** What a link holds. A lane that has run against the clock replays by its evaluations. */
  get race(): Race {
    const replay = ({ options, snapshot, isRunning }: Lane) => ({
      ...options,
      evaluations: this.#timed && !isRunning ? (snapshot?.replay.evaluations ?? null) : null,
    });
    return { lanes: this.#current.map(replay), timed: this.#timed, budget: this.#budget };
  }

  /** The lanes, made to fit the instance on screen. */
  get #current(): Lane[] {
    const { study, problem, solver } = this.#app.session;
    const document = study?.loaded.document;
    if (document === this.#document || !problem) return this.#lanes;
    if (document?.problem !== this.#document?.problem) {
      const rival = problem.solvers.findLast((other) => other.id !== solver?.id && study && suits(other, study.loaded));
      const own = { solver: solver?.id, params: study?.options.params, seed: study?.options.seed };
      this.leave();
      [this.#lanes, this.#pair] = [
        [new Lane(own), new Lane(rival ? { solver: rival.id } : own)],
        [0, 1],
      ];
    }
    for (const lane of this.#lanes) lane.reset();
    [this.#document, this.#notch] = [document, NOTCHES];
    return this.#lanes;
  }

  #solverOf({ options }: Lane): SolverSpec | undefined {
    return this.#solvers.find(({ id }) => id === options.solver);
  }

  get #solvers(): SolverSpec[] {
    const { problem } = this.#app.session;
    return problem ? solversOf(problem) : [];
  }

  /** A heuristic of one's own enters with the code that is being watched, or else with the latest that was typed. */
  async #entrant(solver: string): Promise<RunOptions> {
    const { problem, study } = this.#app.session;
    if (solver !== OWN.id || !problem) return { solver };
    const code = study?.options.params?.code ?? (await import("../state/own/drafts.js")).latestCode(problem);
    return { solver, params: { code } };
  }

  #start(replays: RunOptions[] = []): void {
    const { session } = this.#app;
    const budget = this.#timed ? { seconds: this.#budget } : { evaluations: Math.ceil(this.#budget) };
    this.#notch = NOTCHES;
    this.#current.forEach((lane, index) => {
      const evaluations = replays[index]?.evaluations;
      if (this.#document)
        void lane.run(this.#document, evaluations ? { evaluations } : budget, () => session.changed());
    });
    session.changed();
  }

  #change(change: () => unknown): void {
    for (const lane of this.#lanes) lane.reset();
    change();
    this.#notch = NOTCHES;
    this.#pair = this.#pair.map((lane, side) => (lane < this.#lanes.length ? lane : side));
    this.#app.session.changed();
  }

  leave(): void {
    for (const lane of this.#lanes) lane.stop();
  }

  get #measure(): Measure {
    return this.#timed ? "seconds" : "evaluations";
  }

  /** The seconds or evaluations of the lane that took the most. */
  get #end(): number {
    return Math.max(...this.#lanes.map(({ curve }) => curve.at(-1)?.[this.#measure] ?? 0));
  }

  /** Those at which the scrubber stands. */
  get #now(): number {
    return this.#end * (this.#notch / NOTCHES);
  }

  #scrub(notch: number): void {
    const { session } = this.#app;
    this.#notch = notch;
    for (const lane of this.#lanes) void lane.rewind(lane.stepAt(this.#measure, this.#now), () => session.changed());
    session.changed();
  }

  /** Each lane where the scrubber stands. */
  get #frames() {
    return this.#current.map(({ rewound, snapshot }) => (rewound ?? snapshot)?.frame);
  }

  /** The edges that only the first of the pair has, and those that only the second has. */
  get #unshared() {
    // Solutions that are still being built differ nearly everywhere.
    const whole = this.#frames.map((frame) => (frame?.evaluations ? mainDrawing(frame) : undefined));
    const [first, second] = this.#pair.map((lane) => whole[lane]);
    return first && second && first !== second ? differences(first, second) : undefined;
  }

  scene({ loaded, problem }: Scene): ViewOf<"map">[] {
    const unshared = this.#unshared;
    return this.#frames.map((frame, index) => {
      const drawing = mainDrawing(frame);
      const own = unshared?.[this.#pair.indexOf(index)];
      return {
        type: "map",
        main: index === 0,
        caption: this.#caption(index),
        cost: drawing?.edges.length ? (frame?.current ?? frame?.cost) : undefined,
        loaded,
        problem,
        drawing,
        layers: [...(drawing?.layers ?? []), ...(own ? [{ ...own, role: "unshared" }] : [])],
        isWhole: Boolean(frame?.evaluations),
        reference: index > 0 ? mainDrawing(this.#lanes[0]?.snapshot?.frame) : undefined,
      };
    });
  }

  #caption(index: number): string {
    const lane = this.#lanes[index];
    return `${LETTERS[index]} · ${lane && this.#solverOf(lane)?.name}`;
  }

  /** A lane that has not run shows what was being watched. */
  pictures(watched: View[]): View[] {
    const { study, problem } = this.#app.session;
    if (!study || !problem) return watched;
    return this.#frames.flatMap((frame, index) => {
      const views = frame ? pictureViews(study.loaded, problem, { ...frame, fact: null }) : watched;
      const cost = frame?.evaluations ? (frame.current ?? frame.cost) : undefined;
      const view = views.find(({ main }) => main);
      return view ? [{ ...view, main: index === 0, caption: this.#caption(index), cost }] : [];
    });
  }

  readout() {
    const costs = this.#frames.map((frame) => (frame?.evaluations ? frame.cost : Number.NaN));
    const { problem } = this.#app.session;
    const best = bestOf(costs.filter(Number.isFinite), problem?.sense);
    if (!Number.isFinite(best)) return html`<div>no solution yet</div>`;
    const leaders = LETTERS.filter((_, lane) => Math.abs((costs[lane] ?? Infinity) - best) <= 1e-9 * best);
    return html`<div class="cost">best <output aria-label="Cost" aria-live="off">${costFigure(best, problem)}</output></div>
      <div>${leaders.length > 1 ? `${leaders.join(" and ")} are level` : `${leaders} leads`}</div>`;
  }

  settings() {
    const lanes = this.#current;
    const add = () => this.#change(() => lanes.push(new Lane({ ...lanes.at(-1)?.options, seed: lanes.length })));
    return html`${lanes.map((lane, index) => this.#laneFields(lane, index))}
      ${lanes.length < LETTERS.length ? html`<section><button @click=${add}>Add a lane</button></section>` : nothing}`;
  }

  #edit({ options }: Lane): void {
    void this.#app.enter("watch");
    void this.#app.session.chooseSolver(OWN.id, options.params);
  }

  #laneFields(lane: Lane, index: number) {
    const [solver, letter] = [this.#solverOf(lane), LETTERS[index]];
    const set = (options: RunOptions) => this.#change(() => Object.assign(lane, { options }));
    const choose = (id: string) =>
      this.#app.session.attempt("The solver could not be chosen", async () => set(await this.#entrant(id)));
    return html`<section aria-label="Lane ${letter}">
      <h2><span><i class="swatch lane-${index}"></i> Lane ${letter}</span>
        ${this.#lanes.length > 2 ? iconButton("close", `Remove lane ${letter}`, () => this.#change(() => this.#lanes.splice(index, 1))) : nothing}</h2>
      <select aria-label="Solver ${letter}" @change=${(event: Event) => choose(inputOf(event).value)}>
        ${solverOptions(this.#solvers, solver?.id ?? "")}
      </select>
      ${solver === OWN ? html`<p class="quiet"><button class="link" @click=${() => this.#edit(lane)}>Edit its code</button></p>` : nothing}
      <details><summary>Settings</summary>
        ${solver?.params.map((param) => paramField(param, lane.options.params, (key, value) => set({ ...lane.options, params: { ...lane.options.params, [key]: value } })))}
        ${solver?.randomised ? numberField({ label: "Seed", value: lane.options.seed ?? 1, min: 0, step: 1, set: (seed) => set({ ...lane.options, seed }) }) : nothing}
      </details>
    </section>`;
  }

  transport() {
    const isRunning = this.#current.some((lane) => lane.isRunning);
    const stop = () => {
      for (const lane of this.#lanes) lane.halt();
    };
    const now = this.#timed ? `${number(this.#now)} s` : evaluationsText(this.#now);
    const setAxis = (axis: string) =>
      this.#change(() => {
        [this.#timed, this.#budget] = axis === "seconds" ? [true, 2] : [false, 5_000];
      });
    const setBudget = (budget: number) =>
      this.#change(() => {
        this.#budget = budget;
      });
    return html`<footer class="transport race">
      <button class="primary play" @click=${() => (isRunning ? stop() : this.#start())}>${icon(isRunning ? "pause" : "play")}${isRunning ? "Stop" : "Run"}</button>
      ${selectField("Race by", AXES, this.#timed ? "seconds" : "evaluations", setAxis)}
      ${numberField({ label: this.#timed ? "Seconds" : "Evaluations", value: this.#budget, min: this.#timed ? 0.05 : 1, max: 1e12, set: setBudget })}
      <label class="rewind">
        <span>${this.#end > 0 ? html`After <b>${now}</b>` : "After a race, wind it back here"}</span>
        <input type="range" aria-label="Moment of the race" aria-valuetext=${now} min="0" max=${NOTCHES}
          ?disabled=${isRunning || this.#end === 0} .value=${live(String(this.#notch))}
          @input=${(event: Event) => this.#scrub(inputOf(event).valueAsNumber)} />
      </label>
    </footer>`;
  }

  inspector() {
    const lanes = this.#current;
    const letters = lanes.map((_, index): Choice => [String(index), `${LETTERS[index]}`]);
    const pick = (side: number, name: string) =>
      selectField(name, letters, String(this.#pair[side]), (lane) => {
        this.#pair[side] = Number(lane);
        this.#app.session.changed();
      });
    const [first, second] = this.#pair.map((lane) => LETTERS[lane]);
    const unshared = this.#unshared;
    const { problem } = this.#app.session;
    const word = problem?.page.picture ? problem.costWord : "cost";
    const curves = lanes.map(({ curve }) => curve);
    const row = (lane: Lane, index: number) => {
      const last = lane.curve.at(-1);
      return html`<tr>
        <th scope="row"><i class="swatch lane-${index}"></i>${LETTERS[index]} ${this.#solverOf(lane)?.name}</th>
        ${
          lane.fault
            ? html`<td colspan="3" class="fault">${lane.fault}</td>`
            : [last?.cost, last?.seconds, last?.evaluations].map(
                (value, column) =>
                  html`<td class="figure">${value === undefined ? "–" : costFigure(value, column === 0 ? problem : undefined)}</td>`,
              )
        }
      </tr>`;
    };
    const comparison = html`<section>
      <h2>Differences</h2>${pick(0, "Compare")}${pick(1, "With")}
      ${unshared ? html`<p>${second} has ${count(unshared[1].edges.length, "edge")} that ${first} lacks.</p>` : nothing}
    </section>`;
    return html`<section>
        <h2>Race</h2>
        ${lanes.some(({ curve }) => curve.length) ? raceChart(curves, this.#measure, this.#now, word, problem?.sense) : html`<p>Each lane runs in a worker of its own, with the same budget. Choose the solvers, and press Run.</p>`}
        <table class="list" aria-label="Standings">
          <thead><tr><th>Lane</th>${[capitalised(word), "Seconds", "Evals"].map((name) => html`<th class="figure">${name}</th>`)}</tr></thead>
          <tbody>${lanes.map(row)}</tbody>
        </table>
      </section>
      ${this.#app.session.problem?.page.picture ? nothing : comparison}`;
  }
}
