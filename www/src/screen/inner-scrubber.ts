/** Within a step, this takes the cost curve's place: a track of the inner steps, with the improvements starred. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { inputOf, numberInput } from "../controls/fields.js";
import { iconButton } from "../controls/icons.js";
import type { Player } from "../state/player.js";
import { number } from "../text/format.js";
import type { InnerPlace } from "../wasm/branchline.js";

/** Up to this many steps, each has a notch on the track. More are paged. */
const NOTCHED = 40;
const MOST_STARS = 100;

/** A power of ten that goes through the steps in at most about forty pages. */
export function pageSize(length: number): number {
  return Math.max(10, 10 ** Math.ceil(Math.log10(length / NOTCHED)));
}

function improvementButton(player: Player, { records, length }: InnerPlace) {
  if (records.length === 0)
    return html`<span>${length > NOTCHED ? "None of these steps improved on the best solution." : ""}</span>`;
  const own = records.indexOf(player.step);
  const isOnly = records.length === 1;
  const text = isOnly
    ? own === 0
      ? "This one made the improvement"
      : "The one that made the improvement"
    : own < 0
      ? `The ${number(records.length)} that made improvements`
      : `Improvement ${number(own + 1)} of ${number(records.length)}: go to the next`;
  return html`<button class="link" aria-disabled=${isOnly && own === 0} @click=${() => player.seekImprovement()}><span aria-hidden="true">★</span>${text}</button>`;
}

export function innerScrubber(player: Player, inside: InnerPlace) {
  const { length, records } = inside;
  const { step } = player;
  const at = (place: number) => `left:${length > 1 ? (100 * (place - 1)) / (length - 1) : 0}%`;
  const isPaged = length > NOTCHED;
  const page = pageSize(length);
  const notches = Array.from({ length: isPaged ? 0 : length }, (_, index) => html`<i .style=${at(index + 1)}></i>`);
  const stars = records.slice(-MOST_STARS).map((record) => html`<b .style=${at(record)}>★</b>`);
  return html`<div class="inner">
      ${isPaged ? iconButton("page-back", `${number(page)} steps back`, () => player.stepBy(-page), player.isAtStart) : nothing}
      <div class="track">
        <div class="notches" aria-hidden="true">${notches}${stars}</div>
        <input type="range" aria-label="Step" aria-valuetext="inner step ${step} of ${length}" min="1" max=${length}
          .value=${live(String(step))} @input=${(event: Event) => player.seek(inputOf(event).valueAsNumber)} />
        <small>${improvementButton(player, inside)}</small>
      </div>
      ${isPaged ? iconButton("page-forward", `${number(page)} steps on`, () => player.stepBy(page), player.isAtEnd) : nothing}
    </div>
    <div class="counter">
      ${isPaged ? numberInput({ label: "Inner step", value: step, min: 1, max: length, step: 1, set: (step) => player.seek(step) }) : html`inner step <b>${step}</b>`}
      <br /> of ${number(length)}
    </div>`;
}
