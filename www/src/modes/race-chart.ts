/** Each lane's best cost as a race goes on. */

import { svg } from "lit";
import { axisUnder } from "../controls/axis.js";
import { axisOver, Chart, extent } from "../controls/chart.js";
import type { Measure, Milestone } from "../state/lane.js";
import type { Sense } from "../wasm/branchline.js";

export function raceChart(lanes: readonly Milestone[][], measure: Measure, now: number, word: string, sense?: Sense) {
  const curves = lanes.map((curve) => curve.filter(({ cost }) => Number.isFinite(cost)));
  const end = extent(curves.flat().map((point) => point[measure]))[1];
  // The first guesses can be so bad that the rest would be flat.
  const costs = curves.map((curve) =>
    curve.filter((point, index) => point[measure] > end / 50 || index === curve.length - 1).map(({ cost }) => cost),
  );
  const [least, most] = extent(costs.flat());
  // The spare room is on the side from which the curves come.
  const [spare, isRising] = [0.15 * (most - least), sense === "maximise"];
  const [low, top] = isRising ? [least - spare, most] : [least, most + spare];
  const worsts = costs.flatMap((own) => (own.length > 0 ? [extent(own)[isRising ? 0 : 1]] : []));
  const chart = new Chart(
    { name: measure, range: [0, end], isWhole: measure === "evaluations" },
    (isRising ? axisUnder : axisOver)(`best ${word}`, [low, top], worsts),
    200,
  );
  const stairs = (curve: Milestone[]) =>
    curve.flatMap((point, index) =>
      [point, curve[index + 1]].map((at) => [at ? at[measure] : end, Math.max(low, Math.min(top, point.cost))]),
    );
  return chart.render(
    `Each lane's best ${word} so far`,
    svg`${curves.map((curve, index) => svg`<polyline class="curve lane-${index}" points=${chart.points(stairs(curve))} />`)}
      ${curves.map((curve, index) => curve.slice(-1).map((last) => svg`<circle class="finish lane-${index}" r="3" cx=${chart.x(last[measure])} cy=${chart.y(last.cost)} />`))}
      ${now < end ? svg`<path class="cut" d="M${chart.x(now)} ${chart.top}V${chart.bottom}" />` : ""}`,
  );
}
