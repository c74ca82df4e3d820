/** An explanation as the page shows it. */

import { html, nothing } from "lit";
import { icon } from "../controls/icons.js";
import type { Explanation } from "./explanation.js";
import type { Gloss } from "./glossary.js";

export function explanationBody({ working, checks, text }: Explanation, gloss: Gloss) {
  return html`${working ? html`<div class="working">${working.map((line) => html`<div>${gloss(line)}</div>`)}</div>` : nothing}
    ${checks?.map(({ holds, text }) => checkLine(holds, gloss(text)))} ${text ? html`<p>${gloss(text)}</p>` : nothing}`;
}

export function checkLine(holds: boolean, text: unknown) {
  return html`<p class="check ${holds ? "good" : "bad"}">${icon(holds ? "check" : "close")}<span>${text}</span></p>`;
}
