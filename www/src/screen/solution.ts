/** What to do with a solution: see how good it is, improve it, or try the solver's luck again. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { hasWorkedSolution, showWorkedSolution } from "../dialogs/by-hand.js";
import { showSolutionTable } from "../dialogs/solution-table.js";
import type { Session } from "../state/session.js";
import { SEEDS, YARDSTICK_SECONDS } from "../state/side-runs.js";
import { gap, number, percent } from "../text/format.js";

/** The best published cost or, where there is none, what `best` has found. */
export function yardstickOf({ study, side }: Session): { name: string; cost: number } | undefined {
  const [known, found] = [study?.loaded.info.bestKnown, side.yardstick?.outcomes?.[0]];
  if (known) return { name: known.optimal ? "optimum" : "best known", cost: known.cost };
  return found && { name: `best in ${YARDSTICK_SECONDS} s`, cost: found.cost };
}

export function solutionActions(app: App) {
  const { session } = app;
  const { side, study, solver, player, problem } = session;
  const hasBest = problem?.solvers.some(
    ({ id, maxNodes }) => id === "best" && maxNodes >= (study?.loaded.info.nodes ?? 0),
  );
  const isWhole = (player.snapshot?.frame.evaluations ?? 0) > 0;
  return html`<section>
    <h2>This solution</h2>
    <div class="chips">
      ${hasBest && !yardstickOf(session) ? html`<button aria-disabled=${Boolean(side.yardstick)} title="Runs our best solver for ${YARDSTICK_SECONDS} seconds, and shows the gap to its result" @click=${() => side.yardstick ?? side.measure()}>${side.yardstick ? "Measuring…" : "How good is it?"}</button>` : nothing}
      ${isWhole && !app.isLocked ? improveButtons(session) : nothing}
      ${solver?.randomised && !side.seeds ? html`<button @click=${() => side.trySeeds()}>Try ${SEEDS} seeds</button>` : nothing}
      <button @click=${() => showSolutionTable(app)}>Show the solution as a table</button>
      ${hasWorkedSolution(session) ? html`<button @click=${() => showWorkedSolution(app)}>Read the worked solution</button>` : nothing}
    </div>
    ${seedList(session)}
  </section>`;
}

function improveButtons(session: Session) {
  const { improver } = session;
  if (!improver) return nothing;
  return html`<button title="Starts ${improver.name} from this solution" @click=${() => session.improve()}>Improve this</button>
    ${improver.id === "best" ? nothing : html`<button @click=${() => session.improve(undefined, "best")}>Improve with our best solver</button>`}`;
}

function seedList(session: Session) {
  const { seeds } = session.side;
  if (!seeds) return nothing;
  if (!seeds.outcomes)
    return html`<p role="status">${seeds.done} of ${SEEDS} seeds are done. <button class="link" @click=${() => session.side.stop()}>Stop</button></p>`;
  const least = Math.min(...seeds.outcomes.map(({ cost }) => cost));
  return html`<table class="list" aria-label="Seeds">
    <thead><tr><th>Run</th><th class="figure">Cost</th><th class="figure">Above the lowest</th></tr></thead>
    <tbody>${seeds.outcomes.map(
      ({ seed, cost }) => html`<tr aria-current=${seed === session.study?.options.seed ? "true" : nothing}>
        <td><button class="link" @click=${() => session.configure({ seed })}>Seed ${seed}</button></td>
        <td class="figure">${number(cost)}</td><td class="figure">${percent(gap(cost, least), 2)}</td>
      </tr>`,
    )}</tbody>
  </table>`;
}
