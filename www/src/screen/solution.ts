/** What to do with a solution: see how good it is, improve it, or try the solver's luck again. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { hasWorkedSolution, showWorkedSolution } from "../dialogs/by-hand.js";
import { showSolutionTable } from "../dialogs/solution-table.js";
import type { Session } from "../state/session.js";
import { SEEDS } from "../state/side-runs.js";
import { capitalised } from "../text/format.js";
import { bestOf, costFigure, gapText } from "../text/sense.js";
import { measureButton, measureVerdict } from "./quality.js";

export function solutionActions(app: App) {
  const { session } = app;
  const { side, solver, player } = session;
  const isWhole = (player.snapshot?.frame.evaluations ?? 0) > 0;
  return html`<section>
    <h2>This solution</h2>
    <div class="chips">
      ${measureButton(session)}
      ${isWhole && !app.isLocked ? improveButtons(session) : nothing}
      ${solver?.randomised && !side.seeds ? html`<button @click=${() => side.trySeeds()}>Try ${SEEDS} seeds</button>` : nothing}
      <button @click=${() => showSolutionTable(app)}>Show the solution as a table</button>
      ${hasWorkedSolution(session) ? html`<button @click=${() => showWorkedSolution(app)}>Read the worked solution</button>` : nothing}
    </div>
    ${measureVerdict(session)} ${seedList(session)}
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
  const best = bestOf(
    seeds.outcomes.map(({ cost }) => cost),
    session.problem?.sense,
  );
  return html`<table class="list" aria-label="Seeds">
    <thead><tr><th>Run</th><th class="figure">${capitalised(session.problem?.page.picture ? session.problem.costWord : "cost")}</th><th class="figure">Against the best</th></tr></thead>
    <tbody>${seeds.outcomes.map(
      ({ seed, cost }) => html`<tr aria-current=${seed === session.study?.options.seed ? "true" : nothing}>
        <td><button class="link" @click=${() => session.configure({ seed })}>Seed ${seed}</button></td>
        <td class="figure">${costFigure(cost, session.problem)}</td><td class="figure">${gapText(cost, best, session.problem, 2)}</td>
      </tr>`,
    )}</tbody>
  </table>`;
}
