/** The kinds and numbers of nodes, as their problem declares them. */

import { failure } from "../engine/failure.js";
import type { InstanceDocument, NodeColumn, NodeField, NodeKind, ProblemSpec } from "../wasm/branchline.js";
import type { Edit } from "./edits.js";

/** A kind that the problem does not know counts as the nearest that it does. Undefined if it knows none. */
export function kindOf({ page }: ProblemSpec, { kinds }: InstanceDocument, node: number): NodeKind | undefined {
  const kind = page.kinds.length > 0 ? kinds?.[node] : undefined;
  if (!kind || page.kinds.includes(kind)) return kind;
  return kind === "vital" ? "customer" : "junction";
}

/** A document keeps its demands under a problem that has no use for them, so that it can be changed back. */
export function usesDemands({ flags, page }: ProblemSpec): boolean {
  return flags.includes("capacity") || page.features.includes("vehicle-types");
}

interface Field {
  /** Undefined if the document lacks it. */
  values(document: InstanceDocument): readonly number[] | undefined;
  set(node: number, value: number): Edit;
}

function list(key: "x" | "y" | "demands" | "serviceTimes" | "openingCosts" | "prizes"): Field {
  return {
    values: (document) => document[key],
    set: (node, value) => (document) => ({ [key]: document[key]?.with(node, value) }),
  };
}

function setY(node: number, value: number): Edit {
  return (document) => {
    if (document.metric === "great-circle" && Math.abs(value) > 90)
      throw failure(`There is no latitude ${value}.`, "Give one from −90 to 90.");
    return list("y").set(node, value)(document);
  };
}

function windowEnd(side: 0 | 1): Field {
  return {
    values: ({ windows }) => windows?.map((window) => window[side]),
    set:
      (node, value) =>
      ({ windows }) => {
        const [ready, due] = windows?.[node] ?? [0, 0];
        return { windows: windows?.with(node, side ? [ready, value] : [value, due]) };
      },
  };
}

export const FIELDS: Record<NodeField, Field> = {
  x: list("x"),
  y: { ...list("y"), set: setY },
  demand: list("demands"),
  ready: windowEnd(0),
  due: windowEnd(1),
  service: list("serviceTimes"),
  "opening-cost": list("openingCosts"),
  prize: list("prizes"),
};

function commonColumns(problem: ProblemSpec, { metric }: InstanceDocument): NodeColumn[] {
  const column = (name: string, field: NodeField) => ({ name, field, kinds: [] });
  const place =
    metric === "great-circle"
      ? [column("Latitude", "y"), column("Longitude", "x")]
      : [column("x", "x"), column("y", "y")];
  return usesDemands(problem) ? [...place, column("Demand", "demand")] : place;
}

/** A number that a node may have, and how to change it. */
export interface Column extends Pick<NodeColumn, "name" | "field"> {
  get(node: number): number | undefined;
  set(node: number, value: number): Edit;
}

/** Those that the problem uses and the instance has. */
export function columnsOf(problem: ProblemSpec, document: InstanceDocument): Column[] {
  return [...commonColumns(problem, document), ...problem.page.columns].flatMap(({ name, field, kinds }) => {
    const values = FIELDS[field].values(document);
    const has = (node: number) => kinds.length === 0 || kinds.some((kind) => kind === kindOf(problem, document, node));
    const get = (node: number) => (has(node) ? values?.[node] : undefined);
    return values ? [{ name, field, get, set: FIELDS[field].set }] : [];
  });
}

/** The number that the sizes of the dots show, if they show any. */
export function dotSizeOf(problem: ProblemSpec, document: InstanceDocument): Column | undefined {
  return columnsOf(problem, document).find(({ field }) => field === problem.page.dotSize);
}

export function kindChoices({ page }: ProblemSpec) {
  return page.kinds.map((kind) => [kind, kind] as const);
}

/** Whether it is a time of day, which is written in the user's notation. */
export function isMoment(field: NodeField): boolean {
  return field === "ready" || field === "due";
}
