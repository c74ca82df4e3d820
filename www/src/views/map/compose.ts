/** Builds the picture from the bottom up: a solver's layers, the solution, the step's marks, nodes, text. */

import type { Palette } from "../../controls/palette.js";
import { candidateEdges, markedEdges, solutionEdges } from "./edges.js";
import { labelShapes } from "./labels.js";
import { layerShapes } from "./layers.js";
import { nodeShapes, nodeSizes } from "./nodes.js";
import { clamp, type Look, type Scene, type Style } from "./scene.js";
import type { Projection, Shape } from "./shapes.js";
import { tints } from "./tints.js";

/** `side` is the shorter side of the whole picture, in pixels. */
export function lookAt({ loaded }: Scene, palette: Palette, { scale }: Projection, side: number): Look {
  return { palette, scale, spacing: (0.85 * side) / Math.sqrt(loaded.info.nodes), progress: 1 };
}

export function compose(scene: Scene, look: Look): Shape[] {
  const { drawing } = scene;
  const groupTints = drawing ? tints(scene, drawing, look.palette.tints.length) : [];
  const share = nodeSizes(scene);
  const size = clamp(look.spacing / 11, 1.1, 8);
  const style: Style = {
    ...look,
    width: clamp(look.spacing / 26, 1, 3),
    radius: (node) => size * share(node),
    colour: (group) => look.palette.tints[groupTints[group] ?? -1],
  };
  return [
    ...scene.layers.flatMap((layer) => layerShapes(layer, look.palette, style.width)),
    ...compass(scene, style),
    ...(drawing ? solutionEdges(scene, drawing, style) : []),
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
