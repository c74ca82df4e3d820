/** The views that a frame holds. */

import type { Drawing, DrawnFrame, Layer } from "../wasm/branchline.js";

export interface FrameView {
  type: "map";
  role: string;
  cost: number | null;
  main: boolean;
  drawing: Drawing;
  layers: Layer[];
  circle: number | null;
}

export function frameViews({ drawing, layers, circle }: DrawnFrame): FrameView[] {
  return [{ type: "map", role: "", cost: null, main: true, drawing, layers, circle }];
}

/** The solution that the frame is about. */
export function mainDrawing(frame: DrawnFrame | undefined): Drawing | undefined {
  return frame && frameViews(frame).find(({ main }) => main)?.drawing;
}
