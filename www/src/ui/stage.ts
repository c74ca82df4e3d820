/** The middle: the map, with the cost and any notices over it. */

import { html, nothing } from "lit";
import type { Explanation } from "../explain/explanation.js";
import { vectorText } from "../explain/search.js";
import { count, gap, number, percent } from "../format.js";
import { ROLES } from "../map/layers.js";
import "../map/map-view.js";
import { lessonCard } from "../lessons/views.js";
import { endsOf, type Scene, sceneAt, type Target } from "../map/scene.js";
import { yardstickOf } from "../panels/solution.js";
import type { Session } from "../state/session.js";
import type { Drawing, Frame } from "../wasm/branchline.js";
import type { App } from "./app.js";
import { iconButton } from "./icons.js";
import type { Level } from "./layout.js";
import { noticeCard } from "./notice.js";

/** Faster than this, a step is gone before its marks have grown. */
const ANIMATED_STEPS_A_SECOND = 7;

export function sceneOf(app: App, explanation?: Explanation): Scene | undefined {
  const { study, problem, player } = app.session;
  if (!study || !problem) return undefined;
  const { loaded } = study;
  const frame = player.view?.frame;
  const bound =
    app.showsBound && loaded.relaxation ? [{ role: "bound", edges: loaded.relaxation.edges, weights: [] }] : [];
  const watched = sceneAt(loaded, problem.words, frame, explanation?.marks);
  const scene = app.mode?.scene(watched) ?? watched;
  const intercosts = scene.drawing && problem.id === "qmst" ? intercostsOf(app, scene.drawing) : undefined;
  return {
    ...scene,
    layers: [...bound, ...scene.layers, ...(intercosts ? [intercosts.layer] : [])],
    remark: intercosts?.remark,
    marks: app.pointedNode === undefined ? scene.marks : { ...scene.marks, nodes: [app.pointedNode] },
  };
}

/** What the edge under the pointer costs with each other edge. */
function intercostsOf({ session, lookups, pointedEdge: edge }: App, drawing: Drawing) {
  if (edge === undefined) return undefined;
  const costs = lookups.intercosts.exact([drawing, edge], () => session.client.call("intercosts", drawing.edges, edge));
  if (!costs) return undefined;
  const most = Math.max(...costs);
  const layer = {
    role: "intercost",
    edges: Array.from(costs, (_, other) => endsOf(drawing, other)),
    weights: Array.from(costs, (cost) => cost / most),
  };
  return {
    layer,
    remark: `intercosts ${number(costs.reduce((sum, cost) => sum + cost, 0))} in all, shown in red; the widest is ${number(most)}`,
  };
}

export function stage(app: App, explanation: Explanation | undefined, level: Level) {
  const { session, mode } = app;
  const { player } = session;
  const scene = sceneOf(app, explanation);
  const costs =
    mode && "cost" in mode
      ? { cost: mode.cost, current: null, evaluations: Number(mode.isFeasible ?? true) }
      : player.view?.frame;
  const animates = !player.playing || player.pace * player.speed <= ANIMATED_STEPS_A_SECOND;
  // Even a bare picture must be stoppable if it moves.
  const halt = iconButton(player.isBusy ? "pause" : "play", player.isBusy ? "Pause" : "Play", () =>
    player.isBusy ? player.pause() : player.play(),
  );
  return html`<section class="stage" aria-label="Map">
    ${lessonCard(app)}
    ${scene ? captions(scene, session.study?.options) : nothing}
    <div class="board">
      <branchline-map .scene=${scene} .ownsWheel=${app.ownsTab} .animates=${animates} .tool=${mode?.tool}
        .pointed=${(target?: Target) => point(app, target)}></branchline-map>
      ${scene || session.notices.length ? nothing : html`<p class="loading">Loading…</p>`}
      ${scene?.drawing && costs?.cost !== undefined ? score(session, scene, scene.drawing, { ...costs, cost: costs.cost }) : nothing}
      ${level === "picture" && (player.playing || player.loop) ? html`<span class="halt">${halt}</span>` : nothing}
      <div class="notices">${detourCard(session)}${session.notices.map((notice) => noticeCard(notice, () => session.dismiss(notice)))}</div>
    </div>
  </section>`;
}

/** A node matters only where a timetable shows it too. */
function point(app: App, target?: Target): void {
  const pointedEdge = target && "edge" in target ? target.edge : undefined;
  const pointedNode = target && "node" in target && app.session.problem?.id === "vrptw" ? target.node : undefined;
  if (pointedEdge !== app.pointedEdge || pointedNode !== app.pointedNode) app.set({ pointedEdge, pointedNode });
}

/** The longest caption of each run so far. It keeps its room, so that the map does not jump from step to step. */
const longestCaptions = new WeakMap<object, string>();

function captions({ loaded, layers, drawing }: Scene, run: object = loaded) {
  const lines = [
    drawing?.legend,
    ...layers.map(({ role }) => ROLES[role]?.legend),
    loaded.document.laidOut && "The file has no coordinates, so lengths on screen are not costs.",
    !loaded.document.x &&
      "Layout by multidimensional scaling: the file has distances only, so lengths on screen are approximate.",
  ];
  const [text, held] = [lines.filter(Boolean).join(" "), longestCaptions.get(run) ?? ""];
  const longest = text.length > held.length ? text : held;
  longestCaptions.set(run, longest);
  return longest ? html`<p class="captions" data-room=${longest}><span>${text}</span></p>` : nothing;
}

function score(
  session: Session,
  { loaded, words }: Scene,
  drawing: Drawing,
  { cost, current, evaluations }: Pick<Frame, "cost" | "current" | "evaluations">,
) {
  const { info, relaxation } = loaded;
  const best = info.bestKnown;
  const groups = drawing.sizes.length;
  const yardstick = yardstickOf(session);
  // What is not yet a solution may well be cheaper than any that is.
  const isComparable = evaluations > 0 || cost > (yardstick?.cost ?? 0);
  return html`<div class="score">
    ${current === null || current === cost ? nothing : html`<div>on the map ${number(current)}</div>`}
    <div class="cost">${current === null || evaluations === 0 ? "cost" : "best"} <output aria-label="Cost" aria-live="off">${number(cost)}</output></div>
    ${groups > 1 ? html`<div>${count(groups, words.group)}</div>` : nothing}
    ${drawing.figures.map(({ name, value }) => html`<div>${name} ${number(value)}</div>`)}
    ${yardstick ? html`<div>${yardstick.name} ${number(yardstick.cost)} <b>${isComparable ? percent(gap(cost, yardstick.cost)) : ""}</b></div>` : nothing}
    ${isComparable && best?.routes && cost < best.cost ? html`<div>which holds for exactly ${best.routes} routes</div>` : nothing}
    ${relaxation ? html`<div title="The ${relaxation.name}: no solution costs less">lower bound ${number(relaxation.cost)}</div>` : nothing}
  </div>`;
}

function detourCard({ player }: Session) {
  const { detour, runView } = player;
  if (!detour) return nothing;
  const state = runView?.frame.panel;
  const subject =
    detour.type === "vector"
      ? vectorText(state?.type === "landscape" ? state.symbols : [], detour.vector)
      : `The list at rank ${detour.rank + 1}`;
  return html`<div class="notice detour"><b>${subject}</b><button @click=${() => player.takeDetour(null)}>Back to the search</button></div>`;
}
