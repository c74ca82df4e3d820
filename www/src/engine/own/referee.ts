/** An instance as a heuristic sees it, and the engine's word on what the heuristic hands back. */

import type { DrawnSketch, Instance, InstanceDocument, ProblemSpec, Solution, Verdict } from "../../wasm/branchline.js";
import { failure, isFailure } from "../failure.js";
import { SOLUTION_CHARACTERS } from "./limits.js";

/** How deep the lists of nodes lie in each field of a solution. */
const NODE_FIELDS = { tour: 1, hubOf: 1, open: 1, routes: 2, edges: 2, assignments: 2 };
const FORMS = "Give an object such as { tour: [0, 2, 1] }, { routes: [[1, 2], [3]] } or { edges: [[0, 1], [1, 2]] }.";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function brief(value: unknown): string {
  return value === null ? "undefined, null or NaN" : JSON.stringify(value).slice(0, 40);
}

export class Referee {
  readonly instance: Instance;
  readonly problem: ProblemSpec;
  readonly #document: InstanceDocument;
  readonly #nodes: number;
  #distances?: Float64Array<ArrayBuffer>;

  constructor(instance: Instance, problem: ProblemSpec) {
    [this.instance, this.problem] = [instance, problem];
    [this.#document, this.#nodes] = [JSON.parse(instance.document()), instance.info().nodes];
  }

  /** The saved instance with what it leaves out filled in, as JSON. `distance` stands for its matrix. */
  get facts(): string {
    const { branchline: _version, recipe: _recipe, matrix: _matrix, ...document } = this.#document;
    const { depot = 0, firstId = 0 } = document;
    const all = Array.from({ length: this.#nodes }, (_, node) => node);
    const positions = this.instance.positions();
    return JSON.stringify({
      x: all.map((node) => positions[2 * node]),
      y: all.map((node) => positions[2 * node + 1]),
      demands: all.map(() => 0),
      labels: all.map((node) => String(node + firstId)),
      ...document,
      nodes: this.#nodes,
      depot,
      others: all.filter((node) => node !== depot),
      capacity: this.instance.info().capacity,
    });
  }

  /** Row after row. Infinite where a solution can have no edge. */
  get distances(): Float64Array<ArrayBuffer> {
    if (this.#distances) return this.#distances;
    const [{ instance }, nodes] = [this, this.#nodes];
    const table = new Float64Array(nodes * nodes).map((_, cell) => {
      const [from, to] = [Math.floor(cell / nodes), cell % nodes];
      return from === to ? 0 : instance.hasEdge(from, to) ? (instance.distance(from, to) ?? Infinity) : Infinity;
    });
    instance.edgeLengths().forEach((length, edge) => {
      const [a = 0, b = 0] = this.#document.edges?.[edge] ?? [];
      table[a * nodes + b] = table[b * nodes + a] = length;
    });
    this.#distances = table;
    return table;
  }

  /** The JSON that the engine takes. Throws a `Failure` for what cannot even be part of a solution. */
  read(value: unknown): string {
    if (!isRecord(value)) throw failure(`${brief(value)} is not a solution.`, FORMS);
    for (const [field, depth] of Object.entries(NODE_FIELDS))
      if (field in value) this.#requireNodes(value[field], depth, field);
    const text = JSON.stringify(value);
    if (text.length > SOLUTION_CHARACTERS)
      throw failure("The solution is far too long.", "Look for a list that is never emptied.");
    // As in Try it, each customer goes to its cheapest facility on the tree.
    if (this.problem.page.linking === "facilities" && Array.isArray(value.edges) && !value.open)
      return JSON.stringify(this.instance.sketch(Uint32Array.from(value.edges.flat())).solution);
    return text;
  }

  #requireNodes(value: unknown, depth: number, path: string): void {
    if (depth > 0) {
      if (!Array.isArray(value)) throw failure(`${path} is ${brief(value)}, which is no array.`, FORMS);
      for (const [index, item] of value.entries())
        if (depth > 1 || !this.#isNode(item)) this.#requireNodes(item, depth - 1, `${path}[${index}]`);
    } else {
      throw failure(`${path} is ${brief(value)}.`, `A node is a whole number from 0 to ${this.#nodes - 1}.`);
    }
  }

  #isNode(value: unknown): boolean {
    return typeof value === "number" && Number.isInteger(value) && value >= 0 && value < this.#nodes;
  }

  check(solution: string): Verdict {
    try {
      return this.instance.checkJson(solution);
    } catch (error) {
      throw isFailure(error) ? failure(`${solution.slice(0, 60)} is not a solution.`, FORMS) : error;
    }
  }

  /** Whether one route keeps every rule, whatever becomes of the other customers. */
  allows(route: unknown): boolean {
    this.#requireNodes(route, 1, "route");
    const own = new Set([route, this.#document.depot ?? 0].flat());
    return !this.check(JSON.stringify({ routes: [route] })).culprits.some((node) => own.has(node));
  }

  /** A tour that lacks nodes is drawn as a path, unless it returns to its first. */
  draw(text: string): DrawnSketch {
    const solution: Solution = JSON.parse(text);
    if (!("tour" in solution) || !Array.isArray(solution.tour)) return this.instance.appraiseJson(text);
    const { tour } = solution;
    const isClosed = tour.length > 1 && tour[0] === tour.at(-1);
    if (isClosed) return this.instance.appraiseJson(JSON.stringify({ tour: tour.slice(0, -1) }));
    if (tour.length >= this.#nodes) return this.instance.appraiseJson(text);
    return this.instance.appraiseJson(JSON.stringify({ edges: tour.slice(1).map((to, index) => [tour[index], to]) }));
  }

  /** What a part of a solution has cost so far. The checker prices only some such parts. */
  costSoFar(text: string, verdict: Verdict): number {
    if (verdict.cost > 0 && !text.includes('"tour"')) return verdict.cost;
    const { edges } = this.draw(text).drawing;
    let length = 0;
    for (let end = 0; end < edges.length; end += 2)
      length += this.distances[(edges[end] ?? 0) * this.#nodes + (edges[end + 1] ?? 0)] ?? 0;
    return length;
  }
}
