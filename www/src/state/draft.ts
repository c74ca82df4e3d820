/** An instance while it is typed into a grid. Its matrix has full rows, and an empty cell is NaN. */

import type { Loaded } from "../engine/host.js";
import { label } from "../text/format.js";
import type { InstanceDocument, ProblemSpec } from "../wasm/branchline.js";
import * as edits from "./edits.js";

export type Form = "distances" | "coordinates";
/** Null for no edge. */
export type Distance = number | null;

const FIRST_NODES = 6;
const EMPTY = Number.NaN;

export class Draft {
  document: InstanceDocument;
  /** Whether a distance is the same both ways. */
  isMirrored = true;

  private constructor(document: InstanceDocument) {
    this.document = document;
  }

  /** It has both places and distances, so that a change of form loses nothing that was typed. */
  static empty({ id, flags, page, words }: ProblemSpec): Draft {
    const each = <Value>(value: (node: number) => Value) =>
      Array.from({ length: FIRST_NODES }, (_, node) => value(node));
    const has = (field: string) => page.columns.some((column) => column.field === field);
    const hasDemands = flags.includes("capacity") || page.features.includes("vehicle-types");
    return new Draft({
      branchline: 1,
      problem: id,
      name: "Exercise",
      firstId: words.depot ? 0 : 1,
      x: each(() => EMPTY),
      y: each(() => EMPTY),
      matrix: each((from) => each((to) => (from === to ? 0 : EMPTY))),
      ...(hasDemands && { demands: each((node) => (node === 0 ? 0 : EMPTY)) }),
      ...(has("due") && { windows: each((): [number, number] => [0, EMPTY]), serviceTimes: each(() => 0) }),
    });
  }

  /** The distances are those in force, after any rounding. */
  static of({ document, distances }: Loaded): Draft {
    const { edges: _edges, lengths: _lengths, recipe: _recipe, ...rest } = document;
    const given = distances.length > 0 ? distances : (document.matrix ?? []);
    const matrix = given.map((row, from) =>
      given.map((back, to) => (from === to ? 0 : ((to < row.length ? row[to] : back[from]) ?? null))),
    );
    const rounding = distances.length > 0 ? "exact" : (document.rounding ?? "exact");
    const draft = new Draft({ ...rest, rounding, matrix: matrix as number[][] });
    draft.isMirrored = draft.asymmetry === undefined;
    return draft;
  }

  get nodes(): number {
    return edits.nodesOf(this.document);
  }

  name(node: number): string {
    return label(this.document, node);
  }

  edit(edit: edits.Edit): void {
    this.document = { ...this.document, ...edit(this.document) };
  }

  distance(from: number, to: number): Distance {
    return this.#rows[from]?.[to] ?? null;
  }

  setDistance(from: number, to: number, distance: Distance): void {
    this.#rows[from]?.splice(to, 1, distance);
    if (this.isMirrored) this.#rows[to]?.splice(from, 1, distance);
  }

  /** The first pair whose two directions are both filled in, and differ. */
  get asymmetry(): [number, number] | undefined {
    return this.#findPair((there, back) => there !== back && !Number.isNaN(there) && !Number.isNaN(back));
  }

  /** The first pair without a distance. */
  get gap(): [number, number] | undefined {
    return this.#findPair((there) => Number.isNaN(there));
  }

  /** Fills each empty cell from the one across the diagonal. */
  mirror(): void {
    this.isMirrored = true;
    this.#rows.forEach((row, from) => {
      row.forEach((distance, to) => {
        if (!Number.isNaN(distance)) this.setDistance(from, to, distance);
      });
    });
  }

  addNode(): void {
    const last = this.nodes;
    this.edit(edits.newcomer);
    this.edit(({ x, y, demands, windows }) => ({
      x: x && [...x, EMPTY],
      y: y && [...y, EMPTY],
      demands: demands?.with(last, EMPTY),
      windows: windows?.with(last, [0, EMPTY]),
      matrix: [...this.#rows.map((row) => [...row, EMPTY]), [...this.#rows.map(() => EMPTY), 0]] as number[][],
    }));
  }

  /** With distances, the places serve the picture only, and are kept if all nodes have one. */
  finished(form: Form): InstanceDocument {
    const { matrix, x, y, ...rest } = this.document;
    if (form === "coordinates") return { ...rest, x, y };
    const hasPlaces = [...(x ?? [EMPTY]), ...(y ?? [])].every(Number.isFinite);
    return hasPlaces ? { ...rest, matrix, x, y } : { ...rest, matrix, metric: undefined, laidOut: undefined };
  }

  get #rows(): Distance[][] {
    return this.document.matrix ?? [];
  }

  #findPair(isWanted: (there: Distance, back: Distance) => boolean): [number, number] | undefined {
    for (let from = 0; from < this.nodes; from++)
      for (let to = 0; to < this.nodes; to++)
        if (isWanted(this.distance(from, to), this.distance(to, from))) return [from, to];
    return undefined;
  }
}

/**
 * NaN for an empty cell, null for a dash, and undefined for what is no number. That includes 1,250, which is a
 * thousand times more in some countries than in others.
 */
export function parseCell(text: string): Distance | undefined {
  const typed = text.trim().replace("−", "-");
  if (typed === "") return EMPTY;
  if (/^([-–—∞]|inf)$/i.test(typed)) return null;
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(typed)) return undefined;
  return /^-?(\d+[.,]?\d*|[.,]\d+)(e-?\d+)?$/i.test(typed) ? Number(typed.replace(",", ".")) : undefined;
}
