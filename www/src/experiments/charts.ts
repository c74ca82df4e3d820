/** Box plots, convergence curves, the performance profile and the races of a tuning. */

import { html, nothing, svg } from "lit";
import { shareOf, ticksOf, tickTexts } from "../controls/axis.js";
import { type Axis, axisOver, Chart, extent } from "../controls/chart.js";
import { count, number } from "../text/format.js";
import type { Heat, Report, TunerReport, Value } from "../wasm/branchline.js";

const COLOURS = ["#2b82e4", "#dd9200", "#009e73", "#cc6aa0", "#d55e00", "#8a6fd6", "#8a8a1f"];
const DASHES = ["", "7 4", "1 4", "9 4 1 4", "3 3"];

type Points = readonly (readonly [number, number])[];

/** Columns differ in their dashes as well as in colour. */
function line(column: number, points: string) {
  return svg`<polyline class="series" stroke=${COLOURS[column % COLOURS.length]} stroke-dasharray=${DASHES[column % DASHES.length]} points=${points} />`;
}

function legend({ columns }: Report) {
  return html`<p class="legend">${columns.map(({ name }, column) => html`<span><svg aria-hidden="true" width="26" height="8">${line(column, "1,4 25,4")}</svg>${name}</span>`)}</p>`;
}

export function boxPlots({ columns, series, excess, decimals }: Report) {
  const boxes = series.flatMap(({ quartiles }) => (quartiles ? [quartiles] : []));
  const [low, high] = extent(boxes.flat());
  const highs = boxes.map((values) => Math.max(...values));
  const axis = axisOver(excess, [Math.min(0, low), high], highs);
  const ticks = ticksOf(axis, 5);
  const texts = tickTexts(axis, ticks);
  const percent = (value: number) => 2 + 94 * shareOf(axis, value);
  const at = (value: number) => `${percent(value)}%`;
  const box = (values: number[], colour = "") => {
    const [least = 0, lower = 0, median = 0, upper = 0, most = 0] = values;
    const label = `least, quartiles and greatest: ${values.map((value) => number(value, decimals)).join(", ")}`;
    return html`<svg role="img" aria-label=${label} height="22" stroke=${colour} fill=${colour}><title>${label}</title>
      ${ticks.map((tick) => svg`<line class="rule" x1=${at(tick)} x2=${at(tick)} y1="-4" y2="26" />`)}
      <line x1=${at(least)} x2=${at(most)} y1="11" y2="11" />
      ${[least, most].map((end) => svg`<line x1=${at(end)} x2=${at(end)} y1="7" y2="15" />`)}
      <rect x=${at(lower)} width="${percent(upper) - percent(lower)}%" y="3" height="16" rx="2" fill-opacity="0.3" />
      <line class="median" x1=${at(median)} x2=${at(median)} y1="2" y2="20" />
    </svg>`;
  };
  return html`<div class="boxes">
    ${series.map(({ quartiles }, column) => (quartiles ? html`<span>${columns[column]?.name}</span>${box(quartiles, COLOURS[column % COLOURS.length])}` : nothing))}
    <span></span><svg class="ticks" aria-hidden="true" height="28">
      ${ticks.map((tick, index) => svg`<text x=${at(tick)} y="8">${texts[index]}</text>`)}<text x="50%" y="24">${axis.name}</text>
    </svg>
  </div>`;
}

/** Each curve holds its last value to the right edge. */
function stairs(report: Report, curves: Points[], x: Axis, y: Axis, description: string) {
  const chart = new Chart(x, y, 210, 400);
  const corners = (curve: Points) =>
    curve.flatMap(([from, value], index) =>
      [from, curve[index + 1]?.[0] ?? x.range[1]].map((along) => [along, Math.min(value, y.range[1])]),
    );
  return html`${chart.render(description, svg`${curves.map((curve, column) => line(column, chart.points(corners(curve))))}`)}${legend(report)}`;
}

export function convergence(report: Report, axis: "byEvaluations" | "bySeconds") {
  const curves = report.series.map((series) =>
    series[axis].map(([along, value]) => [Math.log10(along), value] as const),
  );
  const [first, last] = extent(curves.flat().map(([along]) => along));
  const [low, high] = extent(curves.flat().map(([, value]) => value));
  // The first guesses can be so bad that the rest would be flat.
  const tops = curves.map((curve) => Math.min(high, 3 * (curve.at(-1)?.[1] ?? 0) + 1));
  const range = [Math.floor(first), Math.max(Math.ceil(last), Math.floor(first) + 1)] as const;
  const name = axis === "bySeconds" ? "seconds (logarithmic)" : "evaluations (logarithmic)";
  const y = axisOver(report.excess, [Math.min(0, low), extent(tops)[1]], tops);
  return stairs(
    report,
    curves,
    { name, range, isLogarithmic: true },
    y,
    "The mean of each solver's runs as they go on",
  );
}

export function profile(report: Report) {
  const curves = report.series.map(
    ({ profile }): Points => [[0, 0], ...profile.map(([behind, share]) => [behind, 100 * share] as const)],
  );
  const ends = curves.map((curve) => curve.at(-1)?.[0] ?? 0);
  const x = axisOver("% behind the best solver", [0, 1.05 * extent(ends)[1] || 1], ends);
  return stairs(
    report,
    curves,
    x,
    { name: "% of instances", range: [0, 100] },
    "The share of instances on which each solver is within a margin of the best",
  );
}

export function settingsText(params: Record<string, Value>): string {
  return Object.entries(params)
    .map(([key, value]) => `${key} ${value}`)
    .join(", ");
}

/** A line for each candidate, as long as it stayed in. The races of an iterated tuner follow each other. */
export function raceChart({ name, heats }: TunerReport) {
  const length = ({ runners }: Heat) => Math.max(1, runners[0]?.steps ?? 0) + 1;
  const total = heats.reduce((sum, heat) => sum + length(heat), 0);
  const most = Math.max(...heats.map(({ runners }) => runners.length));
  const chart = new Chart(
    {
      name: heats.length > 1 ? `instances, in ${count(heats.length, "race")}` : "instances",
      range: [0, total - 1],
      isWhole: true,
    },
    { name: "candidates", range: [0, most], isWhole: true },
    150,
    400,
  );
  const width = Math.min(3, Math.max(0.4, 90 / most));
  let start = 0;
  const lanes = heats.map((heat) => {
    const from = start;
    start += length(heat);
    // The leaders are drawn last, so that they lie on top.
    return heat.runners
      .map(({ params, steps, isOut }, rank) => {
        const y = chart.y(rank + 1);
        return svg`<path class="runner ${isOut ? "out" : "in"}" stroke-width=${isOut ? width : Math.max(width, 1.2)} d="M${chart.x(from)} ${y}H${chart.x(from + steps)}"><title>${settingsText(params)}: ${isOut ? "dropped out" : "still in"} after ${count(steps, "instance")}</title></path>`;
      })
      .reverse();
  });
  return chart.render(`${name}: how long each candidate stayed in the race`, svg`${lanes}`);
}
