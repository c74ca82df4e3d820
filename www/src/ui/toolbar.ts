/** The top bar: what is being solved, and the ways in and out. */

import { html, nothing } from "lit";
import { generateDialog } from "../dialogs/generate.js";
import { shareDialog } from "../dialogs/share.js";
import type { App } from "./app.js";
import { choices, fileButton, inputOf } from "./fields.js";
import { icon, logo } from "./icons.js";

const CURRENT = "";
const GENERATE = "+";

export function toolbar(app: App) {
  const { session } = app;
  const { problem, study, catalogue } = session;
  const examples = catalogue.examples.filter((example) => example.problem === problem?.id);
  const shown = study?.loaded.document.recipe && examples.find(({ name }) => name === study.loaded.info.name);

  // A bundled example gives way to the new problem's own; the user's instance is kept.
  const chooseProblem = (event: Event) => {
    const id = inputOf(event).value;
    const example = catalogue.examples.find(({ problem }) => problem === id);
    return shown && example ? session.openExample(example.id) : session.change({ problem: id });
  };
  const chooseInstance = (event: Event) => {
    const id = inputOf(event).value;
    if (id === GENERATE && problem) app.set({ dialog: generateDialog(app, problem) });
    else if (id !== CURRENT) void session.openExample(id);
  };

  return html`<header class="toolbar">
    <h1>${logo}Branchline</h1>
    <select class="problem" aria-label="Problem" @change=${chooseProblem}>
      ${choices(
        catalogue.problems.map(({ id, name }) => [id, name]),
        problem?.id ?? "",
      )}
    </select>
    <select class="instance" aria-label="Instance" @change=${chooseInstance}>
      ${shown ? nothing : choices([[CURRENT, study?.loaded.info.name || "Untitled"]], CURRENT)}
      <optgroup label="Examples">${choices(
        examples.map(({ id, name, summary }) => [id, id === shown?.id ? name : `${name}: ${summary}`]),
        shown?.id ?? CURRENT,
      )}</optgroup>
      ${choices([[GENERATE, "Generate…"]], CURRENT)}
    </select>
    ${fileButton("Open a file", html`${icon("open")}<span class="wordy">Open…</span>`, ([file]) => file && session.openFile(file))}
    <span class="spring"></span>
    <button aria-label="Share" @click=${() => shareDialog(app)}>${icon("share")}<span class="wordy">Share</span></button>
  </header>`;
}
