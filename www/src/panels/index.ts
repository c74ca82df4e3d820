/** A solver's inner state, beside the map. */

import type { App } from "../ui/app.js";
import type { Panel } from "../wasm/branchline.js";
import { savingsList } from "./savings-list.js";

export function panel(app: App, state: Panel) {
  switch (state.type) {
    case "savings":
      return savingsList(app, state);
  }
}
