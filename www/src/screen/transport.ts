/** The bottom bar: the player's buttons, the speed, and the cost curve that doubles as the scrubber. */

import { html } from "lit";
import type { App } from "../app/app.js";
import { OWN } from "../engine/own/solver.js";
import type { Explanation } from "../explain/explanation.js";
import { END, SPEEDS } from "../state/player.js";
import type { Session } from "../state/session.js";
import { count, number } from "../text/format.js";
import { innerScrubber } from "./inner-scrubber.js";
import { yardstickOf } from "./quality.js";
import "./cost-curve.js";
import { inputOf } from "../controls/fields.js";
import { icon, iconButton } from "../controls/icons.js";
import type { Guide } from "./cost-curve.js";

export function transport({ session }: App, explanation?: Explanation) {
  const { player, study } = session;
  const { speed, isAtStart: atStart } = player;
  const atEnd = player.isAtEnd || !study;
  const inside = player.snapshot?.frame.inside;
  const speedText = speed === Infinity ? "max" : `${speed}×`;
  // On a phone, the views of an inner step push its card off the screen, so its first words stay with the buttons.
  const words = inside && explanation && [explanation.title, explanation.text].filter(Boolean).join(". ");
  return html`<footer class="transport">
    ${words ? html`<p class="subtitle" aria-hidden="true" data-words=${words}></p>` : ""}
    <div class="buttons" role="group" aria-label="Player">
      ${iconButton("first", "Back to the start", () => player.seek(0), atStart)}
      ${iconButton("back", "Step back", () => player.stepBy(-1), atStart)}
      <button class="primary play" ?disabled=${!study} @click=${() => (player.isBusy ? player.pause() : player.play())}>
        ${icon(player.isBusy ? "pause" : "play")}${player.isBusy ? "Pause" : "Play"}
      </button>
      ${iconButton("forward", "Step forward", () => player.stepBy(1), atEnd)}
      ${iconButton("better", "Next improvement", () => player.seekImprovement(), inside ? inside.records.length === 0 : atEnd)}
      ${iconButton("last", "Jump to the end", () => player.seek(END), atEnd)}
    </div>
    <label class="speed">
      <span>Speed <b>${speedText}</b></span>
      <input type="range" aria-label="Speed" aria-valuetext=${speedText} min="0" max=${SPEEDS.length - 1}
        .value=${String(SPEEDS.indexOf(speed))}
        @input=${(event: Event) => player.setSpeed(SPEEDS[inputOf(event).valueAsNumber] ?? 1)} />
    </label>
    ${inside ? innerScrubber(player, inside) : runScrubber(session)}
  </footer>`;
}

function runScrubber(session: Session) {
  const { player, problem, solver } = session;
  const { snapshot } = player;
  const yardstick = yardstickOf(session);
  const guides: Guide[] = yardstick ? [yardstick] : [];
  // A rising bound needs the height, and by evaluations its first rise would be squeezed against the edge.
  const isProving = snapshot?.bounds.some(Number.isFinite);
  if (snapshot?.baseline && !isProving) guides.push({ name: problem?.solvers[0]?.name ?? "", cost: snapshot.baseline });
  const isSearch = solver?.effort.type !== "construction" && !player.detour;
  const length = snapshot?.frame.length;
  return html`<branchline-curve .snapshot=${snapshot} .guides=${guides} .byEvaluations=${isSearch && !isProving && solver !== OWN} .seek=${(step: number) => player.seek(step)}></branchline-curve>
    <div class="counter">
      step <b>${number(player.step)}</b>${isSearch ? "" : html`<br />`} of ${length ? number(length) : "…"}
      ${isSearch ? html`<div class="evaluations">${count(snapshot?.frame.evaluations ?? 0, "evaluation")}</div>` : ""}
    </div>`;
}
