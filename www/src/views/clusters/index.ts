/** A search's clusters as discs. A member lies as far from its disc's middle as its order is from the centre's. */

import { count, number } from "../../text/format.js";
import type { ClusterCensus, ClusterReport } from "../../wasm/branchline.js";
import { chartKind } from "../diagram/kind.js";
import { type Pen, SMALL_SIZE } from "../diagram/pen.js";

export interface Clusters extends ClusterCensus {
  /** The one that the step is about, and how many swaps from its centre an order has just come in. */
  atWork?: number | null | undefined;
  arrival?: number | null | undefined;
}

const LABELS = 30;
const LEAST_CELL = 66;
/** It spreads any number of dots evenly round a circle. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** As many as stay legible, with the one at work and the best among them. */
function fitting({ shown, atWork }: Clusters, width: number, height: number): ClusterReport[] {
  const room = Math.max(1, Math.floor(width / LEAST_CELL)) * Math.max(1, Math.floor(height / (LEAST_CELL + LABELS)));
  const ranked = shown.toSorted(
    (a, b) => Number(b.number === atWork) - Number(a.number === atWork) || a.value - b.value,
  );
  return shown.filter((cluster) => ranked.indexOf(cluster) < room);
}

function drawCluster(
  clusters: Clusters,
  cluster: ClusterReport,
  pen: Pen,
  [x, y]: [number, number],
  reach: number,
): void {
  const { ink, muted, paper, good, tints } = pen.palette;
  const { value, size, idle, rings } = cluster;
  const tint = tints[(cluster.number - 1) % tints.length];
  const isAtWork = cluster.number === clusters.atWork;
  const isBest = clusters.shown.every((other) => other.value >= value);
  const out = (swaps: number) => ((reach - 4) * swaps) / Math.max(1, clusters.radius);
  pen.dot(x, y, reach, {
    fill: tint,
    alpha: idle ? 0.04 : 0.12,
    stroke: isAtWork ? ink : tint,
    width: isAtWork ? 2 : 1,
    dash: idle ? [3, 4] : [],
  });
  const dotSize = Math.max(1.1, Math.min(3.2, reach / 16, (0.36 * reach) / Math.sqrt(size + 1)));
  rings.forEach((members, swaps) => {
    for (let member = 0; member < members; member++) {
      const angle = (member + 7 * swaps + cluster.number) * GOLDEN_ANGLE;
      pen.dot(x + out(swaps) * Math.cos(angle), y + out(swaps) * Math.sin(angle), dotSize, { fill: tint });
    }
  });
  if (isAtWork && clusters.arrival) {
    const from = x - out(clusters.arrival);
    pen.path(`M${from} ${y}H${x - 6}`, { stroke: ink, width: 1.6 });
    pen.arrowhead(x - 5, y, 0, ink);
    pen.dot(from, y, 4, { fill: paper, stroke: ink, width: 2 });
  }
  pen.path(`M${x} ${y - 6}l6 6l-6 6l-6 -6z`, { fill: ink, stroke: paper });
  pen.text(`${isBest ? "★ " : ""}${number(value)}`, x, y + reach + 10, {
    size: SMALL_SIZE,
    bold: true,
    colour: isBest ? good : ink,
  });
  pen.text(`no. ${cluster.number}`, x, y + reach + 23, { size: SMALL_SIZE, colour: muted });
  const box = { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach + LABELS };
  const rest = idle ? `idle for ${count(idle, "generation")}` : undefined;
  pen.tip(box, `Cluster ${cluster.number}`, `its centre costs ${number(value)}`, count(size, "member"), rest);
}

function draw(clusters: Clusters, pen: Pen, width: number, height: number): void {
  const shown = fitting(clusters, width, height);
  const hidden = clusters.total - shown.length;
  const room = height - (hidden > 0 ? 14 : 0);
  const cellWith = (columns: number) =>
    Math.min(260, width / columns, room / Math.ceil(shown.length / columns) - LABELS);
  const columns = shown.reduce((best, _, index) => (cellWith(index + 1) >= cellWith(best) ? index + 1 : best), 1);
  const cell = Math.max(20, cellWith(columns));
  const top = (room - Math.ceil(shown.length / columns) * (cell + LABELS)) / 2;
  const pitch = Math.min(width / columns, cell + 40);
  shown.forEach((cluster, index) => {
    const x = width / 2 + ((index % columns) - (columns - 1) / 2) * pitch;
    drawCluster(
      clusters,
      cluster,
      pen,
      [x, top + Math.floor(index / columns) * (cell + LABELS) + cell / 2],
      cell / 2 - 3,
    );
  });
  if (hidden > 0)
    pen.text(`and ${number(hidden)} more`, width / 2, height - 6, { size: SMALL_SIZE, colour: pen.palette.muted });
}

export const clusters = chartKind<Clusters>({
  aspect: () => 3,
  draw,
  describe({ shown, total, radius }) {
    const told = shown.map(
      ({ number: id, value, size }) => `Number ${id} has ${count(size, "member")} and a centre of ${number(value)}.`,
    );
    return [`${count(total, "cluster")} with a radius of ${count(radius, "swap")}.`, ...told].join(" ");
  },
});
