/** The master-slave GA: its spread of costs, its best list, and a way to replay any member. */

import { html, svg } from "lit";
import { number } from "../format.js";
import type { App } from "../ui/app.js";
import { numberInput } from "../ui/fields.js";
import type { Population, Spread } from "../wasm/branchline.js";
import { Chart, extent } from "./chart.js";

export function spreadChart(history: readonly Spread[], generation: number, unit = "generation") {
  // The first, random members would squeeze the rest into a line.
  const later = history.slice(Math.floor(history.length / 8));
  const [low, high] = extent([...later.map(({ worst }) => worst), ...history.map(({ best }) => best)]);
  const chart = new Chart({ name: unit, range: [0, generation] }, { name: "cost", range: [low, high] }, 112);
  const line = (field: keyof Spread) =>
    history.map((spread, index) => [
      (generation * index) / Math.max(1, history.length - 1),
      Math.min(high, spread[field]),
    ]);
  return chart.render(
    "The best, median and worst cost of the population over time",
    svg`<polygon class="band" points=${chart.points([...line("worst"), ...line("best").reverse()])} />
      <polyline class="curve faint" points=${chart.points(line("median"))} />
      <polyline class="curve" points=${chart.points(line("best"))} />`,
  );
}

function headChart({ head }: Population) {
  const highest = Math.max(head.length, ...head.map(({ rank }) => rank + 1));
  const chart = new Chart(
    { name: "place in this list", range: [1, head.length] },
    { name: "savings rank", range: [1, highest] },
    124,
  );
  const dots = (merged: boolean) =>
    head
      .map((gene, place) => (gene.merged === merged ? `M${chart.points([[place + 1, gene.rank + 1]])}h0` : ""))
      .join("");
  return chart.render(
    "Each pair's place in the best list, against its rank in the plain savings list",
    svg`<polyline class="curve faint" points=${chart.points([1, head.length].map((place) => [place, place]))} />
      <path class="specks" d=${dots(false)} /><path class="specks lit" d=${dots(true)} />`,
  );
}

export function population(app: App, state: Population) {
  const { costs } = state;
  const rank = Math.min(app.rank, costs.length - 1);
  return html`<section>
      <h2>Population</h2>
      ${spreadChart(state.history, state.generation)}
      <div class="row">
        <label class="field">Rank ${numberInput({ label: "Rank", value: rank + 1, min: 1, max: costs.length, step: 1, set: (place) => app.set({ rank: place - 1 }) })}</label>
        <button class="grow" title="It costs ${number(costs[rank] ?? 0)}" @click=${() => app.session.player.replay({ type: "individual", rank })}>Replay this individual</button>
      </div>
    </section>
    <section>
      <h2>Head of the best list</h2>
      ${headChart(state)}
      <p class="quiet">Large dots are the pairs that merged. Plain savings would follow the dashed line.</p>
    </section>`;
}
