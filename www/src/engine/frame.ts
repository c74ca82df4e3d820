/** Reads a frame. */

import type { Drawing, DrawnFrame } from "../wasm/branchline.js";

/** The solution that the frame is about. */
export function mainDrawing(frame: DrawnFrame | undefined): Drawing | undefined {
  return frame?.views.find(({ main }) => main)?.drawing;
}

/** The run's step, then the number at each depth within it. */
export type Place = readonly number[];

export function placeOf({ step, inside }: DrawnFrame): Place {
  return [step, ...(inside?.path ?? [])];
}
