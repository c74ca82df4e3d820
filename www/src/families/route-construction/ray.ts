/** The sweep's ray, and the sector that it has passed over for one route. */

import type { Style } from "../../views/map/scene.js";
import type { Shape, Wedge } from "../../views/map/shapes.js";
import type { SweepRay } from "../../wasm/branchline.js";

/** A wedge counts in turns, clockwise from the north. */
function turn(degrees: number): number {
  return (90 - degrees) / 360;
}

/** `route` counts from 1. */
export function rayShapes({ sector, from, to }: SweepRay, depot: number, route: number) {
  return ({ palette, bounds, progress, colour }: Style): Shape[] => {
    const [first, now] = [turn(sector), turn(from + progress * (to - from))];
    const tint = colour(route - 1) ?? palette.muted;
    const wedge = { type: "wedge", node: depot, radius: Math.hypot(bounds.width, bounds.height) } as const;
    const swept: Wedge["turns"] = [Math.min(first, now), Math.max(first, now)];
    return [
      { ...wedge, turns: swept, fill: tint, stroke: tint, alpha: 0.12 },
      { ...wedge, turns: [now, now], fill: palette.ink, stroke: palette.ink },
    ];
  };
}
