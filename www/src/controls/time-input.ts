/** An input for a time of day, in the instance's own notation. */

import { html } from "lit";
import { ANY_TIME, clockTime, parseClockTime } from "../text/time.js";
import type { InstanceDocument } from "../wasm/branchline.js";
import { inputOf, type NumberInput, numberInput } from "./fields.js";

/** A plain number input, unless the instance has a clock. What is no time, or is refused, gives way to the one in force. */
export function timeInput(document: InstanceDocument, input: NumberInput) {
  const pattern = document.timing?.clock?.pattern;
  if (!pattern) return numberInput(input);
  const shown = clockTime(document, input.value ?? ANY_TIME) ?? "";
  const change = async (event: Event) => {
    const field = inputOf(event);
    const time = field.value.trim() ? parseClockTime(document, field.value) : ANY_TIME;
    const isTaken = time !== undefined && (await input.set(time)) !== false;
    field.value = isTaken ? (clockTime(document, time) ?? "") : shown;
  };
  return html`<input type="text" aria-label=${input.label} title="As ${pattern}" placeholder="any time" spellcheck="false"
    .style=${`min-width: ${pattern.length + 3}ch`} .value=${shown} @change=${change} />`;
}
