/** The one modal dialog, around whatever is open. */

import { nothing } from "lit";
import type { App } from "../app/app.js";
import { modal } from "../controls/modal.js";
import { importDialog } from "./import.js";
import { promptDialog } from "./prompt.js";

export function dialogFrame(app: App) {
  const { prompt } = app.session;
  const dialog = prompt?.preview
    ? importDialog(app, prompt, prompt.preview)
    : prompt
      ? promptDialog(app, prompt)
      : app.dialog;
  if (!dialog) return nothing;
  return modal(dialog, prompt?.preview ? prompt.opening.source : (prompt ?? dialog), () => app.close());
}
