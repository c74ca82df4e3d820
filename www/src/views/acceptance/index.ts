/** The Metropolis rule: the curve exp(−Δ/T), with one move's Δ and its random draw as a point below or above it. */

import { number, signed } from "../../text/format.js";
import { diagramKind } from "../diagram/kind.js";
import { type Pen, SMALL_SIZE, TEXT_SIZE } from "../diagram/pen.js";
import { textWidth } from "../measure.js";

export interface Acceptance {
  /** Δ, by which the move raises the cost. */
  change: number;
  temperature: number;
  /** The random number from 0 to 1, if one was drawn. */
  draw?: number | null | undefined;
  isAccepted: boolean;
}

const PLOT = { left: 26, top: 24, bottom: 124 };
const HEIGHT = 164;
const CURVE_POINTS = 80;

function chanceOf(change: number, temperature: number): number {
  return change <= 0 ? 1 : Math.exp(-change / temperature);
}

function verdictText({ change, temperature, draw, isAccepted }: Acceptance): string {
  const verdict = isAccepted ? "accepted" : "rejected";
  if (change <= 0) return `Δ = ${signed(change)} is no worse: ${verdict}`;
  const chance = chanceOf(change, temperature);
  const figure = chance < 0.0005 ? "almost 0" : number(chance);
  if (typeof draw !== "number") return `the chance was ${figure}: ${verdict}`;
  return `draw ${number(draw)} ${draw < chance ? "<" : ">"} chance ${figure}: ${verdict}`;
}

function draw(acceptance: Acceptance, pen: Pen, width: number): void {
  const { change, temperature, draw, isAccepted } = acceptance;
  const { ink, muted, faint, good, bad, paper } = pen.palette;
  const { left, top, bottom } = PLOT;
  const small = { size: SMALL_SIZE, colour: muted };
  const high = Math.max(4 * temperature, 1.2 * Math.abs(change)) || 1;
  const low = Math.min(-0.14 * high, 1.2 * change);
  const x = (value: number) => left + ((width - left) * (value - low)) / (high - low);
  const y = (probability: number) => bottom - (bottom - top) * probability;

  // The points crowd where the curve is steep.
  const changes = Array.from({ length: CURVE_POINTS + 1 }, (_, point) => high * (point / CURVE_POINTS) ** 2);
  const curve = `M${left} ${top}${changes.map((value) => `L${x(value)} ${y(chanceOf(value, temperature))}`).join("")}`;
  pen.path(`${curve}V${bottom}H${left}z`, { fill: good, alpha: 0.16 });
  pen.path(`M${left} ${top}V${bottom}H${width}M${x(0)} ${bottom}v3`, { stroke: faint });
  pen.path(curve, { stroke: good, width: 2 });
  for (const tick of [0, 1]) pen.text(String(tick), left - 7, y(tick), { ...small, anchor: "end" });
  pen.text(`chance = exp(−Δ / T), at T = ${number(temperature)}`, left, 8, { ...small, anchor: "start" });

  const chance = chanceOf(change, temperature);
  const at = x(change);
  const drawn = y(draw ?? chance);
  pen.path(`M${at} ${bottom + 3}V${Math.min(drawn, y(chance))}`, { stroke: ink, dash: [2, 4] });
  pen.dot(at, y(chance), 3.5, { fill: paper, stroke: good, width: 2 });
  pen.dot(at, drawn, 5.5, { fill: isAccepted ? good : bad, stroke: paper, width: 1.5 });
  const isRightHalf = at > (left + width) / 2;
  const beside = { size: SMALL_SIZE, bold: true, anchor: isRightHalf ? "end" : "start" } as const;
  if (typeof draw === "number")
    pen.text("the draw", at + (isRightHalf ? -10 : 10), Math.min(drawn, bottom - 9), beside);
  // In the corner, unless the draw is there.
  const cornerY = isRightHalf && drawn < top + 26 ? top + 44 : top + 8;
  if (change > 0 && !(isRightHalf && Math.abs(drawn - cornerY) < 16))
    pen.text("above the curve: rejected", isRightHalf ? at - 10 : width, cornerY + (isRightHalf ? 0 : 14), {
      ...small,
      anchor: "end",
    });

  const label = `Δ = ${signed(change)}`;
  const half = textWidth(label, SMALL_SIZE, true) / 2;
  const middle = Math.min(width - half, at);
  pen.text(label, middle, bottom + 12, { size: SMALL_SIZE, bold: true });
  if (Math.abs(x(0) - middle) > half + 8) pen.text("0", x(0), bottom + 12, small);
  if (width - middle > half + 60) pen.text("worse →", width, bottom + 12, { ...small, anchor: "end" });

  const verdict = verdictText(acceptance);
  const start = (width - textWidth(verdict, TEXT_SIZE, true)) / 2 + 8;
  pen.verdict(start - 11, HEIGHT - 8, isAccepted);
  pen.text(verdict, start, HEIGHT - 8, { anchor: "start", bold: true, colour: isAccepted ? good : bad });
  pen.tip(
    { x: left, y: top, width: width - left, height: bottom - top },
    "A move is accepted if its draw falls below the curve",
    verdict,
  );
}

export const acceptance = diagramKind<Acceptance>({
  leastWidth: () => 300,
  mostWidth: () => 440,
  height: () => HEIGHT,
  draw,
  describe: (acceptance) =>
    `The chance of accepting a change Δ is exp(−Δ / T). Here Δ is ${signed(acceptance.change)} and T is ${number(acceptance.temperature)}; ${verdictText(acceptance)}.`,
});
