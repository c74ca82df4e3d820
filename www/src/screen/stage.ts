/** The middle: the step's views, with their key and the cost below and any notices over them. */

import { html, nothing } from "lit";
import { shownViews } from "../app/shown.js";
import { placeOf } from "../engine/frame.js";
import type { Explanation } from "../explain/explanation.js";
import { detourSubject } from "../families/index.js";
import { count, gap, number, percent } from "../text/format.js";
import { duration } from "../text/time.js";
import { mainMap, type View, type ViewOf } from "../views/index.js";
import { ROLES } from "../views/map/layers.js";
import { marksLegend } from "../views/map/marks.js";
import { writtenDemands } from "../views/map/numbers.js";
import { missingIn } from "../views/map/roads.js";
import { trail } from "./trail.js";
import "../views/element.js";
import type { App } from "../app/app.js";
import { iconButton } from "../controls/icons.js";
import { noticeCard } from "../controls/notice.js";
import { lessonCard } from "../dialogs/lessons.js";
import type { Session } from "../state/session.js";
import { legStride, type Scene, type Target } from "../views/map/scene.js";
import type { Drawing, Frame } from "../wasm/branchline.js";
import { mapKey } from "./introduction.js";
import type { Level } from "./layout.js";
import { pictureLegend, pictureScore } from "./picture-readout.js";
import { boundLines, yardstickOf } from "./quality.js";

/** Faster than this, a step is gone before its marks have grown. */
const ANIMATED_STEPS_A_SECOND = 7;
const CHANGE_MILLISECONDS = 380;

export function stage(app: App, explanation: Explanation | undefined, level: Level) {
  const { session, mode } = app;
  const { player } = session;
  const views = shownViews(app, explanation);
  const scene = mainMap(views);
  const costs =
    mode && "cost" in mode
      ? { cost: mode.cost, current: null, evaluations: Number(mode.isFeasible ?? true) }
      : player.snapshot?.frame;
  const readout =
    mode?.readout?.() ??
    (scene?.drawing && costs?.cost !== undefined
      ? score(session, scene, scene.drawing, { ...costs, cost: costs.cost })
      : pictureScore(session));
  const rate = player.playing ? player.pace * player.speed : 0;
  const milliseconds = rate > ANIMATED_STEPS_A_SECOND ? 0 : Math.min(CHANGE_MILLISECONDS, 700 / rate);
  const pointed = (target?: Target) => point(app, scene, target);
  const interaction = { milliseconds, ownsWheel: app.ownsTab, tool: mode?.tool, pointed };
  const holder = player.snapshot ? placeOf(player.snapshot.frame).slice(0, -1) : [];
  const sequence = [session.study?.loaded.info.fingerprint, session.solver?.id, mode?.name, holder].join();
  // Even a bare picture must be stoppable if it moves.
  const halt = iconButton(player.isBusy ? "pause" : "play", player.isBusy ? "Pause" : "Play", () =>
    player.isBusy ? player.pause() : player.play(),
  );
  return html`<section class="stage" aria-label=${session.problem?.page.picture ? "Picture" : "Map"}>
    ${lessonCard(app)} ${trail(app, level !== "picture")}
    ${captions(app, scene ? mapLegend(app, scene, views) : pictureLegend(session))}
    <div class="board ${views.length > 1 || player.snapshot?.frame.inside ? "several" : ""}">
      <branchline-views .views=${views} .interaction=${interaction} .sequence=${sequence}></branchline-views>
      ${views.length || session.notices.length ? nothing : html`<p class="loading">Loading…</p>`}
      <div class="foot">${scene && level === "all" ? mapKey(scene) : nothing}<div class="score">${readout}</div></div>
      ${level === "picture" && (player.playing || player.loop) ? html`<span class="halt">${halt}</span>` : nothing}
      <div class="notices">${detourCard(session)}${session.notices.map((notice) => noticeCard(notice, () => session.dismiss(notice), !app.isLocked))}</div>
    </div>
  </section>`;
}

/** A node matters only where a timetable shows it too. */
function point(app: App, scene?: Scene, target?: Target): void {
  const pointedEdge = target && "edge" in target ? target.edge : undefined;
  const pointedNode = target && "node" in target && scene?.drawing?.schedule.length ? target.node : undefined;
  if (pointedEdge !== app.pointedEdge || pointedNode !== app.pointedNode) app.set({ pointedEdge, pointedNode });
}

/** The longest caption of each run so far. It keeps its room, so that the map does not jump from step to step. */
const longestCaptions = new WeakMap<object, string>();

function captions(app: App, text = "") {
  const { player, study } = app.session;
  if (!study) return nothing;
  const run = player.opened.length > 0 ? player.opened : study.options;
  const held = longestCaptions.get(run) ?? "";
  const longest = text.length > held.length ? text : held;
  if (Boolean(player.snapshot?.frame.inside) === player.opened.length > 0) longestCaptions.set(run, longest);
  return longest ? html`<p class="captions" data-room=${longest}><span>${app.gloss()(text)}</span></p>` : nothing;
}

function mapLegend(app: App, scene: Scene, views: readonly View[]): string {
  const { loaded, drawing, problem } = scene;
  const isInside = Boolean(app.session.player.snapshot?.frame.inside);
  const maps = views.filter((view) => view.type === "map");
  const roles = new Set(maps.flatMap(({ layers }) => layers.map(({ role }) => role)));
  const lines = [
    drawing?.legend,
    legStride(scene) > 1 && `Only some edges to the ${problem.words.depot} are drawn, until you zoom in on their ends.`,
    maps.some(writtenDemands) && "In brackets: the demand.",
    ...(isInside ? marksLegend(maps.map(({ marks }) => marks)) : []),
    ...Array.from(roles, (role) => ROLES[role]?.legend),
    drawing &&
      missingIn(loaded.document, drawing).length > 0 &&
      "Thin red dashes mark an edge that does not exist, so this is no solution.",
    loaded.document.laidOut && "The file has no coordinates, so lengths on screen are not costs.",
    !loaded.document.x &&
      "Layout by multidimensional scaling: the file has distances only, so lengths on screen are approximate.",
  ];
  return lines.filter(Boolean).join(" ");
}

function score(
  session: Session,
  { loaded, problem, caption, cost: captioned }: ViewOf<"map">,
  drawing: Drawing,
  { cost, current, evaluations }: Pick<Frame, "cost" | "current" | "evaluations">,
) {
  const { info } = loaded;
  const best = info.bestKnown;
  const groups = drawing.sizes.length;
  const yardstick = yardstickOf(session);
  // What is not yet a solution may well be cheaper than any that is.
  const isComparable = Number.isFinite(cost) && (evaluations > 0 || cost > (yardstick?.cost ?? 0));
  if (evaluations === 0 && cost === 0 && session.solver?.effort.type !== "construction" && !drawing.edges.length)
    return html`<div>no solution yet</div>`;
  const isBest = evaluations > 0 && (current !== null || Boolean(session.player.snapshot?.frame.inside));
  // The figures that follow are the parts of what is on the map, and must not seem to be those of the best.
  const isInCaption = caption && typeof captioned === "number" && drawing.figures.length === 0;
  const bestWord = session.player.snapshot?.frame.inside ? `best after step ${number(session.player.runStep)}` : "best";
  return html`<div class="cost">${isBest ? bestWord : problem.costWord} <output aria-label="Cost" aria-live="off">${number(cost)}</output></div>
    ${current === null || number(current) === number(cost) || isInCaption ? nothing : html`<div>on the map ${number(current)}</div>`}
    ${Number.isFinite(cost) ? nothing : html`<div>${groups > (info.vehicles ?? groups) ? "too many vehicles" : "uses a missing edge"}</div>`}
    ${groups > 1 ? html`<div>${count(groups, problem.words.group)}${info.vehicles ? `, at most ${number(info.vehicles)} allowed` : ""}</div>` : nothing}
    ${drawing.figures.map(({ name, value }) => html`<div>${name} ${drawing.schedule.length ? duration(loaded.document, value) : number(value)}</div>`)}
    ${yardstick ? html`<div>${yardstick.name} ${number(yardstick.cost)} <b>${isComparable ? percent(gap(cost, yardstick.cost)) : ""}</b></div>` : nothing}
    ${isComparable && best?.routes && cost < best.cost ? html`<div>which holds for exactly ${best.routes} routes</div>` : nothing}
    ${boundLines(session, evaluations > 0 ? cost : undefined)}`;
}

function detourCard({ player }: Session) {
  const { detour, runSnapshot } = player;
  if (!detour) return nothing;
  const subject = detourSubject(detour, runSnapshot?.frame.panel);
  return html`<div class="notice detour"><b>${subject}</b><button @click=${() => player.takeDetour(null)}>Back to the search</button></div>`;
}
