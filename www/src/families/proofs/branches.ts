/** The branches of a proof as a tree that grows upwards, each at the height of its bound, towards the best cost. */

import { html, svg } from "lit";
import { Chart } from "../../controls/chart.js";
import type { PanelHost } from "../../explain/family.js";
import { number as n } from "../../text/format.js";
import type { BranchPoint, Panel } from "../../wasm/branchline.js";

const HEIGHT = 170;

/** The tips stand evenly from 0 to 1, and any other branch midway between its halves. */
function placesOf(points: readonly BranchPoint[]): number[] {
  const halves = points.map((): number[] => []);
  points.forEach(({ parent, hasEdge }, index) => {
    if (index > 0) halves[parent]?.[hasEdge ? "unshift" : "push"](index);
  });
  const tips = halves.filter(({ length }) => length === 0).length;
  const places = points.map(() => 0);
  let placed = 0;
  const place = (index: number): number => {
    const own = (halves[index] ?? []).map(place);
    places[index] = own.length ? own.reduce((sum, next) => sum + next) / own.length : (placed++ + 0.5) / tips;
    return places[index];
  };
  place(0);
  return places;
}

export function branchesPanel(host: PanelHost, { points, total, best }: Extract<Panel, { type: "branches" }>) {
  const bounds = points.map(({ bound }) => bound).filter(Number.isFinite);
  const [low, high] = [Math.min(...bounds), Number.isFinite(best) ? best : Math.max(...bounds)];
  const chart = new Chart({ name: "", range: [0, 1], ticks: [] }, { name: "bound", range: [low, high] }, HEIGHT);
  const places = placesOf(points);
  const at = (index: number) => {
    const { bound = low, isClosed = false } = points[index] ?? {};
    // A little above the axis, where the first branch would be lost.
    return [
      chart.x(places[index] ?? 0),
      Math.min(chart.bottom - 5, chart.y(isClosed ? high : Math.min(high, bound))),
    ] as const;
  };
  const size = points.length > 60 ? 1.8 : 3;
  const limbs = points.map(({ parent, hasEdge }, index) => {
    const [[x0, y0], [x, y]] = [at(parent), at(index)];
    return svg`<path d="M${x0} ${y0}Q${x} ${y0} ${x} ${y}" fill="none" stroke="var(--accent)" stroke-width=${size / 2} stroke-dasharray=${hasEdge ? "none" : "3 2"} />`;
  });
  const dots = points.map(({ isClosed }, index) => {
    const [x, y] = at(index);
    return svg`<circle cx=${x} cy=${y} r=${size} fill="var(--${isClosed ? "good" : "panel"})" stroke="var(--${isClosed ? "good" : "accent"})" />`;
  });
  const [x, y] = at(total - 1);
  const latest =
    total === points.length
      ? svg`<circle cx=${x} cy=${y} r=${size + 3} fill="none" stroke="var(--ink)" stroke-width="1.5" />`
      : "";
  const closed = points.filter(({ isClosed }) => isClosed).length;
  const gloss = host.gloss();
  return html`<section>
    <h2><span>${gloss("Branches")}</span></h2>
    ${chart.render(
      `A tree of ${n(points.length)} branches, of which ${n(closed)} are closed`,
      svg`<path class="curve faint" d="M${chart.left} ${chart.top}H${chart.right}" />${limbs}${dots}${latest}`,
    )}
    <p>Each stands as high as its bound, and is closed on reaching the best tour. A solid limb requires an edge, and a dashed one rules it out.
      ${total > points.length ? `These are the first ${n(points.length)} of ${n(total)}.` : ""}</p>
  </section>`;
}
