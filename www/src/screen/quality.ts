/** "How good is it?": what is proven of a cost, and otherwise what it is compared with. */

import { html, nothing } from "lit";
import type { Session } from "../state/session.js";
import { YARDSTICK_SECONDS } from "../state/side-runs.js";
import { gap, number } from "../text/format.js";
import { bestOf, costFigure } from "../text/sense.js";
import type { Sense } from "../wasm/branchline.js";

/** Two sums of the same distances in another order differ by far less. */
const TOLERANCE = 1e-9;

/** A proven optimum, the best published cost or, where there is neither, the best that the side runs have found. */
export function yardstickOf({ study, side, problem }: Session): { name: string; cost: number } | undefined {
  const [known, found] = [study?.loaded.info.bestKnown, side.yardstick?.outcomes];
  const proven = found?.find(({ optimal }) => optimal);
  if (proven) return { name: "optimum", cost: proven.cost };
  if (known) return { name: known.optimal ? "optimum" : "best known", cost: known.cost };
  return (
    found && {
      name: `best in ${YARDSTICK_SECONDS} s`,
      cost: bestOf(
        found.map(({ cost }) => cost),
        problem?.sense,
      ),
    }
  );
}

/** The highest bound that the run on screen or a side run has proven. The relaxation counts once the user has asked. */
function provenBound({ study, side, player }: Session): number {
  const asked = side.yardstick?.outcomes?.map(({ lowerBound }) => lowerBound);
  const bounds = [player.snapshot?.frame.lowerBound, ...(asked ?? []), asked && study?.loaded.relaxation?.cost];
  return Math.max(...bounds.map((bound) => bound ?? -Infinity));
}

/** What is proven of a whole solution's cost. The share is rounded up, so that the claim stays true. */
function claimOf(cost: number, bound: number, sense?: Sense): string | undefined {
  if (!Number.isFinite(cost)) return undefined;
  // Such a cost has no bound but the optimum itself.
  if (sense === "maximise") {
    if (!Number.isFinite(bound)) return undefined;
    return cost >= bound ? "optimal" : `${number(-gap(cost, bound), 1)}% below the optimum`;
  }
  if (cost <= bound * (1 + TOLERANCE)) return "optimal";
  return bound > 0 ? `at most ${number(Math.ceil(10 * gap(cost, bound)) / 10)}% above the optimum` : undefined;
}

/** The lines beside the cost. `cost` is missing while the solution is not whole. */
export function boundLines(session: Session, cost?: number) {
  const relaxation = session.study?.loaded.relaxation;
  const proven = provenBound(session);
  const bound = Math.max(proven, relaxation?.cost ?? -Infinity);
  if (!Number.isFinite(bound)) return nothing;
  const claim = cost === undefined ? undefined : claimOf(cost, proven, session.problem?.sense);
  if (claim === "optimal") return html`<div title="Proven: no solution is better"><b>optimal</b></div>`;
  // The line above has the optimum itself, and the exact gap.
  if (session.side.yardstick?.outcomes?.some(({ optimal }) => optimal)) return nothing;
  if (session.problem?.sense === "maximise") return nothing;
  const source = bound === relaxation?.cost ? `The ${relaxation.name}` : "Proven";
  return html`<div title="${source}: no solution costs less">lower bound ${number(bound)}</div>
    ${claim ? html`<div><b>${claim}</b></div>` : nothing}`;
}

export function measureButton(session: Session) {
  const { side, study, player } = session;
  const known = study?.loaded.info.bestKnown;
  const isSettled = side.yardstick?.outcomes || known?.optimal || player.snapshot?.frame.outcome?.optimal;
  // Beside a published value, only a proof could add anything.
  const canAdd = side.measurers.some(({ id }) => !known || id === session.problem?.page.prover);
  if (isSettled || !canAdd || session.problem?.isPuzzle) return nothing;
  const title = `Gives ${side.measurers.map(({ name }) => `“${name}”`).join(", and then ")} ${YARDSTICK_SECONDS} seconds to prove or find the optimum`;
  return html`<button aria-disabled=${Boolean(side.yardstick)} title=${title} @click=${() => side.yardstick ?? side.measure()}>${side.yardstick ? "Measuring…" : "How good is it?"}</button>`;
}

/** The answer in a sentence, with what it rests on. */
export function measureVerdict(session: Session) {
  const [found, frame] = [session.side.yardstick?.outcomes, session.player.snapshot?.frame];
  const yardstick = yardstickOf(session);
  if (!found || !yardstick || !frame?.evaluations) return nothing;
  const bound = provenBound(session);
  const claim = claimOf(frame.cost, bound, session.problem?.sense);
  const prover = session.problem?.solvers.find(({ id }) =>
    found.some(({ solver, optimal }) => optimal && solver === id),
  );
  const basis = prover
    ? `“${prover.name}” has proven that the optimum is ${number(bound)}.`
    : `${claim ? `No solution costs less than ${number(bound)}.` : "Nothing is proven here."} The best that ${
        session.study?.loaded.info.bestKnown ? "is published" : `a search of ${YARDSTICK_SECONDS} seconds has found`
      } ${session.problem?.page.picture ? "reaches" : "costs"} ${costFigure(yardstick.cost, session.problem)}.`;
  return html`<p>${claim ? html`<b>It is ${claim}.</b>` : nothing} ${basis}</p>`;
}
