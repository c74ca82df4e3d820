/** The best, median and worst cost of a population, in words and as a chart. */

import { html, svg } from "lit";
import { Chart, extent } from "../controls/chart.js";
import { number as n } from "../text/format.js";
import type { Spread } from "../wasm/branchline.js";
import type { Gloss } from "./glossary.js";

export function spreadText({ best, median, worst }: Spread): string[] {
  return ["best, median and worst cost", `${n(best)} · ${n(median)} · ${n(worst)}`];
}

export function spreadChart(history: readonly Spread[], generation: number, unit = "generation") {
  // The first, random members would squeeze the rest into a line.
  const later = history.slice(Math.floor(history.length / 8));
  const [low, high] = extent([...later.map(({ worst }) => worst), ...history.map(({ best }) => best)]);
  // At first there is one point, which is drawn across the chart. The best must not be lost on the axis.
  const end = Math.max(1, generation);
  const floor = low - 0.08 * (high - low);
  const chart = new Chart({ name: unit, range: [0, end], isWhole: true }, { name: "cost", range: [floor, high] }, 112);
  const drawn = history.length === 1 ? [...history, ...history] : history;
  const line = (field: keyof Spread) =>
    drawn.map((spread, index) => [(end * index) / (drawn.length - 1), Math.min(high, spread[field])]);
  return chart.render(
    "The best, median and worst cost of the population over time",
    svg`<polygon class="band" points=${chart.points([...line("worst"), ...line("best").reverse()])} />
      <polyline class="curve faint" points=${chart.points(line("median"))} />
      <polyline class="curve" points=${chart.points(line("best"))} />`,
  );
}

export function spreadSection(
  { history, evaluations }: { history: readonly Spread[]; evaluations: number },
  gloss: Gloss,
) {
  return html`<section><h2><span>${gloss("Population")}</span></h2>${spreadChart(history, evaluations, "evaluations")}</section>`;
}
