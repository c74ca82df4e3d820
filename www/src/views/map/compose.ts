/** Builds the picture from the bottom up: a solver's layers, the solution, the step's marks, nodes, text. */

import type { Palette } from "../../controls/palette.js";
import type { Box } from "../kind.js";
import { candidateEdges, markedEdges, solutionEdges } from "./edges.js";
import { labelShapes } from "./labels.js";
import { layerShapes } from "./layers.js";
import { nodeShapes, nodeSizes } from "./nodes.js";
import { arrows, missingEdges, network } from "./roads.js";
import { scaleBarBox } from "./scale-bar.js";
import { clamp, type Look, type Scene, type Style } from "./scene.js";
import { extentsOf, type Projection, type Shape } from "./shapes.js";
import { tints } from "./tints.js";

/** `width` and `height` are those of the whole picture, in pixels, of which a zoomed map shows a part. Buttons lie over `covered`. */
export function lookAt(
  { loaded, frame }: Scene,
  palette: Palette,
  { scale }: Projection,
  width: number,
  height: number,
  covered: readonly Box[] = [],
): Look {
  const [xs, ys] = extentsOf(frame ?? loaded.positions);
  const bounds = { x: scale * xs.middle - width / 2, y: -scale * ys.middle - height / 2, width, height };
  const reserved = [...covered, ...(loaded.globe ? [scaleBarBox(height)] : [])];
  return {
    palette,
    scale,
    bounds,
    reserved: reserved.map((box) => ({ ...box, x: bounds.x + box.x, y: bounds.y + box.y })),
    spacing: (0.85 * Math.min(width, height)) / Math.sqrt(loaded.info.nodes),
    progress: 1,
  };
}

export function compose(scene: Scene, look: Look): Shape[] {
  const { drawing } = scene;
  const groupTints = drawing ? tints(scene, drawing, look.palette.tints.length) : [];
  // A negative index would be looked up as a name, which is many times slower.
  const colours = groupTints.map((tint) => (tint < 0 ? undefined : look.palette.tints[tint]));
  const share = nodeSizes(scene);
  const size = Math.min(look.spacing / 4, clamp(look.spacing / 11, 1.1, 8));
  const [{ window, scale }, { positions }] = [look, scene.loaded];
  const style: Style = {
    ...look,
    width: clamp(look.spacing / 26, 1, 3),
    radius: (node) => size * share(node),
    beyond(node) {
      if (!window) return 0;
      const x = scale * (positions[2 * node] ?? 0) - window.x;
      const y = -scale * (positions[2 * node + 1] ?? 0) - window.y;
      return +(x < 0) | (+(x > window.width) << 1) | (+(y < 0) << 2) | (+(y > window.height) << 3);
    },
    colour: (group) => (group < 0 ? undefined : colours[group]),
  };
  return [
    ...(scene.marks?.underlay?.(style) ?? []),
    ...scene.layers.flatMap((layer) => layerShapes(layer, look.palette, style.width)),
    ...network(scene, style),
    ...compass(scene, style),
    ...(drawing ? [solutionEdges, missingEdges, arrows].flatMap((shapes) => shapes(scene, drawing, style)) : []),
    ...candidateEdges(scene, style),
    ...markedEdges(scene, style),
    ...nodeShapes(scene, style),
    ...labelShapes(scene, style),
  ];
}

/** The centre of gravity, and the circle within which orientation is ignored. */
function compass({ drawing, circle }: Scene, { palette }: Style): Shape[] {
  return drawing?.centre
    ? [{ type: "compass", centre: drawing.centre, radius: circle ?? 0, colour: palette.muted }]
    : [];
}
