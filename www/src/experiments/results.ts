/** The right side: the buttons that run an experiment, and what it has found. */

import { html, nothing } from "lit";
import { selectField } from "../controls/fields.js";
import { icon } from "../controls/icons.js";
import { noticeCard } from "../controls/notice.js";
import { pageOf, pager } from "../controls/pager.js";
import { count, number } from "../text/format.js";
import type { Cell, Experiment, Report, TunerReport } from "../wasm/branchline.js";
import { boxPlots, convergence, profile, raceChart, settingsText } from "./charts.js";
import { figure, paperGrid } from "./paper-grid.js";
import { restartsCard } from "./restarts.js";
import type { Workbench } from "./workbench.js";

function chance(p: number): string {
  return p < 0.001 ? "< 0.001" : p.toFixed(3);
}

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5_400 ? `${Math.round(seconds / 60)} min` : `${number(seconds / 3_600, 1)} h`;
}

function controls(bench: Workbench) {
  const { scheduler, preparing, report, secondsLeft } = bench;
  const isWorking = Boolean(preparing ?? (scheduler && !scheduler.isPaused));
  const isDone = report !== undefined && report.done === report.total && !scheduler;
  const main = isWorking ? "Pause" : scheduler || (report?.done && !isDone) ? "Resume" : "Run";
  const act = () => preparing ?? (scheduler ? bench.pause(!scheduler.isPaused) : bench.run());
  const counted =
    report &&
    `${number(report.done)} of ${count(report.total, "run")}${report.failed ? `, of which ${number(report.failed)} failed` : ""}`;
  const outlook = isDone
    ? "Finished"
    : scheduler?.isPaused
      ? "Paused"
      : secondsLeft === undefined
        ? ""
        : `about ${duration(secondsLeft)} left`;
  return html`<div class="run">
    <button class="primary play" aria-disabled=${Boolean(preparing)} @click=${act}>${icon(isWorking ? "pause" : "play")}${main}</button>
    ${scheduler || preparing ? html`<button @click=${() => bench.cancel()}>Cancel</button>` : nothing}
    <div class="grow">
      <p role="status" aria-live=${isWorking ? "off" : "polite"}>${preparing ?? (counted ? [counted, outlook].filter(Boolean).join(" · ") : "Nothing has run yet.")}</p>
      <progress aria-label="Progress" max=${report?.total || 1} value=${report?.done ?? 0}></progress>
    </div>
  </div>`;
}

function showRuns(bench: Workbench, report: Report, row: number, column: number): Promise<void> {
  return bench.attempt("The runs could not be listed", async () => {
    const runs = await bench.planner.call("cellRuns", row, column);
    let first = 0;
    const turn = (to: number) => {
      first = to;
      bench.changed();
    };
    const replay = (key: string) => {
      bench.show(undefined);
      return bench.attempt("The run cannot be replayed", async () =>
        bench.host().replay(await bench.planner.call("runFragment", key)),
      );
    };
    const line = (index: number) => {
      const run = runs[index];
      if (!run) return nothing;
      const numbers = [
        run.seed ?? "–",
        figure(run.cost, report.decimals),
        figure(run.figure, report.decimals),
        number(run.evaluations),
        number(run.seconds, 3),
      ];
      return html`<tr>
        <td><button class="link" title="Replay in the playground" @click=${() => replay(run.key)}>${run.instance}</button></td>
        ${run.error ? html`<td colspan="5" class="fault">${run.error}</td>` : numbers.map((text) => html`<td class="figure">${text}</td>`)}
      </tr>`;
    };
    const heading = report.columns[column];
    const body = () => html`<p>Click a run to replay it in the playground.</p>
      <div class="scroller"><table class="list sheet" aria-label="Runs">
        <thead><tr><th>Instance</th>${["Seed", "Cost", heading?.unit, "Evaluations", "Seconds"].map((name) => html`<th class="figure">${name}</th>`)}</tr></thead>
        <tbody>${pageOf(runs.length, first).map(line)}</tbody>
      </table></div>${pager(runs.length, first, turn)}`;
    bench.show({ title: `${heading?.name} on ${report.rows[row]?.name}`, isWide: true, body });
  });
}

function summary(bench: Workbench, report: Report) {
  const hasPaper = report.rows.some(({ cells }) => cells.some(({ published }) => published !== null));
  const hasSeeds = report.seeds > 1;
  const heads = ["Mean", "Deviation", hasSeeds && `Best of ${report.seeds}`, "Seconds", "Runs"];
  const line = (row: number, cell: Cell, column: number) => html`<tr>
    ${column === 0 ? html`<th scope="rowgroup" rowspan=${report.columns.length}>${report.rows[row]?.name}</th>` : nothing}
    <td>${report.columns[column]?.name} <small>${report.columns[column]?.unit}</small></td>
    <td class="figure"><b>${figure(cell.mean, report.decimals)}</b></td>
    ${[figure(cell.deviation, report.decimals), hasSeeds && figure(cell.best, report.decimals), cell.seconds === null ? "–" : cell.seconds.toFixed(3)].map((text) => (text ? html`<td class="figure">${text}</td>` : nothing))}
    <td class="figure"><button class="link" title="List them, and replay any" @click=${() => showRuns(bench, report, row, column)}>${count(cell.runs, "run")}</button></td>
  </tr>`;
  const table = html`<div class="scroller" tabindex="0" role="group" aria-label="Table of results"><table class="list summary" aria-label="Results">
      <thead><tr><th>Set</th><th>Solver</th>${heads.map((name) => (name ? html`<th class="figure">${name}</th>` : nothing))}</tr></thead>
      ${report.rows.map(({ cells }, row) => html`<tbody>${cells.map((cell, column) => line(row, cell, column))}</tbody>`)}
    </table></div>`;
  return html`<section class="card whole">
    <h2>${report.tuners.length ? "On the instances that no tuner saw" : "Results"}</h2>
    ${hasPaper ? html`${paperGrid(report)}<details><summary>Deviations, times and single runs</summary>${table}</details>` : table}
  </section>`;
}

function verdicts({ duels, friedman }: Report) {
  if (duels.length === 0) return nothing;
  return html`<section class="card">
    <h2>Is the difference real?</h2>
    ${duels.map(
      ({ verdict, significant, score: [wins, ties, losses], adjusted }) => html`<div>
        <p>${significant ? html`<b>${verdict}</b>` : verdict}</p>
        <small>${wins} won, ${ties} tied, ${losses} lost · p ${adjusted < 0.001 ? "" : "= "}${chance(adjusted)}</small>
      </div>`,
    )}
    <p class="quiet">Wilcoxon's paired test at the 5% level, with Holm's correction for making several.
      ${friedman ? `Friedman's test of all at once: p ${friedman.p < 0.001 ? "" : "= "}${chance(friedman.p)}.` : ""}</p>
  </section>`;
}

function tunerCard(tuner: TunerReport) {
  const { name, runs, heats, winner } = tuner;
  const runners = heats.at(-1)?.runners ?? [];
  const left = `${number(runners.filter(({ isOut }) => !isOut).length)} of ${count(runners.length, "candidate")}`;
  return html`<section class="card">
    <h2>${name}</h2>
    <p>${winner ? html`Chose <b>${settingsText(winner) || "the usual settings"}</b>, in ${count(runs, "run")}.` : runners.length ? `${left} are in, after ${count(runs, "run")}.` : "Working…"}</p>
    ${heats.length ? html`${raceChart(tuner)}<p class="quiet">Each line is a setting. A grey one dropped out where it ends; the blue ones stayed in.</p>` : nothing}
  </section>`;
}

function findings(bench: Workbench, report: Report) {
  const chooseAxis = (axis: string) => {
    bench.axis = axis === "bySeconds" ? axis : "byEvaluations";
    bench.changed();
  };
  const hasRuns = report.series.some(({ quartiles }) => quartiles);
  return html`${report.failures.length ? html`<section class="card whole" role="alert"><h2>${count(report.failed, "run")} failed; the others are kept</h2>${report.failures.slice(0, 4).map((text) => html`<p class="fault">${text}</p>`)}</section>` : nothing}
    ${report.tuners.map(tunerCard)}
    ${report.columns.length ? summary(bench, report) : nothing}
    ${
      hasRuns
        ? html`${verdicts(report)}
          <section class="card"><h2>Spread of the runs</h2>${boxPlots(report)}<p class="quiet">The box holds the middle half of the runs. The best is an instance's best known value, or else the best cost found here.</p></section>
          <section class="card"><h2>Convergence</h2>${selectField(
            "By",
            [
              ["byEvaluations", "evaluations"],
              ["bySeconds", "seconds"],
            ],
            bench.axis,
            chooseAxis,
          )}${convergence(report, bench.axis)}</section>
          <section class="card"><h2>Performance profile</h2>${profile(report)}<p class="quiet">Higher and further left is better. At 0, a curve shows how often its solver is the best.</p></section>
          ${restartsCard(report)}`
        : nothing
    }`;
}

function welcome({ tune }: Experiment) {
  return html`<section class="card whole welcome">
    <h3>${tune ? "Let the settings race" : "Many runs, one fair comparison"}</h3>
    <p>${tune ? "Candidate settings run on one instance after another, and those that are clearly worse drop out. Each tuner's winner is then tried on instances that it has not seen." : "Every solver runs on every instance, on all of this computer's cores. You get a table, charts, and a test of whether the differences are more than chance."}</p>
    <p>Press <b>Run</b>, or change the definition first. <b>Start from</b> has the papers' tables, with their published figures. Finished runs are kept in this browser, so a reload loses nothing.</p>
  </section>`;
}

export function results(bench: Workbench, experiment: Experiment) {
  const dismiss = (notice: unknown) => {
    bench.notices = bench.notices.filter((other) => other !== notice);
    bench.changed();
  };
  return html`<div class="results">
    ${controls(bench)}
    <div class="cards">
      ${bench.notices.map((notice) => noticeCard(notice, () => dismiss(notice)))}
      ${bench.report ? findings(bench, bench.report) : welcome(experiment)}
    </div>
  </div>`;
}
