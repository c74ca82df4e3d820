/** The left side: the solver, its parameters and the instance's reading flags. */

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { App } from "../app/app.js";
import {
  type Choice,
  inputOf,
  numberField,
  numberInput,
  paramField,
  selectField,
  solverOptions,
} from "../controls/fields.js";
import { iconButton } from "../controls/icons.js";
import { solversOf } from "../engine/own/solver.js";
import type { Session, Study } from "../state/session.js";
import type { ProblemSpec, SolverSpec } from "../wasm/branchline.js";
import { analysisSet } from "./analysis-set.js";
import { instanceSection } from "./instance-settings.js";
import { vehicleTable } from "./vehicles.js";

export function settings(app: App) {
  const { study, problem, solver } = app.session;
  if (app.mode?.settings) return html`<aside class="settings" aria-label="Settings">${app.mode.settings()}</aside>`;
  return html`<aside class="settings" aria-label="Settings">
    ${
      study && problem && solver
        ? [
            solverSection(app.session, study, problem, solver),
            solver.takesCompanions ? analysisSet(app.session, study) : nothing,
            problem.page.features.includes("vehicle-types") && !app.isLocked
              ? vehicleTable(app.session, study.loaded.document.vehicles ?? [])
              : nothing,
            app.isLocked ? nothing : instanceSection(app, study, problem),
          ]
        : nothing
    }
  </aside>`;
}

function solverSection(session: Session, { options }: Study, problem: ProblemSpec, solver: SolverSpec) {
  const fields = (advanced: boolean) =>
    solver.params
      .filter((param) => param.advanced === advanced && !(options.from && param.key === "start"))
      .map((param) => {
        const values = (param.domain.type === "text" && session.refused) || options.params;
        return paramField(param, values, (key, value) => session.setParam(key, value));
      });
  const more = [...fields(true), ...(solver.effort.type === "construction" ? [] : budgetFields(session, solver))];
  const isChanged = solver.params.length > 0 && Object.keys(options.params ?? {}).length > 0;
  return html`<section>
    <h2>Solver ${isChanged ? html`<button class="link" @click=${() => session.configure({ params: {} })}>Reset</button>` : nothing}</h2>
    <select aria-label="Solver" @change=${(event: Event) => session.pickSolver(inputOf(event).value)}>
      ${solverOptions(solversOf(problem), solver.id)}
    </select>
    ${options.from ? html`<p class="quiet">It starts from the solution that you gave it. <button class="link" @click=${() => session.configure({ from: undefined })}>Start afresh</button></p>` : nothing}
    ${keyed(
      solver,
      html`${presetField(session, solver)} ${fields(false)} ${solver.randomised ? seedField(session, options.seed ?? 1) : nothing}
        ${more.length ? html`<details><summary>More settings</summary>${more}</details>` : nothing}
        <details>
          <summary>About this solver</summary>
          <p>${solver.summary}</p>
          <p class="quiet">${solver.citation}</p>
        </details>`,
    )}
  </section>`;
}

function presetField(session: Session, { presets }: SolverSpec) {
  if (presets.length === 0) return nothing;
  const { formula } = session.study?.options.params ?? {};
  const options: Choice[] = [["", "choose…"], ...presets.map((name) => [name, name] as const)];
  return selectField("Preset", options, "", (variant) =>
    session.configure({ params: { variant, ...(formula ? { formula } : {}) } }),
  );
}

function seedField(session: Session, seed: number) {
  const set = (seed: number) => session.configure({ seed });
  const reseed = () => session.attempt("No seed was drawn", async () => set(await session.client.call("freshSeed")));
  return html`<div class="field">
    <span>Seed</span>
    <span class="row">
      ${iconButton("shuffle", "New seed", reseed)}
      ${numberInput({ label: "Seed", value: seed, min: 0, max: Number.MAX_SAFE_INTEGER, step: 1, set })}
    </span>
  </div>`;
}

function budgetFields(session: Session, { effort }: SolverSpec) {
  const { evaluations, seconds, params } = session.study?.options ?? {};
  const budget = (evaluations: number | null, seconds: number | null) => session.configure({ evaluations, seconds });
  const clear = () => budget(null, null);
  const placeholder =
    effort.type === "budget" && !seconds
      ? String(effort.evaluations * Number(params?.islands ?? 1))
      : effort.type === "by-nodes" && !seconds
        ? "by size"
        : "none";
  return [
    numberField(
      {
        label: "Evaluations",
        value: evaluations,
        min: 1,
        max: 1e15,
        step: 1,
        placeholder,
        set: (value) => budget(value, null),
        clear,
      },
      "Stop after this many.",
    ),
    numberField(
      { label: "Seconds", value: seconds, min: 0.01, placeholder: "none", set: (value) => budget(null, value), clear },
      "Stop after working this long.",
    ),
  ];
}
