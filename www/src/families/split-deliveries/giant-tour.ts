/** The memetic algorithm's latest giant tour as a strip, with the cuts that make it trips. */

import { html, svg } from "lit";
import { tintOf } from "../../controls/palette.js";
import type { PanelHost } from "../../explain/family.js";
import { spreadSection } from "../../explain/spread.js";
import { label, number } from "../../text/format.js";
import type { Panel } from "../../wasm/branchline.js";

const COLUMNS = 14;
const CELL = 300 / COLUMNS;
const MOST_STOPS = 10 * COLUMNS;

export function giantTour(
  host: PanelHost,
  { stops, cut, history, evaluations }: Extract<Panel, { type: "giant-tour" }>,
) {
  const document = host.session.study?.loaded.document;
  const shown = stops.slice(0, MOST_STOPS);
  const cells = shown.map(({ node, group, amount }, place) => {
    const [name, isCut] = [document ? label(document, node) : "", group < cut];
    return svg`<g transform="translate(${(place % COLUMNS) * CELL} ${Math.floor(place / COLUMNS) * 26})">
      <title>${name} gets ${number(amount)}</title>
      <rect y="14" width=${CELL - 2} height="6" rx="1" .style=${`fill:${tintOf(isCut ? group : -1)}`} />
      <text x=${CELL / 2 - 1} y="10" text-anchor="middle">${name.slice(0, 3)}</text>
      ${isCut && stops[place + 1]?.group !== group ? svg`<path class="cut" d="M${CELL - 1} 0v22" />` : ""}
    </g>`;
  });
  return html`<section>
      <h2><span>${host.gloss()("Giant tour")}</span></h2>
      <svg class="chart" role="img" aria-label="The stops in one row, cut into ${cut} trips" viewBox="0 0 300 ${26 * Math.ceil(shown.length / COLUMNS)}">${cells}</svg>
      <p class="quiet">At each upright line, a vehicle goes back to the depot.${shown.length < stops.length ? ` These are the first ${shown.length} stops.` : ""}</p>
    </section>
    ${spreadSection({ history, evaluations }, host.gloss())}`;
}
