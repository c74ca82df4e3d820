/** The items that are out of the schedule, in a row above it. */

import { number } from "../../text/format.js";
import { type Pen, SMALL_SIZE } from "../diagram/pen.js";
import { clipped, textWidth } from "../measure.js";
import type { Tray } from "./gantt.js";

export const TRAY_HEIGHT = 30;
const ROOM_FOR_REST = 30;

/** An item is as long as it will be in the chart, if its name allows. */
export function drawTray({ heading, items }: Tray, pen: Pen, width: number, scale: number): void {
  const { muted, tints } = pen.palette;
  const quiet = { anchor: "start", size: SMALL_SIZE, colour: muted } as const;
  if (items.length > 0) pen.text(heading, 0, 12, quiet);
  let x = textWidth(heading, SMALL_SIZE) + 8;
  for (const [index, { item, label, length }] of items.entries()) {
    const text = clipped(label, 90, SMALL_SIZE);
    const box = {
      x,
      y: 2,
      height: 20,
      width: Math.max(textWidth(text, SMALL_SIZE) + 12, Math.min(length * scale, width / 6)),
    };
    if (x + box.width > width - ROOM_FOR_REST) {
      pen.text(`+${number(items.length - index)}`, x, 12, quiet);
      return;
    }
    const tint = tints[item % tints.length];
    pen.box(box, { fill: tint, alpha: 0.25, stroke: tint, width: 1.5, dash: [4, 3] });
    pen.text(text, x + box.width / 2, 12, { size: SMALL_SIZE });
    pen.tip(box, label, heading);
    pen.node(box, item);
    x += box.width + 6;
  }
}
