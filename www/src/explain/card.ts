/** An explanation as the page shows it. */

import { html, nothing } from "lit";
import { icon } from "../controls/icons.js";
import type { Explanation } from "./explanation.js";

export function explanationBody({ working, checks, text }: Explanation) {
  return html`${working ? html`<div class="working">${working.map((line) => html`<div>${line}</div>`)}</div>` : nothing}
    ${checks?.map(({ holds, text }) => checkLine(holds, text))} ${text ? html`<p>${text}</p>` : nothing}`;
}

export function checkLine(holds: boolean, text: string) {
  return html`<p class="check ${holds ? "good" : "bad"}">${icon(holds ? "check" : "close")}<span>${text}</span></p>`;
}
