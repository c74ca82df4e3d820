/** The modes, and the ways into them other than their tabs. */

import type { App, Modes } from "../app/app.js";
import { failure } from "../engine/failure.js";
import { bytesOf } from "../state/opener.js";
import type { Race } from "../wasm/branchline.js";
import { Building } from "./building.js";
import { Editing } from "./editing.js";
import { Predicting } from "./predicting.js";
import { Racing } from "./racing.js";

export const MODES: Modes = { edit: Editing, build: Building, predict: Predicting, race: Racing };

/** A link has been opened, with or without a race in it. */
export function followLink(app: App, race: Race | null): void {
  if (race || app.mode?.name === "race") app.switchTo(() => (race ? new Racing(app, race) : undefined));
}

/** An instance replaces the one on screen; a solution is checked and drawn on it. Of two files, one completes the other. */
export async function openFiles(app: App, [file, second, third]: File[]): Promise<boolean> {
  const { session } = app;
  if (!file) return false;
  return session.attempt(`${file.name} could not be opened`, async () => {
    if (third) throw failure("There are more than two files.", "Open one, or two that complete each other.");
    const bytes = await bytesOf(file);
    const flags = second && { join: await session.client.call("text", await bytesOf(second)) };
    if (second || !session.study || !(await session.client.call("isSolution", bytes))) {
      if (app.mode?.name === "build") app.enter("watch");
      return session.read(file.name, bytes, { previews: true, flags });
    }
    const sketch = await session.client.call("appraise", session.study.loaded.document, bytes);
    session.player.stepOut(0);
    app.switchTo(() => new Building(app, { name: file.name, sketch }));
  });
}
