/** A solver's inner state, beside the map. */

import { html } from "lit";
import type { App } from "../ui/app.js";
import type { Panel } from "../wasm/branchline.js";
import { giantTour } from "./giant-tour.js";
import { landscape } from "./landscape.js";
import { population, spreadChart } from "./population.js";
import { savingsList } from "./savings-list.js";

export function panel(app: App, state: Panel) {
  switch (state.type) {
    case "savings":
      return savingsList(app, state);
    case "landscape":
      return landscape(app, state);
    case "spread":
      return html`<section><h2>Population</h2>${spreadChart(state.history, state.evaluations, "evaluations")}</section>`;
    case "giant-tour":
      return giantTour(app, state);
    case "population":
      return population(app, state);
  }
}
