/** The choice of a problem: a menu that unfolds into the gallery. */

import { html } from "lit";
import type { App } from "../app/app.js";
import { inputOf, problemOptions } from "../controls/fields.js";
import type { Session } from "../state/session.js";
import { firstToShow, suits } from "../state/suitability.js";
import type { Example, ProblemSpec } from "../wasm/branchline.js";

/** The bundled example on screen, if it is one. */
export function shownExample({ catalogue, study, problem }: Session): Example | undefined {
  const isShown = (example: Example) => example.problem === problem?.id && example.name === study?.loaded.info.name;
  return study?.loaded.document.recipe && catalogue.examples.find(isShown);
}

/** A bundled example gives way to the new problem's own; the user's instance is kept, if both have a map. */
async function chooseProblem(session: Session, problem: ProblemSpec): Promise<void> {
  const sharesData = !problem.page.picture && !session.problem?.page.picture;
  if (shownExample(session) || !sharesData) return void (await session.openProblem(problem));
  const solver = firstToShow(problem.solvers);
  await session.change({ problem: problem.id });
  const { study } = session;
  if (study && solver && session.problem === problem && solver !== session.solver && suits(solver, study.loaded))
    session.pickSolver(solver.id);
}

export function showGallery(app: App): Promise<boolean> {
  return app.session.attempt("The problems could not be shown", async () => {
    const { galleryDialog } = await import("../dialogs/gallery.js");
    app.set({ dialog: galleryDialog(app, (problem) => chooseProblem(app.session, problem)) });
  });
}

/** The arrow keys and typing still choose as in any list. */
export function problemMenu(app: App) {
  const { session } = app;
  const { problems } = session.catalogue;
  const change = (event: Event) => {
    const problem = problems.find(({ id }) => id === inputOf(event).value);
    return problem && chooseProblem(session, problem);
  };
  const unfold = (event: Event) => {
    event.preventDefault();
    // The dialog gives the focus back when it closes.
    inputOf(event).focus();
    void showGallery(app);
  };
  return html`<select aria-label="Problem" @change=${change}
    @mousedown=${(event: MouseEvent) => event.button === 0 && unfold(event)}
    @keydown=${(event: KeyboardEvent) => event.key === "Enter" && unfold(event)}>
    ${problemOptions(problems, session.problem?.id ?? "")}
  </select>`;
}
