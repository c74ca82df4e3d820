/** Form controls, made from the catalogue's declarations. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { OWN } from "../engine/own/solver.js";
import type { Param, ProblemSpec, SolverGroup, SolverSpec, Value } from "../wasm/branchline.js";

export function inputOf(event: Event): HTMLInputElement {
  return event.currentTarget as HTMLInputElement;
}

export type Choice = readonly [value: string, label: string];

export function choices(options: readonly Choice[], chosen: string) {
  return options.map(
    ([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  );
}

export function problemOptions(problems: readonly ProblemSpec[], chosen: string) {
  const members = (heading: string) =>
    problems.flatMap(({ id, name, family }): Choice[] => (family === heading ? [[id, name]] : []));
  const families = [...new Set(problems.map(({ family }) => family))];
  return families.map((family) => html`<optgroup label=${family}>${choices(members(family), chosen)}</optgroup>`);
}

const SOLVER_GROUPS: Record<SolverGroup, string> = {
  construction: "Constructions",
  improvement: "Improvement",
  metaheuristic: "Metaheuristics",
  exact: "Exact",
};

export function solverOptions(solvers: readonly SolverSpec[], chosen: string) {
  const ours = solvers.filter((solver) => solver !== OWN);
  const groups = Object.entries(SOLVER_GROUPS).map(([wanted, heading]) => {
    const members = ours.flatMap(({ id, name, group }): Choice[] => (group === wanted ? [[id, name]] : []));
    return members.length ? html`<optgroup label=${heading}>${choices(members, chosen)}</optgroup>` : nothing;
  });
  const own: Choice[] = solvers.includes(OWN) ? [[OWN.id, chosen === OWN.id ? OWN.name : "Write your own…"]] : [];
  return [groups, choices(own, chosen)];
}

/** The catalogue marks what is to be typed with backticks, as Markdown does. */
function quoted(help: string): string {
  return help.replace(/`([^`]*)`/g, "“$1”");
}

export function selectField(
  label: string,
  options: readonly Choice[],
  chosen: string,
  choose: (value: string) => void,
  help = "",
) {
  return html`<label class="field" title=${help || nothing}>
    <span>${label}</span>
    <select aria-label=${label} @change=${(event: Event) => choose(inputOf(event).value)}>${choices(options, chosen)}</select>
  </label>`;
}

export interface NumberInput {
  label: string;
  value: number | null | undefined;
  min?: number;
  max?: number;
  step?: number;
  placeholder?: string;
  set(value: number): unknown;
  /** Without this, an emptied input gets its value back. */
  clear?(): void;
}

/** A value that is out of range or refused gives way to the one in force. */
export function numberInput({ label, value, min, max, step, placeholder, set, clear }: NumberInput) {
  const change = async (event: Event) => {
    const input = inputOf(event);
    if (input.value === "" && clear) return clear();
    const typed = Math.min(max ?? Infinity, Math.max(min ?? -Infinity, input.valueAsNumber));
    const taken = step === 1 ? Math.round(typed) : typed;
    input.value = String(Number.isNaN(taken) || (await set(taken)) === false ? (value ?? "") : taken);
  };
  return html`<input type="number" aria-label=${label} min=${min ?? nothing} max=${max ?? nothing} step=${step ?? "any"}
    placeholder=${placeholder ?? nothing} .value=${String(value ?? "")} @change=${change} />`;
}

export function numberField(input: NumberInput, help = "") {
  return html`<label class="field" title=${help || nothing}><span>${input.label}</span>${numberInput(input)}</label>`;
}

/** The slider goes up to `end`; the number beside it may be typed more finely, or go further. */
export function sliderField(input: NumberInput, end: number, step: number, help: string) {
  return html`<div class="field slider">
    <span>${input.label}</span>${numberInput({ ...input, label: `${input.label}, exact value` })}
    <input type="range" aria-label=${input.label} min=${input.min ?? 0} max=${end} step=${step} .value=${String(input.value)}
      @input=${(event: Event) => input.set(inputOf(event).valueAsNumber)} />
    <small>${help}</small>
  </div>`;
}

export function switchField(label: string, isOn: boolean, set: (isOn: boolean) => void, help = "") {
  return html`<label class="field switch" title=${help || nothing}>
    <span>${label}</span>
    <input type="checkbox" .checked=${live(isOn)} @change=${(event: Event) => set(inputOf(event).checked)} />
  </label>`;
}

export function paramField(
  { key, label, help: marked, domain, wording, idleUnder }: Param,
  values: Record<string, Value> | undefined,
  set: (key: string, value: Value) => void,
) {
  if (idleUnder && values?.[idleUnder[0]] === idleUnder[1])
    return html`<p class="quiet">“${label}” does not apply to ${idleUnder[1]}.</p>`;
  const help = quoted(marked);
  const value = values?.[key] ?? domain.default;
  const setValue = (next: Value) => set(key, next);
  switch (domain.type) {
    case "number":
      return sliderField(
        { label, value: Number(value), min: domain.min, max: domain.max, set: setValue },
        domain.max,
        domain.step,
        help,
      );
    case "integer":
      return numberField(
        { label, value: Number(value), min: domain.min, max: domain.max, step: 1, set: setValue },
        help,
      );
    case "choice":
      return selectField(
        label,
        domain.options.map((option) => [option, new Map(wording).get(option) ?? option]),
        String(value),
        setValue,
        help,
      );
    case "switch":
      return switchField(label, value === true, setValue, help);
    case "text":
      return html`<label class="field wide">
        <span>${label}</span>
        <input type="text" aria-label=${label} spellcheck="false" autocapitalize="off" .value=${String(value)}
          @change=${(event: Event) => setValue(inputOf(event).value)} />
        <small>${help}</small>
      </label>`;
  }
}

/** A sandboxed frame may not submit forms, so Enter is heard instead. */
export function onEnter(act: () => void) {
  return (event: KeyboardEvent) => {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    event.target.dispatchEvent(new Event("change"));
    act();
  };
}

export function fileButton(label: string, content: unknown, take: (files: File[]) => void, multiple = false) {
  const change = (event: Event) => {
    take([...(inputOf(event).files ?? [])]);
    inputOf(event).value = "";
  };
  return html`<label class="button" title=${label}>
    ${content}<input class="unseen" type="file" aria-label=${label} ?multiple=${multiple} @change=${change} />
  </label>`;
}

export function textField(label: string, value: string, set: (value: string) => unknown, form: "" | "wide" = "") {
  return html`<label class="field ${form}"><span>${label}</span><input type="text" .value=${value} @change=${(event: Event) => set(inputOf(event).value)} /></label>`;
}
