import { html } from "lit";

/** A text with a button that copies it. `say` is told how that went. */
export function copyable(name: string, text: string, say: (status: string) => void, isFirst = false) {
  const copy = async (event: Event) => {
    const input = (event.currentTarget as Element).parentElement?.querySelector("input");
    input?.select();
    try {
      await navigator.clipboard.writeText(text);
      say("Copied.");
    } catch {
      input?.focus();
      say("It is selected: copy it with Ctrl+C.");
    }
  };
  return html`<div class="row">
    <input class="grow" readonly aria-label=${name} .value=${text} />
    <button class=${isFirst ? "primary" : ""} ?autofocus=${isFirst} @click=${copy}>${isFirst ? "Copy" : `Copy ${name.toLowerCase()}`}</button>
  </div>`;
}
