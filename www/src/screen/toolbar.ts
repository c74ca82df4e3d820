/** The top bar: what is being solved, what to do with it, and the ways in and out. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import type { ModeName } from "../app/mode.js";
import { choices, fileButton, inputOf, solverOptions } from "../controls/fields.js";
import { action, icon, iconButton, logo } from "../controls/icons.js";
import { showGrid } from "../dialogs/by-hand.js";
import { generateDialog } from "../dialogs/generate.js";
import { showLessons } from "../dialogs/lessons.js";
import { showLibrary } from "../dialogs/library.js";
import { solversOf } from "../engine/own/solver.js";
import { openFiles } from "../modes/index.js";
import { helpDialog } from "./keys.js";
import { present, presentingBar } from "./presenting.js";
import { problemMenu, shownExample } from "./problem-menu.js";

const CURRENT = "";
const NEW = "=";
const GENERATE = "+";
const LIBRARY = "*";

export function toolbar(app: App) {
  if (app.isPresenting) return presentingBar(app);
  const { study, player } = app.session;
  const openShare = () => {
    player.pause();
    return app.session.attempt("No link was made", async () => (await import("../dialogs/share.js")).showSharing(app));
  };
  const openExport = () => {
    player.pause();
    return app.session.attempt("Nothing can be exported", async () => {
      const { exportDialog } = await import("../dialogs/export.js");
      if (study) app.set({ dialog: exportDialog(app, study) });
    });
  };
  return html`<header class="toolbar">
    <h1>${logo}<span>Branchline</span></h1>
    ${app.isLocked ? html`<b>${study?.loaded.info.name}</b>` : instanceControls(app)}
    <span class="spring"></span>${nearSolverMenu(app)}${modeTabs(app)}
    ${app.isLocked ? nothing : action("book", "Lessons", () => showLessons(app))}
    ${app.isLocked ? nothing : action("flask", "Experiments", () => app.showExperiments())}
    ${action("share", "Share", openShare)} ${action("save", "Export", openExport)}
    <span class="keys">${iconButton("screen", "Present", () => present(app, true))}${iconButton("help", "Keys", () => app.set({ dialog: helpDialog(app) }))}</span>
  </header>`;
}

/** Shown on a narrow screen only, where the settings lie far down. */
function nearSolverMenu({ session, mode }: App) {
  const { problem, solver } = session;
  if (!problem || !solver || mode?.settings) return nothing;
  return html`<select class="near" aria-label="Solve with" @change=${(event: Event) => session.pickSolver(inputOf(event).value)}>
    ${solverOptions(solversOf(problem), solver.id)}
  </select>`;
}

function modeTabs(app: App) {
  const { problem, study } = app.session;
  /** It enters the first of its modes that the problem offers. */
  const tab = (text: string, ...modes: (ModeName | "watch")[]) => {
    const offered = modes.find((mode) => mode === "watch" || !problem || problem.page.modes.includes(mode));
    if (!offered) return nothing;
    const isOn = modes.includes(app.mode?.name ?? "watch");
    return html`<button aria-pressed=${isOn} ?disabled=${!study} @click=${() => isOn || app.enter(offered)}>${text}</button>`;
  };
  return html`<div class="tabs" role="group" aria-label="Mode">
    ${tab("Watch", "watch")}${app.isLocked ? nothing : tab("Edit", "edit")}${tab("Try it", "build", "predict")}${tab("Race", "race")}
  </div>`;
}

function instanceControls(app: App) {
  const { session } = app;
  const { problem, study, catalogue } = session;
  const examples = catalogue.examples.filter((example) => example.problem === problem?.id);
  const shown = shownExample(session);
  const chooseInstance = (event: Event) => {
    const id = inputOf(event).value;
    if (id === NEW) void (problem?.page.picture ? app.enter("edit") : showGrid(app, "new"));
    else if (id === GENERATE && problem) app.set({ dialog: generateDialog(app, problem) });
    else if (id === LIBRARY) void showLibrary(app);
    else if (id !== CURRENT) void session.openExample(id);
  };
  return html`${problemMenu(app)}
    <select aria-label="Instance" @change=${chooseInstance}>
      ${shown ? nothing : choices([[CURRENT, study?.loaded.info.name || "Untitled"]], CURRENT)}
      <optgroup label="Examples">${choices(
        examples.map(({ id, name, summary }) => [id, id === shown?.id ? name : `${name}: ${summary}`]),
        shown?.id ?? CURRENT,
      )}</optgroup>
      ${choices(
        [
          [NEW, "New…"],
          [GENERATE, "Generate…"],
          [LIBRARY, "Benchmark library…"],
        ],
        CURRENT,
      )}
    </select>
    ${fileButton("Open a file", html`${icon("open")}<span class="wordy known">Open…</span>`, (files) => openFiles(app, files), true)}`;
}
