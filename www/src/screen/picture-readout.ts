/** The legend and the cost of a problem without a map. */

import { html, nothing } from "lit";
import { costWordOf, pictureOf } from "../explain/picture.js";
import { shownIn } from "../explain/views.js";
import type { Session } from "../state/session.js";
import { number } from "../text/format.js";
import { costFigure, gapText } from "../text/sense.js";
import { boundLines, yardstickOf } from "./quality.js";

export function pictureLegend({ problem, study, player }: Session): string | undefined {
  const frame = player.snapshot?.frame;
  const view = frame?.views.at(-1);
  if (!study || !frame || view?.type !== "solution") return undefined;
  return pictureOf(problem)?.legend(shownIn(frame, view, study.loaded));
}

export function pictureScore(session: Session) {
  const { problem, study, player, solver } = session;
  const frame = player.snapshot?.frame;
  if (!problem?.page.picture || !study || !frame) return nothing;
  const { cost, current, evaluations, inside, views } = frame;
  const word = costWordOf(problem, study.loaded.document);
  const isSearching = solver?.effort.type !== "construction" && !frame.outcome;
  if (isSearching && evaluations === 0 && current === null) return html`<div>no solution yet</div>`;
  const isBest = isSearching && evaluations > 0;
  const shown = isBest ? cost : (current ?? cost);
  const figure = (value: number) => costFigure(value, problem);
  const yardstick = yardstickOf(session);
  const isComparable = evaluations > 0 && yardstick?.cost !== 0;
  return html`<div class="cost">${isBest ? `best ${word}${inside ? ` after step ${number(player.runStep)}` : ""}` : word} <output aria-label="Cost" aria-live="off">${figure(shown)}</output></div>
    ${current === null || figure(current) === figure(shown) || views.length > 1 ? nothing : html`<div>in the picture ${figure(current)}</div>`}
    ${yardstick && !problem.isPuzzle ? html`<div>${yardstick.name} ${figure(yardstick.cost)} <b>${isComparable ? gapText(cost, yardstick.cost, problem) : ""}</b></div>` : nothing}
    ${problem.isPuzzle ? html`<div><b>${cost === 0 ? "solved" : "not solved"}</b></div>` : boundLines(session, evaluations > 0 ? cost : undefined)}`;
}
