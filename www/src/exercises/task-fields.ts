/** The dialog's fields for each kind of exercise. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { inputOf, numberField, switchField } from "../controls/fields.js";
import { iconButton } from "../controls/icons.js";
import { count, number } from "../text/format.js";
import type { Askable, StepQuestion } from "../wasm/branchline.js";
import { markingRule } from "./build-task.js";
import { BUILD_TOOLS } from "./build-tools.js";
import type { Draft } from "./draft.js";

export function traceFields(draft: Draft) {
  const { from, moves } = draft.choices;
  const most = Math.max(1, draft.movesLeft);
  return html`<p>Students make the solver's next moves on the map. Tied moves are all right, and after a mistake they go on from the right one.</p>
    <div class="chips fields">
      ${numberField({ label: "Moves", value: Math.min(moves, most), min: 1, max: most, step: 1, set: (moves) => draft.set({ moves }) })}
      ${numberField({ label: "After step", value: from, min: 0, step: 1, set: (from) => draft.set({ from }) })}
    </div>`;
}

export function buildFields(draft: Draft, { session: { solver, study } }: App) {
  const { personal, target, full, zero, allowsCode } = draft.choices;
  const known = study?.loaded.info.bestKnown;
  const own = html`${numberField({
    label: "Target",
    value: target,
    min: 0,
    placeholder: draft.solversCost === null ? "" : number(draft.solversCost),
    set: (target) => draft.set({ target }),
    clear: () => draft.set({ target: null }),
  })}
    ${known ? html`<button @click=${() => draft.set({ target: known.cost })}>Take the best known</button>` : nothing}`;
  const origin = `what ${solver?.name} gets${personal ? " on each student's instance" : ", unless you type another"}`;
  return html`<p>Students draw a solution by hand. The target is ${origin}. ${markingRule({ full, zero })}</p>
    <div class="chips fields">
      ${personal ? nothing : own}
      ${numberField({ label: "Full marks up to a gap of (%)", value: full, min: 0, set: (full) => draft.set({ full, zero: Math.max(full, zero) }) })}
      ${numberField({ label: "None from (%)", value: zero, min: full, set: (zero) => draft.set({ zero }) })}
      ${BUILD_TOOLS.length ? switchField("Students may write a heuristic", allowsCode, (allowsCode) => draft.set({ allowsCode })) : nothing}
    </div>`;
}

export function askFields(draft: Draft) {
  const { questions, place } = draft.choices;
  const [step = 1, ...inside] = place;
  const offers = draft.askable.map(
    ({ label, truth }, index) => html`<option value=${index}>${label}: ${truth}</option>`,
  );
  const add = (event: Event) => {
    const offer = draft.askable[Number(inputOf(event).parentElement?.querySelector("select")?.value)];
    if (offer) draft.set({ questions: [...questions, offer].toSorted((a, b) => a.question.step - b.question.step) });
  };
  return html`<p>Students see the picture from just before a step, and give a number or a choice. The answer comes from the run. In a question, {pair} stands for the two nodes that the step is about.</p>
    ${questions.length ? html`<ol class="questions" aria-label=${count(questions.length, "question")}>${questions.map((_, index) => questionFields(draft, index))}</ol>` : nothing}
    <div class="row adding">
      ${numberField({ label: "Step", value: step, min: 1, step: 1, set: (step) => draft.set({ place: [step] }) })}
      ${inside.length ? html`<span>› ${inside.join(" › ")}</span>` : nothing}
      <select class="grow" aria-label="What to ask">${offers.length ? offers : html`<option value="">The run has no such step</option>`}</select>
      <button ?disabled=${draft.isChecking || offers.length === 0} @click=${add}>Add the question</button>
    </div>`;
}

function questionFields(draft: Draft, index: number) {
  const { questions, personal } = draft.choices;
  const entry = questions[index] as Askable;
  const { step, inside = [], text, choice = false, tolerance } = entry.question;
  const set = (change: Partial<StepQuestion>) =>
    draft.set({ questions: questions.with(index, { ...entry, question: { ...entry.question, ...change } }) });
  const remove = () => draft.set({ questions: questions.toSpliced(index, 1) });
  return html`<li>
    <div class="row">
      <input class="grow" type="text" aria-label=${`Question ${index + 1}`} .value=${text} @change=${(event: Event) => set({ text: inputOf(event).value })} />
      ${iconButton("close", `Remove question ${index + 1}`, remove)}
    </div>
    <div class="chips fields">
      <span class="quiet truth">Step ${[step, ...inside].join(" › ")}. The answer${personal ? " on your instance" : ""}: ${entry.truth}</span>
      ${entry.isNumber && !choice ? numberField({ label: "Tolerance", value: tolerance, min: 0, set: (tolerance) => set({ tolerance }) }) : nothing}
      ${entry.isNumber ? switchField("Four to choose from", choice, (choice) => set({ choice })) : nothing}
    </div>
  </li>`;
}
