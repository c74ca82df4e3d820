/** The one modal dialog, around whatever is open. */

import { nothing } from "lit";
import type { App } from "../app/app.js";
import { modal } from "../controls/modal.js";
import { promptDialog } from "./prompt.js";

let importing: typeof import("./import.js") | undefined;

export function dialogFrame(app: App) {
  const { prompt } = app.session;
  if (prompt?.preview && !importing) void fetchImportDialog(app);
  const dialog = prompt?.preview
    ? importing?.importDialog(app, prompt, prompt.preview)
    : prompt
      ? promptDialog(app, prompt)
      : app.dialog;
  if (!dialog) return nothing;
  // The browser tells of a closing a little later, when a key may have opened another dialog.
  const closed = () => (prompt || app.dialog === dialog) && app.close();
  return modal(dialog, prompt?.preview ? prompt.opening.source : (prompt ?? dialog), closed);
}

function fetchImportDialog({ session }: App): Promise<boolean> {
  return session.attempt("The table could not be shown", async () => {
    try {
      importing = await import("./import.js");
    } catch (error) {
      // Otherwise each render would ask again.
      session.prompt = undefined;
      throw error;
    }
  });
}
