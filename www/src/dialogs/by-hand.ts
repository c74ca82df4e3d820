/** The ways into the dialogs for an exercise from a book, which are fetched when they are opened. */

import type { App } from "../app/app.js";
import { worksByHand } from "../engine/distances.js";
import type { Session } from "../state/session.js";

/** Other problems' data hangs on a graph's list of edges, so only a plain graph can become a table. */
export function hasEditableDistances({ study, problem }: Session): boolean {
  if (!study) return false;
  const { document, distances } = study.loaded;
  if (document.edges && !problem?.page.features.includes("edge-lengths")) return false;
  return Boolean(document.matrix) || distances.length > 0;
}

export function hasWorkedSolution({ study, solver }: Session): boolean {
  return worksByHand(solver) && Boolean(study?.loaded.distances.length);
}

export function showGrid(app: App, purpose: "new" | "distances"): Promise<boolean> {
  app.session.player.pause();
  return app.session.attempt("The table could not be opened", async () => {
    const { distancesDialog, newInstanceDialog } = await import("./grid.js");
    const { study, problem } = app.session;
    if (!study || !problem) return;
    app.set({
      dialog: purpose === "new" ? newInstanceDialog(app, problem) : distancesDialog(app, problem, study.loaded),
    });
  });
}

export function showWorkedSolution(app: App): Promise<boolean> {
  app.session.player.pause();
  return app.session.attempt("There is no worked solution", async () => {
    const { workedDialog } = await import("./worked-solution.js");
    app.set({ dialog: await workedDialog(app) });
  });
}
