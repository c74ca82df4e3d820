/** Two to four solvers on one instance at once. */

import { html, nothing, svg } from "lit";
import type { App } from "../app/app.js";
import type { Mode } from "../app/mode.js";
import { Chart, extent } from "../controls/chart.js";
import { type Choice, inputOf, numberField, paramField, selectField, solverOptions } from "../controls/fields.js";
import { icon, iconButton } from "../controls/icons.js";
import { mainDrawing } from "../engine/frame.js";
import { Lane, type Milestone } from "../state/lane.js";
import { suits } from "../state/suitability.js";
import { count, number } from "../text/format.js";
import type { Scene } from "../views/map/scene.js";
import type { InstanceDocument, Race, RunOptions, SolverSpec } from "../wasm/branchline.js";
import { differences } from "./differences.js";

const LETTERS = ["A", "B", "C", "D"];
const AXES: Choice[] = [
  ["seconds", "time"],
  ["evaluations", "evaluations"],
];

export class Racing implements Mode {
  readonly name = "race";
  readonly #app: App;
  #lanes: Lane[] = [];
  #timed = true;
  #budget = 2;
  #document?: InstanceDocument | undefined;
  /** The lane on the map, and the one that it is held against. */
  #pair = [0, 1];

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
    this.#document = document;
    return this.#lanes;
  }

  #solverOf({ options }: Lane): SolverSpec | undefined {
    return this.#app.session.problem?.solvers.find(({ id }) => id === options.solver);
  }

  #start(replays: RunOptions[] = []): void {
    const { session } = this.#app;
    const budget = this.#timed ? { seconds: this.#budget } : { evaluations: Math.ceil(this.#budget) };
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
    this.#pair = this.#pair.map((lane, side) => (lane < this.#lanes.length ? lane : side));
    this.#app.session.changed();
  }

  leave(): void {
    for (const lane of this.#lanes) lane.stop();
  }

  get cost(): number | undefined {
    return this.#current[this.#pair[0] ?? 0]?.snapshot?.frame.cost;
  }

  scene({ loaded, problem }: Scene): Scene {
    const [shown, other] = this.#pair.map((lane) => mainDrawing(this.#current[lane]?.snapshot?.frame));
    return {
      loaded,
      problem,
      drawing: shown,
      layers: shown && other && shown !== other ? differences(shown, other) : [],
      isWhole: true,
    };
  }

  settings() {
    const lanes = this.#current;
    const add = () => this.#change(() => lanes.push(new Lane({ ...lanes.at(-1)?.options, seed: lanes.length })));
    return html`${lanes.map((lane, index) => this.#laneFields(lane, index))}
      ${lanes.length < LETTERS.length ? html`<section><button @click=${add}>Add a lane</button></section>` : nothing}`;
  }

  #laneFields(lane: Lane, index: number) {
    const [solver, letter] = [this.#solverOf(lane), LETTERS[index]];
    const set = (options: RunOptions) => this.#change(() => Object.assign(lane, { options }));
    const solvers = this.#app.session.problem?.solvers ?? [];
    return html`<section aria-label="Lane ${letter}">
      <h2><span><i class="swatch lane-${index}"></i> Lane ${letter}</span>
        ${this.#lanes.length > 2 ? iconButton("close", `Remove lane ${letter}`, () => this.#change(() => this.#lanes.splice(index, 1))) : nothing}</h2>
      <select aria-label="Solver ${letter}" @change=${(event: Event) => set({ solver: inputOf(event).value })}>
        ${solverOptions(solvers, solver?.id ?? "")}
      </select>
      <details><summary>Settings</summary>
        ${solver?.params.map((param) => paramField(param, lane.options.params, (key, value) => set({ ...lane.options, params: { ...lane.options.params, [key]: value } })))}
        ${solver?.randomised ? numberField({ label: "Seed", value: lane.options.seed ?? 1, min: 0, step: 1, set: (seed) => set({ ...lane.options, seed }) }) : nothing}
      </details>
    </section>`;
  }

  transport() {
    const isRunning = this.#current.some((lane) => lane.isRunning);
    const stop = () => {
      this.leave();
      this.#app.session.changed();
    };
    const setAxis = (axis: string) =>
      this.#change(() => {
        [this.#timed, this.#budget] = axis === "seconds" ? [true, 2] : [false, 5_000];
      });
    const setBudget = (budget: number) =>
      this.#change(() => {
        this.#budget = budget;
      });
    return html`<footer class="transport">
      <button class="primary play" @click=${() => (isRunning ? stop() : this.#start())}>${icon(isRunning ? "pause" : "play")}${isRunning ? "Stop" : "Run"}</button>
      ${selectField("Race by", AXES, this.#timed ? "seconds" : "evaluations", setAxis)}
      ${numberField({ label: this.#timed ? "Seconds" : "Evaluations", value: this.#budget, min: this.#timed ? 0.05 : 1, max: 1e12, set: setBudget })}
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
    const [shown, other] = this.#pair.map((lane) => mainDrawing(lanes[lane]?.snapshot?.frame));
    const row = (lane: Lane, index: number) => {
      const last = lane.curve.at(-1);
      return html`<tr>
        <th scope="row"><i class="swatch lane-${index}"></i>${LETTERS[index]} ${this.#solverOf(lane)?.name}</th>
        ${
          lane.fault
            ? html`<td colspan="3" class="fault">${lane.fault}</td>`
            : [last?.cost, last?.seconds, last?.evaluations].map(
                (value) => html`<td class="figure">${value === undefined ? "–" : number(value)}</td>`,
              )
        }
      </tr>`;
    };
    return html`<section>
        <h2>Race</h2>
        ${lanes.some(({ curve }) => curve.length) ? this.#chart() : html`<p>Each lane runs in a worker of its own, with the same budget. Choose the solvers, and press Run.</p>`}
        <table class="list" aria-label="Standings">
          <thead><tr><th>Lane</th>${["Cost", "Seconds", "Evals"].map((name) => html`<th class="figure">${name}</th>`)}</tr></thead>
          <tbody>${lanes.map(row)}</tbody>
        </table>
      </section>
      <section>
        <h2>Differences</h2>${pick(0, "On the map")}${pick(1, "Held against")}
        ${shown && other ? html`<p>The other has ${count(differences(shown, other)[1].edges.length, "edge")} that this one lacks.</p>` : nothing}
      </section>`;
  }

  #chart() {
    const along = (milestone: Milestone) => (this.#timed ? milestone.seconds : milestone.evaluations);
    const curves = this.#lanes.map(({ curve }) => curve.filter(({ cost }) => Number.isFinite(cost)));
    const end = extent(curves.flat().map(along))[1];
    // The first guesses can be so bad that the rest would be flat.
    const [low, high] = extent(
      curves
        .flatMap((curve) => curve.filter((point, index) => along(point) > end / 50 || index === curve.length - 1))
        .map(({ cost }) => cost),
    );
    const top = high + 0.15 * (high - low);
    const chart = new Chart(
      { name: this.#timed ? "seconds" : "evaluations", range: [0, end] },
      { name: "best cost", range: [low, top] },
      210,
    );
    const stairs = (curve: Milestone[]) =>
      curve.flatMap((point, index) =>
        [point, curve[index + 1]].map((at) => [at ? along(at) : end, Math.min(top, point.cost)]),
      );
    return chart.render(
      "Each lane's best cost so far",
      svg`${curves.map((curve, index) => svg`<polyline class="curve lane-${index}" points=${chart.points(stairs(curve))} />`)}`,
    );
  }
}
