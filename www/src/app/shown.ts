/** What is on screen now: the step in words, and its views as the mode and the pointer change them. */

import type { Explanation } from "../explain/explanation.js";
import { stepViews } from "../explain/views.js";
import { explain, FAMILIES } from "../families/index.js";
import { mainMap, type View } from "../views/index.js";
import type { Scene } from "../views/map/scene.js";
import type { App } from "./app.js";

export function shownExplanation({ session: { study, problem, player } }: App): Explanation | undefined {
  return study && problem && player.snapshot && explain(player.snapshot.frame, study.loaded.document, problem.words);
}

export function shownViews(app: App, explanation = shownExplanation(app)): View[] {
  const { study, problem, player } = app.session;
  if (!study || !problem) return [];
  const views = stepViews(study.loaded, problem, player.snapshot, explanation);
  const main = mainMap(views);
  if (!main) return app.mode?.pictures?.(views) ?? views;
  const own = app.mode?.scene(main);
  if (Array.isArray(own)) return own.map((view) => ({ ...view, ...decorated(app, view) }));
  if (own) return [{ ...decorated(app, own), type: "map", main: true, caption: "" }];
  return views.map((view) => (view === main ? { ...main, ...decorated(app, main) } : view));
}

function decorated(app: App, scene: Scene): Scene {
  const { relaxation } = scene.loaded;
  const bound = app.showsBound && relaxation ? [{ role: "bound", edges: relaxation.edges, weights: [] }] : [];
  const marks = app.pointedNode === undefined ? scene.marks : { ...scene.marks, nodes: [app.pointedNode] };
  const own: Scene = {
    ...scene,
    layers: [...bound, ...scene.layers],
    marks,
    tiles: app.showsTiles ? app.tileSource : undefined,
  };
  return FAMILIES.reduce((overlaid, family) => family.overlay?.(app, overlaid) ?? overlaid, own);
}

/** The families' panels about the solution on the main map. */
export function solutionPanels(app: App): unknown[] {
  const scene = mainMap(shownViews(app));
  return scene ? FAMILIES.map((family) => family.solutionPanel?.(app, scene)) : [];
}
