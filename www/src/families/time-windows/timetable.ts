/** Each route's day: driving, waiting and serving, against the windows. Pointing here marks the map, and the other way. */

import { html, nothing, svg } from "lit";
import { PALETTE_SIZE, tintOf } from "../../controls/palette.js";
import type { PanelHost } from "../../explain/family.js";
import { label } from "../../text/format.js";
import { moment } from "../../text/time.js";
import type { Scene } from "../../views/map/scene.js";
import { tints } from "../../views/map/tints.js";
import type { Call } from "../../wasm/branchline.js";

const WIDTH = 300;
const MOST_ROUTES = 25;
const MOST_CALLS = 250;

export function timetable(host: PanelHost, scene: Scene) {
  const { drawing, loaded } = scene;
  const windows = loaded.document.windows;
  if (!drawing?.schedule.length || !windows) return nothing;
  const { document } = loaded;
  const depot = document.depot ?? 0;
  let calls = 0;
  const routes = drawing.schedule.slice(0, MOST_ROUTES).filter((route) => {
    calls += route.length;
    return calls - route.length < MOST_CALLS;
  });
  const opens = windows[depot]?.[0] ?? 0;
  const closes = Math.max(opens + 1, ...routes.map((route) => route.at(-1)?.end ?? 0));
  const x = (time: number) => (WIDTH * (Math.min(time, closes) - opens)) / (closes - opens);
  const [colours, height] = [tints(scene, drawing, PALETTE_SIZE), routes.length > 10 ? 16 : 28];
  const span = (from: number, to: number, y: number) =>
    `M${x(from).toFixed(1)} ${y}H${Math.max(x(to), x(from) + 0.5).toFixed(1)}`;
  const stop = ({ node, arrival, start, end }: Call, place: number) => {
    const [ready, due] = windows[node] ?? [0, 0];
    const point = (pointedNode?: number) => () => host.set({ pointedNode });
    return svg`<g class=${start > due + 1e-6 ? "late" : node === host.pointedNode ? "lit" : ""} @pointerenter=${point(node)} @pointerleave=${point()}>
      <title>${label(document, node)}: window ${moment(document, ready)} to ${moment(document, due)}, reached at ${moment(document, arrival)}</title>
      <path class="window" d=${span(Math.max(opens, ready), due, 6 + ((place % 4) * (height - 12)) / 4)} />
      ${start > arrival ? svg`<path class="wait" d=${span(arrival, start, 0)} />` : nothing}
      <path class="service" d=${span(start, Math.max(end, start + (2 * (closes - opens)) / WIDTH), 0)} />
    </g>`;
  };
  const row = (
    route: Call[],
    index: number,
  ) => svg`<g transform="translate(0 ${6 + index * height})" .style=${`color:${tintOf(colours[index] ?? -1)}`}>
    <path class="drive" d=${route.map(({ arrival }, place) => span(route[place - 1]?.end ?? opens, arrival, 0)).join("")} />${route.slice(0, -1).map(stop)}
  </g>`;
  const digits = closes - opens < 48 ? 1 : 0;
  const bottom = routes.length * height + 12;
  return html`<section>
    <h2>Timetable</h2>
    <svg class="chart timetable" role="img" aria-label="Each route's driving, waiting and service over time" viewBox="0 0 ${WIDTH} ${bottom + 4}">
      ${routes.map(row)}
      <text y=${bottom}>${moment(document, opens, digits)}</text><text x=${WIDTH / 2} y=${bottom} text-anchor="middle">time</text><text x=${WIDTH} y=${bottom} text-anchor="end">${moment(document, closes, digits)}</text>
    </svg>
    <p class="quiet">${host.gloss()("A row is a route. Blocks are service, dots are waiting, and the bars below are the windows.")} Point at one to find it on the map.
      ${routes.length < drawing.schedule.length ? `These are the first ${routes.length} routes.` : ""}</p>
  </section>`;
}
