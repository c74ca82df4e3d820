/** The parts of the playground, as the level of controls and the mode have them. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { shownExplanation } from "../app/shown.js";
import { dialogFrame } from "../dialogs/frame.js";
import { distanceTable } from "./distance-table.js";
import { inspector } from "./inspector.js";
import { playerSide } from "./player-side.js";
import { settings } from "./settings.js";
import { stage } from "./stage.js";
import { toolbar } from "./toolbar.js";
import { transport } from "./transport.js";

export type Level = "picture" | "player" | "all";

export function levelOf(controls?: string): Level {
  if (controls === "picture" || controls === "none") return "picture";
  return controls === "player" ? "player" : "all";
}

export function layout(app: App, level: Level, isDropping: boolean) {
  const { mode } = app;
  const explanation = shownExplanation(app);
  const side = () =>
    mode
      ? html`<aside class="inspector" aria-label="Explanation" tabindex="0">${mode.inspector()}${mode.name === "race" ? nothing : distanceTable(app, mode.name === "predict" ? explanation : undefined)}</aside>`
      : inspector(app, explanation);
  const isPresenting = app.isPresenting && level === "all";
  return html`<div class="app ${level} ${isPresenting ? "presenting" : ""} ${app.ownsTab && level === "all" ? "own-tab" : ""}" tabindex="-1">
    ${level === "all" ? toolbar(app) : nothing} ${stage(app, explanation, level)}
    ${level === "picture" ? nothing : html`${mode?.transport?.() ?? transport(app, explanation)}${level === "player" ? playerSide(app, side()) : side()}`}
    ${level === "all" && !isPresenting ? settings(app) : nothing}
    ${isDropping ? html`<div class="drop">Drop the file to open it</div>` : nothing} ${dialogFrame(app)}
  </div>`;
}
