/** The gallery's pictures of the problems without a map. */

import { html, svg } from "lit";
import { tintOf } from "../controls/palette.js";

/** From −100 to 100. A tint of −1 is grey. */
type Stroke = [path: string, tint: number, width: number];

/** By the name of the problem's picture. */
const EMBLEMS: Record<string, Stroke[]> = {
  threads: [
    ["M-90 -70H90M-90 0H90M-90 70H90", -1, 4],
    ["M-80 -70L-55 0L-80 70", 0, 9],
    ["M-25 -70L-20 0L-5 70", 1, 9],
    ["M15 -70L45 0L30 70", 2, 9],
    ["M80 -70L80 0L65 70", 3, 9],
  ],
};

export function emblem(picture: string) {
  const stroke = ([path, tint, width]: Stroke) =>
    svg`<path d=${path} stroke=${tintOf(tint)} .style=${`stroke-width:${width}px;vector-effect:none`} />`;
  return html`<svg viewBox="-108 -108 216 216" aria-hidden="true">${EMBLEMS[picture]?.map(stroke)}</svg>`;
}
