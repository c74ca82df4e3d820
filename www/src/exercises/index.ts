/** The ways into exercises. All of this folder is one script, fetched when it is first needed. */

import type { App } from "../app/app.js";
import type { ExerciseScreen } from "../app/exercise.js";
import { MARKING } from "../state/exercise-links.js";
import { isForMarking, readExercise } from "./handout.js";
import { Marking } from "./marking.js";
import { StudentPage } from "./student-page.js";
import { privateApp } from "./workspace.js";

export { exerciseMaker } from "./maker.js";

export async function openExercise(app: App, source: string | File[]): Promise<void> {
  const own = privateApp(app);
  try {
    await show(app, await screenFor(app, own, source));
  } catch (error) {
    own.rest();
    // What has gone wrong is told over a run, so an exercise that is open has to give way.
    app.exercise?.rest();
    app.exercise = undefined;
    throw error;
  }
}

async function screenFor(app: App, own: App, source: string | File[]): Promise<ExerciseScreen> {
  const files = typeof source === "string" ? (source === MARKING ? [] : [new File([source], "The link")]) : source;
  const text = files.length === 1 ? await files[0]?.text() : undefined;
  if (text && !isForMarking(text)) return StudentPage.open(app, own, await readExercise(own, text));
  const marking = new Marking(app, own);
  await marking.take(files);
  return marking;
}

/** The run goes, so that no key, method or event of the element can reach one. */
async function show(app: App, exercise: ExerciseScreen): Promise<void> {
  const { session } = app;
  const { player } = session;
  await app.enter("watch");
  if (player.isBusy) player.pause();
  await player.settled();
  if (session.study) session.undo.record(session.study);
  app.exercise?.rest();
  session.study = player.snapshot = player.runSnapshot = undefined;
  session.notices = [];
  session.client.close();
  app.set({ exercise, dialog: undefined, isPresenting: false });
}
