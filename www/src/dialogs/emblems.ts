/** The gallery's pictures of the problems without a map. */

import { html, svg } from "lit";
import { tintOf } from "../controls/palette.js";

/** From −100 to 100. A tint of −1 is grey. */
type Stroke = [path: string, tint: number, width: number];

/** By the name of the problem's picture. */
const EMBLEMS: Record<string, Stroke[]> = {
  front: [
    ["M-90 -90V90H90", -1, 4],
    ["M-68 -85V-40H-42V5H-5V42H40V68H85", 0, 7],
    ["M-68 -40h0.1M-42 5h0.1M-5 42h0.1M40 68h0.1", 4, 24],
    ["M-25 -45L5 -75M0 -5L65 -70M30 20L85 -35M65 40L85 20", 5, 4],
  ],
  project: [
    ["M-84 -80H-40M22 -20H84", 0, 18],
    ["M-18 -50H30", 1, 18],
    ["M-84 -20H-6", 2, 18],
    ["M-20 10H50", 3, 18],
    ["M-92 92V48H-30V62H10V40H58V72H92V92z", -1, 4],
  ],
  shop: [
    ["M-86 -55H-72M-56 0H-30M-14 55H-2", 0, 24],
    ["M-42 -55H-16M0 0H10M28 55H42", 1, 24],
    ["M14 -55H26M42 0H56M72 55H88", 2, 24],
  ],
  timetable: [
    ["M-95 0H95M-95 -90V90", -1, 4],
    ["M-72 -66H-28M22 -66H72M-48 30H0", 2, 20],
    ["M-50 -30H0M30 66H78", 0, 20],
    ["M32 -30H60M-72 66H-20M34 30H72", 4, 20],
  ],
  grid: [
    ["M-90 -90H90V90H-90zM-30 -90V90M30 -90V90M-90 -30H90M-90 30H90", -1, 4],
    ["M-68 -68L-57 -77V-43M47 43H73L56 77", 0, 7],
    ["M6 17V-17L-14 7H14", 4, 7],
  ],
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
  return html`<svg viewBox="-108 -108 216 216" fill="none" stroke-linejoin="round" aria-hidden="true">${EMBLEMS[picture]?.map(stroke)}</svg>`;
}
