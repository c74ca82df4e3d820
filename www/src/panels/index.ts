/** A solver's inner state, beside the map. */

import type { App } from "../ui/app.js";
import type { Panel } from "../wasm/branchline.js";
import { landscape } from "./landscape.js";
import { population } from "./population.js";
import { savingsList } from "./savings-list.js";

export function panel(app: App, state: Panel) {
  switch (state.type) {
    case "savings":
      return savingsList(app, state);
    case "landscape":
      return landscape(app, state);
    case "population":
      return population(app, state);
  }
}
