/** The tree on the map, measured beside the minimum spanning tree and random trees. */

import { html, nothing, svg } from "lit";
import { Chart } from "../../controls/chart.js";
import type { PanelHost } from "../../explain/family.js";
import { Lookup } from "../../state/lookup.js";
import type { Session } from "../../state/session.js";
import { number } from "../../text/format.js";
import type { Profile } from "../../wasm/branchline.js";

const SERIES = ["This tree", "MST", "Random"];

const MEASURES: [string, (profile: Profile) => number][] = [
  ["Hops, all pairs", ({ wiener }) => wiener],
  ["Diameter", ({ diameter }) => diameter],
  ["Edges not in MST", ({ distanceToMst }) => distanceToMst],
  ["Backbone nodes", ({ backbone }) => backbone[0]],
  ["Backbone length", ({ backbone }) => backbone[1]],
  ["Backbone area", ({ backbone }) => backbone[2]],
];

/** The bins share the range of the x axis equally. */
function histogram(series: number[][], x: string, range: [number, number], y: string) {
  const top = Math.ceil(Math.max(1, ...series.flat()));
  const chart = new Chart({ name: x, range, isWhole: true }, { name: y, range: [0, top] }, 96);
  const width = (chart.right - chart.left) / (series[0]?.length ?? 1);
  const bars = (values: number[], index: number) =>
    values
      .map(
        (value, bin) =>
          `M${chart.left + width * (bin + 0.14 + 0.24 * index)} ${chart.bottom}V${chart.y(value)}h${0.22 * width}V${chart.bottom}z`,
      )
      .join("");
  return chart.render(
    `${y} by ${x}`,
    svg`${series.map((values, index) => svg`<path class="series-${index}" d=${bars(values, index)} />`)}`,
  );
}

function charts(profiles: readonly Profile[]) {
  const percents = (shares: number[]) => shares.map((share) => 100 * share);
  const figure = (value: number) =>
    html`<td class="figure">${number(value, value >= 100 ? 0 : value >= 10 ? 1 : 2)}</td>`;
  return html`<table class="list" aria-label="Measures of the tree">
      <thead><tr><td></td>${SERIES.map((name, index) => html`<th class="figure"><i class="swatch series-${index}"></i>${name}</th>`)}</tr></thead>
      <tbody>${MEASURES.map(([name, measure]) => html`<tr><th scope="row">${name}</th>${profiles.map(measure).map(figure)}</tr>`)}</tbody>
    </table>
    ${histogram(
      profiles.map(({ degrees }) => percents(degrees)),
      "edges at a node (6 or more last)",
      [0.5, 6.5],
      "% of nodes",
    )}
    ${histogram(
      profiles.map(({ angles }) => percents(angles)),
      "orientation, degrees off the centre",
      [0, 90],
      "% of edges",
    )}
    ${histogram(
      profiles.map(({ degreeByRing }) => degreeByRing),
      "distance from the centre, %",
      [0, 100],
      "edges a node",
    )}
    <p class="quiet">MST is the minimum spanning tree. The hops between all pairs of nodes add up to the Wiener index. The diameter is the most edges on a path, and the backbone is the tree without its leaves.</p>`;
}

class Analysis {
  isOpen = false;
  readonly profiles: Lookup<Profile[] | null>;

  constructor(session: Session) {
    this.profiles = new Lookup(session);
  }
}

export function analysis(host: PanelHost) {
  const { client, player, problem } = host.session;
  if (!problem?.page.features.includes("tree-analysis")) return nothing;
  const state = host.stateOf(Analysis);
  const profiles = state.isOpen ? state.profiles.latest([player.snapshot], () => client.call("analyse")) : undefined;
  const toggle = (event: Event) => {
    state.isOpen = (event.currentTarget as HTMLDetailsElement).open;
    host.session.changed();
  };
  return html`<section>
    <details ?open=${state.isOpen} @toggle=${toggle}><summary>Analysis of this tree</summary>${profiles ? charts(profiles) : nothing}</details>
  </section>`;
}
