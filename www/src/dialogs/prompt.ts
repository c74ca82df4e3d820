/** Asks for what a file leaves open: which of its instances, or a number such as the capacity. */

import { html } from "lit";
import type { App, Dialog } from "../app/app.js";
import { fileButton, inputOf, onEnter } from "../controls/fields.js";
import { answer, type Prompt } from "../state/opener.js";
import { capitalised } from "../text/format.js";

export const NUMBER_FLAGS = ["capacity", "diameter", "hubs", "speed"];

/** A button for each choice that the reader offers. */
export function chips({ session }: App, prompt: Prompt) {
  const { flag = "", choices = [] } = prompt.failure?.question ?? {};
  const send = (text: string) => answer(session, prompt, { [flag]: NUMBER_FLAGS.includes(flag) ? Number(text) : text });
  return html`<div class="chips">${choices.map((choice) => html`<button @click=${() => send(choice)}>${choice}</button>`)}</div>`;
}

export function facilitiesButton(take: (text: string) => unknown) {
  return fileButton("Add a facility file", "Add a facility file…", async ([file]) => file && take(await file.text()));
}

export function promptDialog(app: App, prompt: Prompt): Dialog {
  const { cause, remedy, question } = prompt.failure ?? {};
  const flag = question?.flag ?? "";
  const send = (input?: HTMLInputElement | null) =>
    input?.reportValidity() && answer(app.session, prompt, { [flag]: input.valueAsNumber });
  const field = html`<div class="row">
    <label class="field"><span>${capitalised(flag)}</span><input type="number" step="any" required autofocus
      @keydown=${(event: KeyboardEvent) => onEnter(() => send(inputOf(event)))(event)} /></label>
    <button class="primary" @click=${(event: Event) => send(inputOf(event).parentElement?.querySelector("input"))}>Open</button>
  </div>`;
  return {
    title: prompt.opening.subject,
    body: () =>
      html`<p>${cause} ${flag === "pick" ? "Which one?" : remedy}</p>${chips(app, prompt)}${NUMBER_FLAGS.includes(flag) ? field : ""}
      ${flag === "facilities" ? facilitiesButton((facilities) => answer(app.session, prompt, { facilities })) : ""}`,
  };
}
