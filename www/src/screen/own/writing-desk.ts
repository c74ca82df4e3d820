/** The editor with its Run button, its templates and the list of what the code is given. */

import { html, nothing } from "lit";
import type { LineMark } from "../../controls/editor/editor.js";
import { codeField } from "../../controls/editor/element.js";
import { type Choice, choices, inputOf } from "../../controls/fields.js";
import { earlierCode, nameOf, type Writing } from "../../state/own/drafts.js";
import { templatesOf } from "../../state/own/templates.js";

const GIVEN = [
  [
    "instance",
    "nodes (their number), depot, others (every node but that), labels, x, y, demands, capacity, edges, and the problem’s other data. Nodes count from 0.",
  ],
  ["distance(a, b)", "From node a to node b. Infinity if there is no such edge."],
  ["random()", "A number from 0 up to 1. The seed decides them all."],
  ["cost(solution)", "What a whole solution costs, or Infinity if it breaks a rule."],
  ["check(solution)", "{ feasible, cost, violations }"],
  ["allows(route)", "Whether one route keeps every rule."],
  ["yield { …, note }", "Shows a solution, or a part of one, as a step. The cheapest feasible one is the result."],
  ["console.log(…)", "Shows with the next step."],
];

export interface Desk {
  writing: Writing;
  /** It is shown only while the code is as it was run. */
  mark: LineMark | undefined;
  isRunning?: boolean;
  changed(): void;
  run(): void;
  startFrom(code: string): void;
}

function startMenu({ writing, startFrom }: Desk) {
  const group = (label: string, codes: readonly string[]) => {
    const options = codes.map((code): Choice => [code, `${nameOf(code)} (${code.trim().split("\n").length} lines)`]);
    return codes.length ? html`<optgroup label=${label}>${choices(options, "")}</optgroup>` : nothing;
  };
  const earlier = earlierCode(writing.problem).filter((code) => code !== writing.code);
  return html`<select aria-label="Start from" @change=${(event: Event) => inputOf(event).value && startFrom(inputOf(event).value)}>
    ${choices([["", "Start from…"]], "")}${group("Templates", templatesOf(writing.problem))}${group("Your earlier code", earlier)}
  </select>`;
}

export function writingDesk(desk: Desk) {
  const { writing, mark, isRunning, changed, run } = desk;
  const isChanged = writing.code !== writing.ran;
  const typed = (code: string) => {
    writing.type(code);
    changed();
  };
  return html`<div class="row">
      <button class="primary" title="Ctrl+Enter" @click=${run}>Run</button>
      <span class="quiet grow">${isChanged ? "Changed since it was run." : isRunning ? "Running…" : ""}</span>
      ${startMenu(desk)}
    </div>
    ${codeField(writing.code, typed, run, isChanged || isRunning ? undefined : mark)}
    ${writing.isKept ? nothing : html`<p class="quiet">This browser keeps nothing for this page. Run the code and take its link before you leave.</p>`}`;
}

export function reference() {
  return html`<details>
    <summary>What solve is given</summary>
    <dl class="given">${GIVEN.map(([name, meaning]) => html`<dt>${name}</dt><dd>${meaning}</dd>`)}</dl>
    <p class="quiet">Ctrl+Enter runs the code. Tab indents; to leave the editor, press Escape and then Tab.</p>
  </details>`;
}
