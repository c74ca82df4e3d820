/** For a projector: the whole screen, large type, and only the picture, the step and the player. */

import { html } from "lit";
import type { App } from "../app/app.js";
import { goTo } from "../dialogs/lessons.js";

export function present(app: App, isPresenting: boolean): void {
  app.set({ isPresenting });
}

export function presentingBar(app: App) {
  const { problem, solver, study } = app.session;
  const details = [study?.loaded.info.name, app.race ? "a race" : solver?.name].filter(Boolean);
  return html`<header class="toolbar">
    <p class="grow"><b>${problem?.name}</b> · ${details.join(" · ")}</p>
    <button class="link" @click=${() => present(app, false)}>Stop presenting</button>
  </header>`;
}

/** By a lesson's stops, if one is under way. */
function turn(app: App, by: number): void {
  const { tour, session } = app;
  if (tour) void goTo(app, tour.lesson, Math.max(0, tour.index + by));
  else session.player.stepBy(by);
}

/** A presenter's remote control sends these keys. */
export function pressWhilePresenting(app: App, event: KeyboardEvent): void {
  if (!app.isPresenting || app.dialog) return;
  const steps = app.mode ? undefined : { PageDown: 1, PageUp: -1 }[event.key];
  if (steps) turn(app, steps);
  else if (event.key === "Escape") present(app, false);
  else return;
  event.preventDefault();
  event.stopPropagation();
}

/** Keeps the full screen in step with the presentation. Where it is refused, as in most frames, the type is large all the same. */
export class FullScreen {
  readonly #element: HTMLElement;
  readonly #app: App;
  #wasPresenting = false;

  constructor(element: HTMLElement, app: App) {
    [this.#element, this.#app] = [element, app];
    element.addEventListener("fullscreenchange", () => element.matches(":fullscreen") || present(app, false));
  }

  update(): void {
    const [element, { isPresenting }] = [this.#element, this.#app];
    if (isPresenting === this.#wasPresenting) return;
    this.#wasPresenting = isPresenting;
    // The button that was pressed has gone, and the keys must still reach the playground.
    element.shadowRoot?.querySelector<HTMLElement>(".app")?.focus({ preventScroll: true });
    if (isPresenting && document.fullscreenEnabled) element.requestFullscreen().catch(() => {});
    else if (element.matches(":fullscreen")) void document.exitFullscreen();
  }
}
