/** The one modal dialog, around whatever is open. */

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import type { App } from "../ui/app.js";
import { iconButton } from "../ui/icons.js";
import { importDialog } from "./import.js";
import { promptDialog } from "./prompt.js";

/** Lit calls this before the element is in the page, and only there can it open. */
function open(dialog?: Element): void {
  queueMicrotask(() => dialog instanceof HTMLDialogElement && dialog.isConnected && !dialog.open && dialog.showModal());
}

export function dialogFrame(app: App) {
  const { prompt } = app.session;
  const dialog = prompt?.preview
    ? importDialog(app, prompt, prompt.preview)
    : prompt
      ? promptDialog(app, prompt)
      : app.dialog;
  if (!dialog) return nothing;
  const close = (event: Event) => (event.currentTarget as Element).closest("dialog")?.close();
  return keyed(
    prompt?.preview ? prompt.opening.source : (prompt ?? dialog),
    html`<dialog class=${dialog.isWide ? "wide" : ""} aria-labelledby="dialog-title" ${ref(open)} @close=${() => app.close()}>
      <h2 id="dialog-title">${dialog.title}</h2>
      ${dialog.body()}
      <span class="dismiss" @click=${close}>${iconButton("close", "Close", () => {})}</span>
    </dialog>`,
  );
}
