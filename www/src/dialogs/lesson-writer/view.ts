import type { App } from "../../app/app.js";
import type { Stop } from "../../lessons/lesson.js";

/** What is on screen, as a link and in a few words. */
export async function viewAsStop(app: App): Promise<Pick<Stop, "link" | "label">> {
  const { player } = app.session;
  if (player.isBusy) player.pause();
  await player.settled();
  const { study, solver } = app.session;
  const step = `${solver?.name} · step ${[player.runStep, ...player.runInside].join(".")}`;
  const mode = app.mode?.name;
  const doing =
    mode === "race" ? "a race" : mode === "build" ? "built by hand" : mode === "predict" ? `${step}, to predict` : step;
  return { label: `${study?.loaded.info.name || "Untitled"} · ${doing}`, link: `#${await app.fragment()}` };
}
