/** Finds what the pointer is on, and says what it is. */

import { columnsOf, isMoment, kindOf, usesDemands } from "../../state/nodes.js";
import { capitalised, count, label, number, vehicleName } from "../../text/format.js";
import { duration, moment } from "../../text/time.js";
import type { Drawing, InstanceDocument, NodeField, ProblemSpec } from "../../wasm/branchline.js";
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

/** `Math.hypot` takes several times as long, which a large map feels. */
function length(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

export function targetAt({ loaded, drawing }: Scene, at: Projection, [x, y]: Point): Target | undefined {
  const node = nearest(loaded.info.nodes, NODE_REACH, (node) => length(at.x(node) - x, at.y(node) - y));
  if (node !== undefined) return { node };
  if (!drawing) return undefined;
  const edge = nearest(drawing.edges.length / 2, EDGE_REACH, (edge) => {
    const [a, b] = endsOf(drawing, edge);
    const [dx, dy, px, py] = [at.x(b) - at.x(a), at.y(b) - at.y(a), x - at.x(a), y - at.y(a)];
    const along = clamp((px * dx + py * dy) / (dx * dx + dy * dy || 1), 0, 1);
    return length(px - along * dx, py - along * dy);
  });
  return edge === undefined ? undefined : { edge };
}

/** A heading, then details. */
export function describeTarget({ loaded, drawing, problem, remark }: Scene, target: Target): string[] {
  const { words } = problem;
  const { document, info } = loaded;
  const lines: string[] = [];
  if ("node" in target) {
    const isDepot = words.depot && target.node === (document.depot ?? 0);
    lines.push(
      `${capitalised(isDepot ? words.depot : nodeWord(problem, document, target.node))} ${label(document, target.node)}`,
    );
    const [demand, service] = [document.demands?.[target.node], document.serviceTimes?.[target.node]];
    if (!isDepot && demand !== undefined && usesDemands(problem))
      lines.push(`demand ${number(demand)}${service ? `, service ${duration(document, service)}` : ""}`);
    lines.push(...particulars(problem, document, drawing, target.node));
  } else if (drawing) {
    const ends = endsOf(drawing, target.edge).map((node) => label(document, node));
    const flow = drawing.flows[target.edge];
    lines.push(
      `Edge ${ends.join(info.directed ? " → " : " – ")}`,
      ...(flow === undefined ? [] : [`traffic ${number(flow)}`]),
      ...(remark ? [remark] : []),
    );
  }
  const group = drawing ? groupOf(drawing, target) : -1;
  const isShared = "node" in target && drawing?.slices.some(({ node }) => node === target.node);
  if (drawing && group >= 0 && words.depot && !isShared && problem.page.linking !== "facilities") {
    const vehicle = document.vehicles?.[drawing.vehicles[group] ?? -1];
    const capacity = vehicle?.capacity ?? info.capacity;
    lines.push(
      `${words.group} of ${count(drawing.sizes[group] ?? 0, words.node)}, length ${number(drawing.lengths[group] ?? 0)}`,
    );
    if (capacity && usesDemands(problem))
      lines.push(`load ${number(drawing.loads[group] ?? 0)} of ${number(capacity)}`);
    if (vehicle)
      lines.push(`vehicle ${vehicleName(drawing.vehicles[group] ?? 0)}, fixed cost ${number(vehicle.fixedCost)}`);
  }
  return lines;
}

function nodeWord(problem: ProblemSpec, document: InstanceDocument, node: number): string {
  const kind = kindOf(problem, document, node);
  return kind === "vital" ? "vital customer" : (kind ?? problem.words.node);
}

/** What only some problems have to say of a node. */
function particulars(
  problem: ProblemSpec,
  document: InstanceDocument,
  drawing: Drawing | undefined,
  node: number,
): string[] {
  const columns = columnsOf(problem, document);
  const figure = (wanted: NodeField) => {
    const value = columns.find(({ field }) => field === wanted)?.get(node);
    if (value === undefined) return undefined;
    return isMoment(wanted) ? moment(document, value) : number(value);
  };
  const [ready, opening, prize] = (["ready", "opening-cost", "prize"] as const).map(figure);
  const call = drawing?.schedule.flat().find((call) => call.node === node && node !== (document.depot ?? 0));
  const parts = drawing?.slices.filter((slice) => slice.node === node) ?? [];
  const centre = drawing?.trunk ? drawing.hubs[drawing.groupOf[node] ?? -1] : undefined;
  return [
    ready && `window ${ready} to ${figure("due")}`,
    call &&
      `reached at ${moment(document, call.arrival)}${call.start > call.arrival ? `, waits ${duration(document, call.start - call.arrival)}` : ""}`,
    parts.length > 0 &&
      `delivered as ${parts
        .slice(0, 8)
        .map(({ amount }) => number(amount))
        .join(" + ")}${parts.length > 8 ? " + …" : ""}`,
    opening && `opening costs ${opening}`,
    prize && `prize ${prize}`,
    centre !== undefined && centre !== node && `served by ${label(document, centre)}`,
  ].filter((line) => typeof line === "string");
}
