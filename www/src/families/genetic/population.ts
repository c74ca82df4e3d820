/** The master-slave GA: its spread of costs, its best list, and a way to replay any member. */

import { html, svg } from "lit";
import { Chart } from "../../controls/chart.js";
import { numberInput } from "../../controls/fields.js";
import type { PanelHost } from "../../explain/family.js";
import { spreadChart } from "../../explain/spread.js";
import { number } from "../../text/format.js";
import type { Population } from "../../wasm/branchline.js";

/** The member to replay. */
class MemberChoice {
  rank = 0;
}

function headChart({ head }: Population) {
  const highest = Math.max(head.length, ...head.map(({ rank }) => rank + 1));
  const chart = new Chart(
    { name: "place in this list", range: [1, head.length], isWhole: true },
    { name: "savings rank", range: [1, highest], isWhole: true },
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

export function population(host: PanelHost, state: Population) {
  const { costs } = state;
  const choice = host.stateOf(MemberChoice);
  const choose = (place: number) => {
    choice.rank = place - 1;
    host.session.changed();
  };
  const rank = Math.min(choice.rank, costs.length - 1);
  return html`<section>
      <h2><span>${host.gloss()("Population")}</span></h2>
      ${spreadChart(state.history, state.generation)}
      <div class="row">
        <label class="field">Rank ${numberInput({ label: "Rank", value: rank + 1, min: 1, max: costs.length, step: 1, set: choose })}</label>
        <button class="grow" title="It costs ${number(costs[rank] ?? 0)}" @click=${() => host.session.player.replay({ type: "individual", rank })}>Replay this individual</button>
      </div>
    </section>
    <section>
      <h2><span>${host.gloss()("Head of the best list")}</span></h2>
      ${headChart(state)}
      <p class="quiet">${host.gloss()("Large dots are the pairs that merged. Plain savings would follow the dashed line.")}</p>
    </section>`;
}
