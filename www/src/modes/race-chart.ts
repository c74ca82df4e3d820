/** Each lane's best cost as a race goes on. */

import { svg } from "lit";
import { axisOver, Chart, extent } from "../controls/chart.js";
import type { Measure, Milestone } from "../state/lane.js";

export function raceChart(lanes: readonly Milestone[][], measure: Measure, now: number) {
  const curves = lanes.map((curve) => curve.filter(({ cost }) => Number.isFinite(cost)));
  const end = extent(curves.flat().map((point) => point[measure]))[1];
  // The first guesses can be so bad that the rest would be flat.
  const costs = curves.map((curve) =>
    curve.filter((point, index) => point[measure] > end / 50 || index === curve.length - 1).map(({ cost }) => cost),
  );
  const [low, high] = extent(costs.flat());
  const top = high + 0.15 * (high - low);
  const highs = costs.flatMap((own) => (own.length > 0 ? [extent(own)[1]] : []));
  const chart = new Chart(
    { name: measure, range: [0, end], isWhole: measure === "evaluations" },
    axisOver("best cost", [low, top], highs),
    200,
  );
  const stairs = (curve: Milestone[]) =>
    curve.flatMap((point, index) =>
      [point, curve[index + 1]].map((at) => [at ? at[measure] : end, Math.max(low, Math.min(top, point.cost))]),
    );
  return chart.render(
    "Each lane's best cost so far",
    svg`${curves.map((curve, index) => svg`<polyline class="curve lane-${index}" points=${chart.points(stairs(curve))} />`)}
      ${curves.map((curve, index) => curve.slice(-1).map((last) => svg`<circle class="finish lane-${index}" r="3" cx=${chart.x(last[measure])} cy=${chart.y(last.cost)} />`))}
      ${now < end ? svg`<path class="cut" d="M${chart.x(now)} ${chart.top}V${chart.bottom}" />` : ""}`,
  );
}
