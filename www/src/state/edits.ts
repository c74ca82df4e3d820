/** Changes to an instance, each as the fields that it replaces. The engine validates the result. */

import { failure } from "../engine/failure.js";
import { label } from "../text/format.js";
import type { InstanceDocument, NodeKind } from "../wasm/branchline.js";

type Point = readonly [x: number, y: number];

export type Edit = (document: InstanceDocument) => Partial<InstanceDocument>;

export function nodesOf({ x, matrix }: InstanceDocument): number {
  return (matrix ?? x ?? []).length;
}

function labelsOf(document: InstanceDocument): string[] {
  return Array.from({ length: nodesOf(document) }, (_, node) => label(document, node));
}

/** Whether a place on the map stands for coordinates that decide the distances. */
export function isDraggable({ matrix, metric }: InstanceDocument): boolean {
  return !matrix && metric !== "geo";
}

/** Otherwise it lists its edges, and no node can be added or deleted. */
export function isFreeGraph({ edges, intercosts, assignmentCosts }: InstanceDocument): boolean {
  return !(edges || intercosts || assignmentCosts);
}

export function takesNodes(document: InstanceDocument): boolean {
  return isFreeGraph(document) && !document.matrix && !document.timing?.matrix;
}

function requireFreeGraph(document: InstanceDocument): void {
  if (!isFreeGraph(document))
    throw failure(
      "This instance lists its edges, so its nodes are fixed.",
      "Generate a complete one to add or delete nodes.",
    );
}

/** To about a ten-thousandth of the map's size. */
function tidy({ x = [] }: InstanceDocument, value: number): number {
  const span = x.reduce((most, other) => Math.max(most, Math.abs(other - (x[0] ?? 0))), 0) || 100;
  return Number(value.toFixed(Math.min(12, Math.max(0, Math.round(3.5 - Math.log10(span))))));
}

export function move(node: number, [x, y]: Point): Edit {
  return (document) => ({ x: document.x?.with(node, tidy(document, x)), y: document.y?.with(node, tidy(document, y)) });
}

export function setKind(node: number, kind: NodeKind): Edit {
  return ({ kinds }) => ({ kinds: kinds?.with(node, kind) });
}

export function rename(node: number, name: string): Edit {
  return (document) => ({ labels: labelsOf(document).with(node, name) });
}

/** The old depot takes over the new one's demand and window. */
export function makeDepot(node: number): Edit {
  return ({ depot = 0, demands, windows, serviceTimes }) => {
    const swapped = <T>(values?: T[]) =>
      values?.map((value, index) => (index === node ? values[depot] : index === depot ? values[node] : value) ?? value);
    const times = windows && { windows: swapped(windows), serviceTimes: swapped(serviceTimes) };
    return { depot: node, demands: swapped(demands)?.with(node, 0), ...times };
  };
}

export function add([x, y]: Point): Edit {
  return (document) => {
    if (document.matrix)
      throw failure("This instance has a table of distances, not places.", "Add the node to it, under Distances.");
    return {
      ...newcomer(document),
      x: [...(document.x ?? []), tidy(document, x)],
      y: [...(document.y ?? []), tidy(document, y)],
    };
  };
}

/**
 * One more node, but for its place and its distances. It is a customer with the median demand or prize and the depot's
 * hours, and has no traffic where that is a table.
 */
export const newcomer: Edit = (document) => {
  requireFreeGraph(document);
  if (document.timing?.matrix)
    throw failure("This instance has a table of travel times.", "Give a speed in its place to add a node.");
  const median = (values?: number[]) =>
    values && [...values, values.toSorted((a, b) => a - b)[values.length >> 1] || Math.min(1, document.capacity ?? 1)];
  const next = () => String(labelsOf(document).reduce((most, name) => Math.max(most, Number(name) || 0), 0) + 1);
  return {
    demands: median(document.demands),
    serviceTimes: median(document.serviceTimes),
    windows: document.windows && [...document.windows, document.windows[document.depot ?? 0] ?? [0, 0]],
    flows: document.flows && [...document.flows, document.flows.map(() => 0)].map((row) => [...row, 0]),
    kinds: document.kinds && [...document.kinds, "customer"],
    openingCosts: document.openingCosts && [...document.openingCosts, 0],
    prizes: document.prizes && [...document.prizes, median(document.prizes.filter(Boolean))?.at(-1) ?? 1],
    labels: document.labels && [...document.labels, next()],
    requirements: document.requirements && [...document.requirements, document.requirements.map(() => 0)],
  };
};

/** The other nodes keep their labels. */
export function remove(node: number, hasDepot: boolean): Edit {
  return (document) => {
    const { depot = 0 } = document;
    requireFreeGraph(document);
    if (((hasDepot || document.kinds) && node === depot) || nodesOf(document) === 1)
      throw failure("That node is needed.", "Make another node the depot, or add one, first.");
    const without = <T>(values?: T[]) => values?.toSpliced(node, 1);
    const triangle = (rows?: number[][]) => without(rows)?.map((row) => row.toSpliced(node, 1));
    return {
      x: without(document.x),
      y: without(document.y),
      demands: without(document.demands),
      serviceTimes: without(document.serviceTimes),
      windows: without(document.windows),
      flows: triangle(document.flows),
      kinds: without(document.kinds),
      openingCosts: without(document.openingCosts),
      prizes: without(document.prizes),
      labels: without(labelsOf(document)),
      matrix: triangle(document.matrix),
      requirements: triangle(document.requirements),
      timing: document.timing && { ...document.timing, matrix: triangle(document.timing.matrix) },
      depot: Math.max(0, depot - Number(node <= depot)),
    };
  };
}
