/** The left side: the form that defines an experiment. */

import { html, nothing } from "lit";
import { codeField } from "../controls/editor/element.js";
import {
  type Choice,
  choices,
  inputOf,
  numberField,
  numberInput,
  paramField,
  problemOptions,
  selectField,
  solverOptions,
  switchField,
} from "../controls/fields.js";
import { iconButton } from "../controls/icons.js";
import type { Dialog } from "../controls/modal.js";
import { OWN, solversOf } from "../engine/own/solver.js";
import { latestCode, nameOf, Writing } from "../state/own/drafts.js";
import type {
  Column,
  Experiment,
  Measure,
  Param,
  ProblemSpec,
  RunOptions,
  SolverSpec,
  Tuner,
  Tuning,
} from "../wasm/branchline.js";
import { instanceSection } from "./instances.js";
import { comparison, enoughToTuneOn, hasQueen, isTunable, TUNERS, tuning, tuningOf } from "./templates.js";
import type { Workbench } from "./workbench.js";

const MEASURES: Choice[] = [
  ["excess", "% worse than the best"],
  ["gap", "% worse than best known"],
  ["fleet-gap", "% above best known, same fleet"],
  ["solved", "% of puzzles solved"],
  ["gain", "% gain over the first solver"],
  ["cost", "cost"],
  ["routes", "routes"],
];
const BUDGETS: Choice[] = [
  ["", "each solver's own"],
  ["evaluations", "evaluations"],
  ["seconds", "seconds"],
];

export function definition(bench: Workbench, experiment: Experiment, problem: ProblemSpec) {
  const chooseProblem = (event: Event) => {
    const chosen = bench.problems.find(({ id }) => id === inputOf(event).value);
    if (chosen) bench.replace(experiment.tune ? tuning(chosen) : comparison(chosen));
  };
  const tab = (name: string, isOn: boolean, change: Partial<Experiment>) =>
    html`<button aria-pressed=${isOn} @click=${() => isOn || bench.edit(change)}>${name}</button>`;
  return html`<aside class="definition" aria-label="Definition">
    <section>
      <h2>Experiment ${bench.undo.past.length ? html`<button class="link" @click=${() => bench.back()}>Undo</button>` : nothing}</h2>
      <input type="text" aria-label="Title" .value=${experiment.title ?? ""} @change=${(event: Event) => bench.edit({ title: inputOf(event).value })} />
      <select aria-label="Problem" @change=${chooseProblem}>${problemOptions(bench.problems, problem.id)}</select>
    </section>
    ${instanceSection(bench, experiment, problem)}
    <section>
      <div class="tabs" role="group" aria-label="Aim">
        ${tab("Compare solvers", !experiment.tune, { tune: undefined, columns: comparison(problem).columns })}
        ${tab("Tune one", Boolean(experiment.tune), { tune: tuningOf(problem), columns: undefined, rows: enoughToTuneOn(experiment.rows) })}
      </div>
      ${experiment.tune ? tuningFields(bench, experiment.tune, problem) : columnFields(bench, experiment, problem)}
    </section>
    ${effortSection(bench, experiment)}
  </aside>`;
}

/** A paper's name for a setting, such as EWR, stands in the list beside the solvers. */
function solverSelect(
  label: string,
  solvers: readonly SolverSpec[],
  { solver }: RunOptions,
  choose: (id: string) => void,
) {
  const chosen = solver ?? solvers[0]?.id ?? "";
  const unlisted: Choice[] = solver && !solvers.some(({ id }) => id === solver) ? [[solver, solver]] : [];
  return html`<select class="grow" aria-label=${label} @change=${(event: Event) => choose(inputOf(event).value)}>${solverOptions(solvers, chosen)}${choices(unlisted, chosen)}</select>`;
}

function sweepField({ key, label }: Param, column: Column, set: (change: Partial<Column>) => void) {
  const change = (event: Event) => {
    const { [key]: _, ...others } = column.sweep ?? {};
    const values = inputOf(event)
      .value.split(/[ ,;]+/)
      .filter(Boolean);
    set({ sweep: values.length ? { ...others, [key]: values } : others });
  };
  return html`<label class="field"><span>${label}</span><input type="text" aria-label="Sweep ${label}" .value=${column.sweep?.[key]?.join(", ") ?? ""} @change=${change} /></label>`;
}

function codeDialog(bench: Workbench, problem: ProblemSpec, code: string, use: (code: string) => void): Dialog {
  const writing = new Writing(problem, code);
  const done = () => {
    use(writing.run());
    bench.show(undefined);
  };
  return {
    title: OWN.name,
    isWide: true,
    body: () => html`${codeField(writing.code, (typed) => writing.type(typed), done)}
      <div class="actions"><button class="primary" @click=${done}>Use this code</button></div>`,
  };
}

function columnFields(bench: Workbench, { columns = [], rows }: Experiment, problem: ProblemSpec) {
  const solvers = solversOf(problem);
  const entrant = (solver: string): RunOptions =>
    solver === OWN.id ? { solver, params: { code: latestCode(problem) } } : { solver };
  /** A paper's figures belong to its columns as they were. */
  const change = (index: number, changed: Column[]) => {
    const width = (column: Column) =>
      Object.values(column.sweep ?? {}).reduce((product, values) => product * values.length, 1);
    const total = (list: Column[]) => list.reduce((sum, column) => sum + width(column), 0);
    const [first, blanks] = [total(columns.slice(0, index)), new Array<null>(total(changed)).fill(null)];
    const republished = rows.map((row) => ({
      ...row,
      published: row.published?.toSpliced(first, total(columns.slice(index, index + 1)), ...blanks),
    }));
    bench.edit({ columns: columns.toSpliced(index, 1, ...changed), rows: republished });
  };
  const entry = (column: Column, index: number) => {
    const set = (fields: Partial<Column>) => change(index, [{ ...column, name: undefined, ...fields }]);
    const { run, sweep = {} } = column;
    const params = solvers.find(({ id }) => id === (run.solver ?? solvers[0]?.id))?.params ?? [];
    const code = run.solver === OWN.id ? String(run.params?.code ?? "") : undefined;
    const settings =
      code === undefined
        ? Object.entries({ ...run.params, ...sweep }).map(([key, value]) => `${key} ${value}`)
        : [nameOf(code)];
    if (run.seconds) settings.push(`${run.seconds} s`);
    return html`<div class="form column">
      <div class="row">
        ${solverSelect(`Solver ${index + 1}`, solvers, run, (solver) => set({ run: entrant(solver), sweep: undefined }))}
        ${iconButton("close", `Remove solver ${index + 1}`, () => change(index, []))}
      </div>
      <details><summary>${settings.join(" · ") || "Settings and sweep"}</summary>
        ${params.map((param) => paramField(param, run.params, (key, value) => set({ run: { ...run, params: { ...run.params, [key]: value } } })))}
        ${code === undefined ? nothing : html`<div class="chips"><button @click=${() => bench.show(codeDialog(bench, problem, code, (code) => set({ run: { ...run, params: { code } } })))}>Edit the code…</button></div>`}
        ${params.some(isTunable) ? html`<p class="quiet">To sweep a parameter, list its values, such as 0.6, 1, 1.4. Each gets a column.</p>` : nothing}
        ${params.filter(isTunable).map((param) => sweepField(param, column, set))}
        ${selectField("Measure", MEASURES, column.measure ?? "excess", (measure) => set({ measure: measure as Measure }))}
      </details>
    </div>`;
  };
  return html`${columns.map(entry)}<div class="chips"><button @click=${() => change(columns.length, [{ run: { solver: solvers[0]?.id } }])}>Add a solver</button></div>`;
}

function tuningFields(bench: Workbench, tune: Tuning, problem: ProblemSpec) {
  const set = (change: Partial<Tuning>) => bench.edit({ tune: { ...tune, ...change } });
  const solvers = problem.solvers.filter(({ params }) => params.some(isTunable));
  const solver = solvers.find(({ id }) => id === tune.run.solver);
  const varied = ({ key, label, domain }: Param) => {
    const { [key]: range, ...others } = tune.vary;
    const ends = range ?? ("min" in domain ? [domain.min, domain.max] : undefined);
    const end = (side: number, name: string) =>
      numberInput({
        label: `${label}, ${name}`,
        value: ends?.[side],
        set: (value) => set({ vary: { ...others, [key]: ends?.with(side, value) as [number, number] } }),
      });
    return html`${switchField(label, range !== undefined, (isOn) => set({ vary: isOn ? { ...others, [key]: null } : others }))}
      ${range !== undefined && ends ? html`<div class="row range">from ${end(0, "from")} to ${end(1, "to")}</div>` : nothing}`;
  };
  const offered = (Object.keys(TUNERS) as Tuner[]).filter(
    (tuner) => tuner !== "queen-mother" || hasQueen(problem, solver),
  );
  const tunerField = (tuner: Tuner) =>
    switchField(TUNERS[tuner], tune.tuners.includes(tuner), (isOn) =>
      set({ tuners: offered.filter((other) => (other === tuner ? isOn : tune.tuners.includes(other))) }),
    );
  return html`<div class="row">${solverSelect("Solver to tune", solvers, tune.run, (id) =>
    set(
      tuningOf(
        problem,
        solvers.find((other) => other.id === id),
      ),
    ),
  )}</div>
    <h2>Parameters</h2>${solver?.params.filter(isTunable).map(varied)}
    <h2>Tuners</h2>${offered.map(tunerField)}
    ${numberField({ label: "Runs for each tuner", value: tune.runs, min: 60, max: 20_000, step: 1, set: (runs) => set({ runs }) })}
    <p class="quiet">They learn from every other instance, and are judged on the rest.</p>`;
}

function effortSection(bench: Workbench, { seeds, evaluations, seconds }: Experiment) {
  const kind = seconds ? "seconds" : evaluations ? "evaluations" : "";
  const choose = (chosen: string) =>
    bench.edit({
      evaluations: chosen === "evaluations" ? 5_000 : undefined,
      seconds: chosen === "seconds" ? 1 : undefined,
    });
  return html`<section>
    <h2>Each run</h2>
    ${numberField({ label: "Seeds", value: seeds ?? 1, min: 1, max: 1_000, step: 1, set: (seeds) => bench.edit({ seeds }) }, "How many runs each solver has on each instance.")}
    ${selectField("Budget", BUDGETS, kind, choose)}
    ${evaluations ? numberField({ label: "Evaluations", value: evaluations, min: 1, max: 1e15, step: 1, set: (evaluations) => bench.edit({ evaluations }) }) : nothing}
    ${seconds ? numberField({ label: "Seconds", value: seconds, min: 0.01, set: (seconds) => bench.edit({ seconds }) }) : nothing}
    <p class="quiet">${seconds ? "Seconds are fair between solvers, but differ between machines." : "Without a clock, every machine gets the same numbers. An evaluation is not the same work in every solver."}</p>
  </section>`;
}
