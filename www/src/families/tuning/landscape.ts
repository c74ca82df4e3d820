/** The cost over two parameters as a heat map, with the search moving across it. */

import { html, nothing, svg } from "lit";
import { Chart, extent } from "../../controls/chart.js";
import { inputOf } from "../../controls/fields.js";
import type { PanelHost } from "../../explain/family.js";
import { END } from "../../state/player.js";
import { number } from "../../text/format.js";
import { vectorText } from "../../text/vector.js";
import { clamp } from "../../views/map/scene.js";
import type { Landscape, RunOptions } from "../../wasm/branchline.js";
import { LandscapeSampler } from "./sampler.js";

type Vector = [number, number, number];

interface Cell {
  vector: Vector;
  cost: number;
}

/** Viridis, from the lowest cost to the highest. */
const HEAT = ["#fde725", "#5ec962", "#21918c", "#3b528b", "#440154"];

function heat(share: number): string {
  const place = clamp(share, 0, 0.999) * (HEAT.length - 1);
  const stop = Math.floor(place);
  return `color-mix(in oklab, ${HEAT[stop]}, ${HEAT[stop + 1]} ${Math.round(100 * (place - stop))}%)`;
}

function cellsOf({ ticks: [xs, ys, zs], costs }: Landscape, third: number): Cell[] {
  const size = xs.length * ys.length;
  const layer = Math.max(0, zs.indexOf(third));
  return costs.slice(layer * size, (layer + 1) * size).map((cost, index) => ({
    vector: [xs[index % xs.length] ?? 0, ys[Math.floor(index / xs.length)] ?? 0, zs[layer] ?? 0],
    cost,
  }));
}

/** A grid draws itself. Any other search gets one slice of a grid behind it. */
function backdrop(host: PanelHost, state: Landscape, third: number): Landscape | undefined {
  const { session } = host;
  if (state.ticks[0].length > 0 || !session.study) return state;
  const { formula } = session.study.options.params ?? {};
  const grid: RunOptions = {
    solver: "savings-grid",
    params: { dimensions: 2, third, ...(formula ? { formula } : {}) },
  };
  return host.stateOf(LandscapeSampler).slice(session.study.loaded.document, state.symbols.length > 1 ? grid : {});
}

export function landscape(host: PanelHost, state: Landscape) {
  const { player } = host.session;
  const { symbols, best, current, ticks } = state;
  const isGrid = ticks[0].length > 0;
  const isSweeping = state.costs.length < ticks[0].length * ticks[1].length * ticks[2].length;
  const followed =
    (isSweeping || state.walks.length || state.parents ? (state.walks.at(-1)?.[0] ?? current) : best)?.[2] ?? 0;
  const sampler = host.stateOf(LandscapeSampler);
  const chooseSlice = (event: Event) => {
    sampler.third = inputOf(event).valueAsNumber;
    host.session.changed();
  };
  const third = sampler.third ?? clamp(Math.round(10 * followed) / 10, 0, 2);
  const grid = backdrop(host, state, third);
  const cells = grid ? cellsOf(grid, third) : [];
  const chosen = player.detour?.type === "vector" ? player.detour.vector : undefined;
  const show = (vector: Vector) => player.takeDetour({ type: "vector", vector }, END);
  const move = (event: KeyboardEvent) => {
    const row = grid?.ticks[0].length ?? 0;
    const offset = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: row, ArrowDown: -row }[event.key];
    if (offset === undefined) return;
    event.preventDefault();
    const at = cells.findIndex(({ vector }) => String(vector) === String(chosen));
    const next = cells[at < 0 ? 0 : at + offset];
    if (next) show(next.vector);
  };
  const isBreeding = host.session.solver?.takesCompanions;
  const isFlat = symbols.length === 1 || (isGrid && ticks[1].length === 1);
  return html`<section>
    <h2><span>${host.gloss()("Parameter landscape")}</span>
      ${best && !isBreeding ? html`<button class="link" @click=${() => player.replay({ type: "vector", vector: best })}>Replay the best vector</button>` : nothing}
    </h2>
    <div tabindex="0" role="group" aria-label="Landscape; the arrow keys choose a cell" @keydown=${move}>
      ${isFlat ? bars(state, cells, chosen, show) : heatMap(state, cells, grid?.costs ?? [], chosen, show)}
    </div>
    ${
      symbols.length === 3 && (!isGrid || ticks[2].length > 1)
        ? html`<label class="row"><span class="reading">${symbols[2]} = ${third.toFixed(1)}</span>
          <input type="range" aria-label="Slice at ${symbols[2]}" min="0" max="2" step="0.1" .value=${String(third)}
            @input=${chooseSlice} /></label>`
        : nothing
    }
    <p class="quiet">${isFlat ? "Lower is cheaper" : "Brighter is cheaper"}${host.session.study?.options.companions?.length ? ", on the instance in view" : ""};
      ★ is ${host.gloss()(isBreeding ? "the queen" : "the best so far")}.${state.parents ? " The large dot is the child. Unless it has mutated, it lies in the box between its parents." : ""} Click to see a solution.</p>
    ${learntVectors(host, state)}
  </section>`;
}

function star(x: number, y: number) {
  return svg`<path class="star" transform="translate(${x} ${y})" d="M0-8l2.2 5.2 5.5 .4-4.2 3.6 1.3 5.5L0 3.8l-4.8 2.9 1.3-5.5-4.2-3.6 5.5-.4z" />`;
}

function tip({ symbols }: Landscape, { vector, cost }: Cell) {
  return svg`<title>${vectorText(symbols, vector)}: ${number(cost)}</title>`;
}

function heatMap(
  state: Landscape,
  cells: Cell[],
  costs: number[],
  chosen: Vector | undefined,
  show: (vector: Vector) => void,
) {
  const { symbols, points, walks, current, best, parents } = state;
  const reach = Math.max(2, Math.ceil(Math.max(...points.flatMap((point) => point.slice(0, 2)))));
  // A cube around a small parameter reaches below 0.
  const visited = [...points, ...walks.flat(), ...(current ? [current] : []), ...(best ? [best] : [])];
  const least = (axis: number) => Math.min(0, ...visited.map((point) => point[axis] ?? 0));
  const [x, y] = [0, 1].map((axis) => ({
    name: symbols[axis] ?? "",
    range: [least(axis) - 0.1, reach + 0.1] as const,
  }));
  if (!x || !y) return nothing;
  const chart = new Chart(x, y, 220);
  const box = ([x, y]: Vector, half: number) =>
    `M${chart.x(x - half)} ${chart.y(y - half)}H${chart.x(x + half)}V${chart.y(y + half)}H${chart.x(x - half)}z`;
  const span = ([x, y]: Vector, [toX, toY]: Vector) =>
    `M${chart.x(x)} ${chart.y(y)}H${chart.x(toX)}V${chart.y(toY)}H${chart.x(x)}z`;
  // The worst tenth would take most of the scale.
  const sorted = Float64Array.from(costs).sort();
  const [low = 0, high = 0] = [sorted[0], sorted[Math.floor(0.9 * sorted.length)]];
  const dot = ([x, y]: Vector, radius: number) =>
    svg`<circle class="member" cx=${chart.x(x)} cy=${chart.y(y)} r=${radius} />`;
  const centre = walks.at(-1)?.at(-1);
  return chart.render(
    `Cost by ${symbols[0]} and ${symbols[1]}`,
    svg`${cells.map(
      (
        cell,
      ) => svg`<path class="cell" d=${box(cell.vector, 0.052)} fill=${heat(Math.sqrt((cell.cost - low) / (high - low || 1)))}
        @click=${() => show(cell.vector)}>${tip(state, cell)}</path>`,
    )}
      ${walks.map((walk) => svg`<polyline class="walk" points=${chart.points(walk)} />`)}
      ${centre ? svg`<path class="walk" d=${box(centre, 0.1)} />` : nothing}
      ${parents ? svg`<path class="walk" d=${span(...parents)} />` : nothing}
      ${points.map((point) => dot(point, 3))} ${current ? dot(current, 4.5) : nothing}
      ${chosen ? svg`<path class="walk" d=${box(chosen, 0.06)} />` : nothing}
      ${best ? star(chart.x(best[0]), chart.y(best[1])) : nothing}`,
  );
}

function bars(state: Landscape, cells: Cell[], chosen: Vector | undefined, show: (vector: Vector) => void) {
  const { symbols, ticks, points, best } = state;
  const reach = Math.ceil(Math.max(ticks[0].at(-1) ?? 3, ...points.map(([x]) => x)));
  const [low, high] = extent(cells.map(({ cost }) => cost));
  const floor = low - 0.2 * (high - low || 1);
  const chart = new Chart(
    { name: symbols[0] ?? "", range: [-0.1, reach + 0.1] },
    { name: "cost", range: [floor, high] },
    150,
  );
  const bar = (cell: Cell) => {
    const [x] = cell.vector;
    return svg`<path class="cell bar ${String(cell.vector) === String(chosen) ? "lit" : ""}" @click=${() => show(cell.vector)}
      d="M${chart.x(x - 0.042)} ${chart.bottom}V${chart.y(cell.cost)}H${chart.x(x + 0.042)}V${chart.bottom}z">${tip(state, cell)}</path>`;
  };
  return chart.render(
    `Cost by ${symbols[0]}`,
    svg`${cells.map(bar)} ${points.map(([x]) => svg`<circle class="member" cx=${chart.x(x)} cy=${chart.bottom} r="3" />`)}
      ${best ? star(chart.x(best[0]), chart.y(low) - 10) : nothing}`,
  );
}

function learntVectors({ session }: PanelHost, { learnt, symbols }: Landscape) {
  if (learnt.length === 0) return nothing;
  const { formula } = session.study?.options.params ?? {};
  const vectors = learnt.map(({ vector }) => vector.join(",")).join(";");
  const figures = (values: readonly number[]) =>
    values.map((value) => html`<td class="figure">${value.toFixed(4)}</td>`);
  return html`<table class="list" aria-label="Learnt vectors">
      <thead><tr>${[...symbols, "Fitness"].map((name) => html`<th class="figure">${name}</th>`)}</tr></thead>
      <tbody>${learnt.map(({ vector, fitness }) => html`<tr>${figures([...vector, fitness])}</tr>`)}</tbody>
    </table>
    <button @click=${() => session.chooseSolver("savings-tuned", { vectors, ...(formula ? { formula } : {}) })}>Use these in tuned savings</button>`;
}
