/** Reads a frame. */

import type { Drawing, DrawnFrame } from "../wasm/branchline.js";

/** The solution that the frame is about, if the problem has a map. */
export function mainDrawing(frame: DrawnFrame | undefined): Drawing | undefined {
  const view = frame?.views.find(({ main }) => main);
  return view?.type === "map" ? view.drawing : undefined;
}

/** The run's step, then the number at each depth within it. */
export type Place = readonly number[];

export function placeOf({ step, inside }: DrawnFrame): Place {
  return [step, ...(inside?.path ?? [])];
}
