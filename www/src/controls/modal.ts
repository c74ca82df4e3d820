import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import { iconButton } from "./icons.js";

export interface Dialog {
  title: string;
  body(): TemplateResult;
  isWide?: boolean;
}

/** Lit calls this before the element is in the page, and only there can it open. */
function open(dialog?: Element): void {
  queueMicrotask(() => dialog instanceof HTMLDialogElement && dialog.isConnected && !dialog.open && dialog.showModal());
}

/** With another key, it opens anew. */
export function modal(dialog: Dialog, key: unknown, closed: () => void) {
  const close = (event: Event) => (event.currentTarget as Element).closest("dialog")?.close();
  return keyed(
    key,
    html`<dialog class=${dialog.isWide ? "wide" : ""} aria-labelledby="dialog-title" ${ref(open)} @close=${closed}>
      <h2 id="dialog-title">${dialog.title}</h2>
      ${dialog.body()}
      <span class="dismiss" @click=${close}>${iconButton("close", "Close", () => {})}</span>
    </dialog>`,
  );
}
