/** What a step is about, on the map. */

import type { Edge } from "../../state/edges.js";
import type { Standing } from "../standing.js";
import type { Style } from "./scene.js";
import type { Shape } from "./shapes.js";

export interface Marks {
  /** A family's own shapes, below all others. */
  underlay?(style: Style): Shape[];
  nodes?: readonly number[];
  added?: readonly Edge[];
  removed?: readonly Edge[];
  refused?: readonly Edge[];
  /** Nodes at which a rule is broken. */
  culprits?: readonly number[];
  /** The options of a choice. Where labels would collide, the one taken and then the earlier ones keep theirs. */
  candidates?: readonly CandidateMark[];
  /** Nodes that are out of the solution, and wait to be put back. */
  lifted?: readonly number[];
  /** A word or a number beside a node. */
  notes?: readonly { node: number; text: string }[];
}

export interface CandidateMark {
  /** The label stands on this. */
  edge: Edge;
  /** Further edges that it would bring, such as the two from a customer to the ends of the edge that it would split. */
  also?: readonly Edge[] | undefined;
  /** Its price, change or chance. */
  label?: string | undefined;
  /** From 0 to 1, such as a chance. The more, the wider. */
  weight?: number | undefined;
  /** By default, passed over or still open. */
  standing?: Standing | undefined;
}

/** What the marks mean, for below the picture. */
export function marksLegend(all: readonly (Marks | undefined)[]): string[] {
  const has = (key: keyof Marks) => all.some((marks) => marks?.[key]?.length);
  const candidates = all.flatMap((marks) => marks?.candidates ?? []);
  const isWeighted = candidates.some(({ weight }) => weight !== undefined);
  return [
    has("added") && "Glowing: just added.",
    has("removed") && "Dotted: just removed.",
    has("candidates") &&
      `Violet: candidates${isWeighted ? ", the likelier the wider" : ""}${candidates.some(({ standing }) => standing === "taken") ? ", with ✓ on the one taken" : ""}.`,
    (has("refused") || candidates.some(({ standing }) => standing === "forbidden")) && "Red dashes: ruled out.",
    has("lifted") && "Hollow: lifted out.",
  ].filter((line) => typeof line === "string");
}

const MOST_TOLD = 6;

/** The marks in words, for a screen reader. */
export function describeMarks(marks: Marks, name: (node: number) => string): string[] {
  const edge = (ends: Edge) => ends.map(name).join("–");
  const candidate = ({ edge: ends, label, standing }: CandidateMark) =>
    [edge(ends), label, standing].filter(Boolean).join(" ");
  const told = <Item>(heading: string, items: readonly Item[] = [], tell: (item: Item) => string) => {
    const rest = items.length > MOST_TOLD ? ` and ${items.length - MOST_TOLD} more` : "";
    return items.length > 0 ? [`${heading}: ${items.slice(0, MOST_TOLD).map(tell).join(", ")}${rest}.`] : [];
  };
  return [
    ...told("Added", marks.added, edge),
    ...told("Removed", marks.removed, edge),
    ...told("Ruled out", marks.refused, edge),
    ...told("Candidates", marks.candidates, candidate),
    ...told("Lifted out", marks.lifted, name),
    ...told("Notes", marks.notes, ({ node, text }) => `${name(node)} ${text}`),
  ];
}
