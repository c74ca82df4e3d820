/** Asks for what a file leaves open: which of its instances, or a number such as the capacity. */

import { html } from "lit";
import { capitalised } from "../format.js";
import type { Prompt } from "../state/session.js";
import type { App, Dialog } from "../ui/app.js";
import { inputOf, onEnter } from "../ui/fields.js";

export function promptDialog({ session }: App, { subject, failure, answer }: Prompt): Dialog {
  const { flag = "", choices = [] } = failure.question ?? {};
  const isNumber = flag !== "pick";
  const send = (text: string) =>
    session.attempt(`${subject} could not be opened`, () => answer({ [flag]: isNumber ? Number(text) : text }));
  const sendTyped = (input?: HTMLInputElement | null) => input?.reportValidity() && send(input.value);
  const field = html`<div class="row">
    <label class="field"><span>${capitalised(flag)}</span><input type="number" step="any" required autofocus
      @keydown=${(event: KeyboardEvent) => onEnter(() => sendTyped(inputOf(event)))(event)} /></label>
    <button class="primary" @click=${(event: Event) => sendTyped(inputOf(event).parentElement?.querySelector("input"))}>Open</button>
  </div>`;
  return {
    title: subject,
    body: () => html`<p>${failure.cause} ${isNumber ? failure.remedy : "Which one?"}</p>
      <div class="chips">${choices.map((choice) => html`<button @click=${() => send(choice)}>${choice}</button>`)}</div>
      ${isNumber ? field : ""}`,
  };
}
