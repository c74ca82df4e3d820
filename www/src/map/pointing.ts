/** Finds what the pointer is on, and says what it is. */

import { capitalised, count, label, number, vehicleName } from "../format.js";
import { clamp, endsOf, groupOf, type Scene, type Target } from "./scene.js";
import type { Point, Projection } from "./shapes.js";

const NODE_REACH = 14;
const EDGE_REACH = 7;

function nearest(items: number, reach: number, distance: (item: number) => number): number | undefined {
  let [best, found] = [reach, undefined as number | undefined];
  for (let item = 0; item < items; item++) {
    const away = distance(item);
    if (away < best) [best, found] = [away, item];
  }
  return found;
}

export function targetAt({ loaded, drawing }: Scene, at: Projection, [x, y]: Point): Target | undefined {
  const node = nearest(loaded.info.nodes, NODE_REACH, (node) => Math.hypot(at.x(node) - x, at.y(node) - y));
  if (node !== undefined) return { node };
  if (!drawing) return undefined;
  const edge = nearest(drawing.edges.length / 2, EDGE_REACH, (edge) => {
    const [a, b] = endsOf(drawing, edge);
    const [dx, dy, px, py] = [at.x(b) - at.x(a), at.y(b) - at.y(a), x - at.x(a), y - at.y(a)];
    const along = clamp((px * dx + py * dy) / (dx * dx + dy * dy || 1), 0, 1);
    return Math.hypot(px - along * dx, py - along * dy);
  });
  return edge === undefined ? undefined : { edge };
}

/** A heading, then details. */
export function describeTarget({ loaded, drawing, words, remark }: Scene, target: Target): string[] {
  const { document, info } = loaded;
  const lines: string[] = [];
  if ("node" in target) {
    const isDepot = words.depot && target.node === (document.depot ?? 0);
    lines.push(`${capitalised(isDepot ? words.depot : words.node)} ${label(document, target.node)}`);
    const [demand, service] = [document.demands?.[target.node], document.serviceTimes?.[target.node]];
    if (!isDepot && demand !== undefined)
      lines.push(`demand ${number(demand)}${service ? `, service ${number(service)}` : ""}`);
  } else if (drawing) {
    const ends = endsOf(drawing, target.edge).map((node) => label(document, node));
    const flow = drawing.flows[target.edge];
    lines.push(
      `Edge ${ends.join(" – ")}`,
      ...(flow === undefined ? [] : [`traffic ${number(flow)}`]),
      ...(remark ? [remark] : []),
    );
  }
  const group = drawing ? groupOf(drawing, target) : -1;
  if (drawing && group >= 0 && words.depot) {
    const vehicle = document.vehicles?.[drawing.vehicles[group] ?? -1];
    const capacity = vehicle?.capacity ?? info.capacity;
    lines.push(
      `${words.group} of ${count(drawing.sizes[group] ?? 0, words.node)}, length ${number(drawing.lengths[group] ?? 0)}`,
    );
    if (capacity) lines.push(`load ${number(drawing.loads[group] ?? 0)} of ${number(capacity)}`);
    if (vehicle)
      lines.push(`vehicle ${vehicleName(drawing.vehicles[group] ?? 0)}, fixed cost ${number(vehicle.fixedCost)}`);
  }
  return lines;
}
