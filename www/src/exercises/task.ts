/** What the three kinds of exercise have in common. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import type { Mode } from "../app/mode.js";
import { costWordOf } from "../explain/picture.js";
import { number } from "../text/format.js";
import type { Attempt } from "./attempt.js";

/** Its `inspector` has the feedback. */
export interface Task extends Mode {
  /** What to do now. */
  brief(): unknown;
}

/** The cost alone: the playground's own readout has yardsticks and bounds too. */
export function costReadout({ session: { problem, study } }: App, cost: number | undefined) {
  if (!problem || !study || cost === undefined) return nothing;
  return html`<div class="cost">${costWordOf(problem, study.loaded.document)} <output aria-label="Cost" aria-live="off">${number(cost)}</output></div>`;
}

/** The solver's name, with the settings that differ from its defaults. */
export function solverName({ session: { solver, study } }: App): string {
  const settings = Object.entries(study?.options.params ?? {}).map(
    ([key, value]) => `${solver?.params.find((param) => param.key === key)?.label ?? key}: ${value}`,
  );
  return `${solver?.name}${settings.length ? ` (${settings.join("; ")})` : ""}`;
}

/** A button for each move or question. With feedback, it says how that went, and looks back at it. */
export function itemStrip(attempt: Attempt, word: string) {
  const { given, givesFeedback, isReplay, isOpen, standing } = attempt;
  const current = standing.item ?? (isOpen ? given : undefined);
  const item = (place: number) => {
    const isRight = givesFeedback ? standing.sheet.mark?.items[place] : undefined;
    const state = place >= given ? "open" : isRight === undefined ? "given" : isRight ? "right" : "wrong";
    const canLook = givesFeedback && (place < given || (place === given && !isReplay && isOpen));
    return html`<button class=${state} aria-label=${`${word} ${place + 1}: ${state}`} aria-current=${place === current ? "step" : nothing}
      ?disabled=${!canLook} @click=${() => attempt.look(place < given ? place : undefined)}>${place + 1}${state === "right" ? " ✓" : state === "wrong" ? " ✗" : ""}</button>`;
  };
  return html`<div class="strip" role="group" aria-label=${`${word}s`}>${Array.from({ length: attempt.count }, (_, place) => item(place))}</div>`;
}
