/** A round distance on the globe, as a bar. It is true from west to east in the middle of the picture. */

import type { Sheet } from "../../controls/canvas-element.js";
import { FONT } from "../../controls/palette.js";
import { KILOMETRES_A_DEGREE } from "../../state/globe.js";
import { number } from "../../text/format.js";
import type { Globe } from "../../wasm/branchline.js";
import type { Box } from "../kind.js";
import type { Projection } from "./shapes.js";

const LONGEST = 110;
/** Beside the zoom buttons. */
const LEFT = 54;
const BOTTOM = 16;
const TEXT_SIZE = 11;

/** The most room that it takes. */
export function scaleBarBox(height: number): Box {
  return { x: LEFT, y: height - BOTTOM - 5 - TEXT_SIZE, width: LONGEST, height: TEXT_SIZE + 6 };
}

function scaleBar({ narrowing }: Globe, at: Projection, height: number) {
  const latitude = Math.min(85, Math.abs(at.invert([0, height / 2])[1]));
  const kilometresAPixel = (KILOMETRES_A_DEGREE * Math.cos((latitude * Math.PI) / 180)) / (narrowing * at.scale);
  const most = LONGEST * kilometresAPixel;
  const power = 10 ** Math.floor(Math.log10(most));
  const kilometres = power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
  return {
    path: `M${LEFT} ${height - BOTTOM - 5}v5h${(kilometres / kilometresAPixel).toFixed(1)}v-5`,
    text: kilometres < 1 ? `${number(1000 * kilometres)} m` : `${number(kilometres)} km`,
    x: LEFT + 5,
    y: height - BOTTOM - 5,
  };
}

export function paintScaleBar(globe: Globe, at: Projection, { context, palette, height }: Sheet): void {
  const { path, text, x, y } = scaleBar(globe, at, height);
  context.save();
  Object.assign(context, { strokeStyle: palette.ink, fillStyle: palette.ink, font: `${TEXT_SIZE}px ${FONT}` });
  context.stroke(new Path2D(path));
  context.fillText(text, x, y);
  context.restore();
}

export function scaleBarSvg(globe: Globe, at: Projection, { palette, height }: Omit<Sheet, "context">): string {
  const { path, text, x, y } = scaleBar(globe, at, height);
  return `<g class="scale"><path d="${path}" stroke="${palette.ink}"/><text x="${x}" y="${y}" text-anchor="start" font-size="${TEXT_SIZE}" fill="${palette.ink}">${text}</text></g>`;
}
