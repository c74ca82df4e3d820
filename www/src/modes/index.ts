/** The modes, and the ways into them other than their tabs. */

import type { App } from "../app/app.js";
import { failure } from "../engine/failure.js";
import { isExercise } from "../state/exercise-links.js";
import { bytesOf } from "../state/opener.js";
import type { Activity, Session } from "../state/session.js";
import { number } from "../text/format.js";
import type { Sketch } from "../wasm/branchline.js";

export const fetchModes = () => import("./modes.js");

/** A link has been opened, with or without a race, a hand-built solution or Predict in it. */
export async function followLink(app: App, { race, drawn, predicts }: Activity): Promise<void> {
  if (race) {
    const modes = await fetchModes();
    app.switchTo(() => new modes.race(app, race));
  } else if (drawn.length > 0) {
    app.drawnEdges = drawn;
    await app.enter("build");
  } else if (predicts) {
    app.set({ isRestoring: true, rounds: undefined });
    await app.enter("predict");
    app.isRestoring = false;
  } else if (app.mode && app.mode.name !== "edit") {
    await app.enter("watch");
  }
}

/** An instance replaces the one on screen; a solution is checked and drawn on it. Of two files, one completes the other. */
export async function openFiles(app: App, files: File[]): Promise<boolean> {
  const [{ session }, [file, second, third]] = [app, files];
  if (!file) return false;
  return session.attempt(`${file.name} could not be opened`, async () => {
    if (isExercise(await file.slice(0, 4_000).text())) return app.openExercise(files);
    if (third) throw failure("There are more than two files.", "Open one, or two that complete each other.");
    const bytes = await bytesOf(file);
    const flags = second && { join: await session.client.call("text", await bytesOf(second)) };
    if (second || !session.study || !(await session.client.call("isSolution", bytes))) {
      if (app.mode?.name === "build") app.enter("watch");
      return session.read(file.name, bytes, { previews: true, flags });
    }
    const sketch = await session.client.call("appraise", session.study.loaded.document, bytes);
    if (session.problem?.page.picture) return judge(session, file.name, sketch);
    const modes = await fetchModes();
    session.player.stepOut(0);
    app.switchTo(() => new modes.build(app, { name: file.name, sketch }));
  });
}

/** Without a map there is no Build, so the checker's verdict is a notice. */
function judge(session: Session, title: string, { verdict, solution }: Sketch): void {
  const { feasible, cost, violations } = verdict;
  const offer = feasible ? { label: "Improve this", take: () => session.improve(solution) } : undefined;
  const text = feasible
    ? `Every rule is kept, and its ${session.problem?.costWord} is ${number(cost)}.`
    : `It is not feasible. ${violations.slice(0, 3).join(" ")}`;
  session.notify({ tone: feasible ? "info" : "warning", title, text, offer });
}
