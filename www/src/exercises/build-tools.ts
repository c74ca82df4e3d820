import { html, nothing } from "lit";
import { OWN, solversOf } from "../engine/own/solver.js";
import type { BuildTask } from "./build-task.js";

function heuristicButton(task: BuildTask) {
  const { session } = task.app;
  if (!session.problem || !solversOf(session.problem).includes(OWN)) return nothing;
  const open = () =>
    session.attempt("The editor could not be opened", async () =>
      (await import("./program-dialog.js")).showProgram(task),
    );
  return html`<button @click=${open}>Write a heuristic…</button>`;
}

/** Further ways to find a solution, as buttons beside Undo and Clear. An exercise has them if it allows code. */
export const BUILD_TOOLS: ((task: BuildTask) => unknown)[] = [heuristicButton];
