/** One cell of a strip, in the look of its role. */

import type { Palette } from "../../controls/palette.js";
import { type Pen, type Stroke, TEXT_SIZE } from "../diagram/pen.js";
import type { Box } from "../kind.js";
import { clipped } from "../measure.js";
import type { Cell } from "./strips.js";

export const DETAIL_SIZE = 10;

function strokeOf({ role, tint }: Cell, { ink, muted, faint, good, bad, tints }: Palette): Stroke {
  const own = tint === undefined ? undefined : tints[tint % tints.length];
  switch (role) {
    case "first":
      return { fill: tints[0], alpha: 0.2, stroke: tints[0] };
    case "second":
      return { fill: tints[1], alpha: 0.26, stroke: tints[1] };
    case "changed":
      return { fill: own ?? tints[3], alpha: 0.3, stroke: ink, width: 2.25 };
    case "good":
      return { fill: own ?? good, alpha: 0.2, stroke: good, width: 2 };
    case "bad":
      return { fill: bad, alpha: 0.08, stroke: bad };
    case "faded":
      return { stroke: faint, dash: [2, 3] };
    case undefined:
      return { fill: own ?? muted, alpha: own ? 0.26 : 0.08, stroke: own ?? faint };
  }
}

export function drawCell(pen: Pen, cell: Cell, box: Box): void {
  const { text, detail, role } = cell;
  const { ink, muted, bad } = pen.palette;
  const { x, y, width, height } = box;
  pen.box(box, strokeOf(cell, pen.palette), role === "second" ? 11 : 2);
  if (role === "bad") pen.path(`M${x + 2} ${y + height - 2}L${x + width - 2} ${y + 2}`, { stroke: bad, width: 0.75 });
  const bold = role === "changed" || role === "good";
  const colour = role === "faded" || role === "bad" ? muted : ink;
  const middle = x + width / 2;
  pen.text(clipped(text, width - 2, TEXT_SIZE, bold), middle, y + height / 2 - (detail ? 6 : 0), { bold, colour });
  if (detail)
    pen.text(clipped(detail, width - 2, DETAIL_SIZE), middle, y + height - 9, { size: DETAIL_SIZE, colour: muted });
}
