/** Words, marks and bars that several steps share. */

import type { Context } from "../../explain/explanation.js";
import type { Edge } from "../../state/edges.js";
import { number as n, signed } from "../../text/format.js";
import type { View } from "../../views/index.js";
import type { CandidateMark } from "../../views/map/marks.js";
import type { ScoredEdge } from "../../wasm/branchline.js";

export function edgeText([a, b]: Edge, { name }: Context): string {
  return `${name(Math.min(a, b))}–${name(Math.max(a, b))}`;
}

export function changeText(change: number): string {
  return change === 0
    ? "the cost stays the same"
    : `the cost ${change < 0 ? "falls" : "rises"} by ${n(Math.abs(change))}`;
}

/** "a + b", or "a − b" if b is negative. */
export function sumText(a: number, b: number): string {
  return `${n(a)} ${b < 0 ? "−" : "+"} ${n(Math.abs(b))}`;
}

export function pathEdges(nodes: readonly number[]): Edge[] {
  return nodes.slice(1).map((node, place): Edge => [nodes[place] ?? node, node]);
}

export function pathText(nodes: readonly number[], { name }: Context): string {
  const names = nodes.map(name);
  return (names.length > 9 ? [...names.slice(0, 4), "…", ...names.slice(-4)] : names).join("–");
}

/** Edges with scores, of which the first is the one chosen. */
export interface Choice {
  options: readonly ScoredEdge[];
  /** How many there were in all. */
  total?: number;
  /** Whether the scores are changes in cost. */
  isSigned?: boolean;
  /** What becomes of the first. Without it, none is chosen. */
  fate?: string | undefined;
}

export function choiceMarks({ options, isSigned, fate }: Choice): CandidateMark[] {
  return options.map(({ edge, score }, place) => ({
    edge,
    label: (isSigned ? signed : n)(score),
    standing: fate && place === 0 ? "taken" : "passed",
  }));
}

export function choiceBars(caption: string, choice: Choice, context: Context): View {
  const { options, total = options.length, isSigned = false, fate } = choice;
  return {
    type: "bars",
    caption,
    isSigned,
    more: total - options.length,
    rows: options.map(({ edge, score }, place) => ({
      label: edgeText(edge, context),
      value: score,
      ...(fate && place === 0 ? { standing: "taken", note: fate } : { standing: "passed" }),
    })),
  };
}
