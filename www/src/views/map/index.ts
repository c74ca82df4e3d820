/** The map: an instance's nodes, with a solution and the marks of a step. */

import { html } from "lit";
import type { Sheet } from "../../controls/canvas-element.js";
import { label } from "../../text/format.js";
import type { ViewKind } from "../kind.js";
import { compose, lookAt } from "./compose.js";
import { describeMarks } from "./marks.js";
import "./element.js";
import { paint } from "./paint.js";
import { paintScaleBar, scaleBarSvg } from "./scale-bar.js";
import { clamp, type Scene } from "./scene.js";
import { extentsOf, Projection } from "./shapes.js";
import { svgOf } from "./svg.js";

function layOut(scene: Scene, { palette, width, height }: Omit<Sheet, "context">) {
  const at = Projection.fit(scene.loaded.positions, width, height);
  return { at, shapes: compose(scene, lookAt(scene, palette, at, width, height)) };
}

export const map: ViewKind<Scene> = {
  aspect({ loaded }) {
    const [xs, ys] = extentsOf(loaded.positions);
    // The labels need room on a narrow map too.
    return clamp(xs.span / ys.span || 1, 0.6, 1.7);
  },
  element: (scene, { label, milliseconds, ownsWheel, tool, pointed }) =>
    html`<branchline-map .scene=${scene} .label=${label} .ownsWheel=${ownsWheel} .milliseconds=${milliseconds} .tool=${tool} .pointed=${pointed}></branchline-map>`,
  paint(scene, sheet) {
    const { at, shapes } = layOut(scene, sheet);
    paint({ ...sheet, at }, shapes);
    if (scene.loaded.globe) paintScaleBar(scene.loaded.globe, at, sheet);
  },
  svg(scene, sheet) {
    const { at, shapes } = layOut(scene, sheet);
    const { globe } = scene.loaded;
    return [...shapes.map((shape) => svgOf(shape, at)), ...(globe ? [scaleBarSvg(globe, at, sheet)] : [])];
  },
  describe: ({ loaded: { info, document }, marks = {} }) =>
    [`Map of ${info.name}, with ${info.nodes} nodes.`, ...describeMarks(marks, (node) => label(document, node))].join(
      " ",
    ),
};
