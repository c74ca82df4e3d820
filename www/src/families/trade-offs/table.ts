/** The table that textbooks work Esau-Williams by: for each terminal, its best edge and what that would change. */

import type { Distances } from "../../engine/distances.js";
import type { Edge } from "../../state/edges.js";
import { label, number } from "../../text/format.js";
import type { InstanceDocument } from "../../wasm/branchline.js";

interface Subtree {
  /** The node that is linked to the root. */
  gate: number;
  load: number;
}

export interface Offer {
  to: number;
  length: number;
  /** The edge's length less that of the gate which it would replace. */
  tradeOff: number;
  load: number;
}

export interface Row {
  node: number;
  gate: number;
  gateLength: number;
  /** Too heavy, and so good that a calculation by hand has come to them before its next merge. */
  rejected: Offer[];
  /** The shortest edge to another subtree that fits. */
  best: Offer | undefined;
}

export interface TradeOffs {
  rows: Row[];
  /** The lowest trade-off that fits, or 0 if none gains anything. */
  least: number;
}

function subtreesOf({ depot = 0, demands }: InstanceDocument, tree: readonly Edge[]): Map<number, Subtree> {
  const neighbours = (node: number) => tree.flatMap(([a, b]) => (a === node ? [b] : b === node ? [a] : []));
  const subtrees = new Map<number, Subtree>();
  const visit = (node: number, subtree: Subtree) => {
    if (node === depot || subtrees.has(node)) return;
    subtrees.set(node, subtree);
    subtree.load += demands?.[node] ?? 1;
    for (const next of neighbours(node)) visit(next, subtree);
  };
  for (const gate of neighbours(depot)) visit(gate, { gate, load: 0 });
  return subtrees;
}

export function tradeOffs(document: InstanceDocument, distances: Distances, tree: readonly Edge[]): TradeOffs {
  const { depot = 0, capacity } = document;
  const subtrees = [...subtreesOf(document, tree)].sort(([a], [b]) => a - b);
  const fits = ({ load }: Offer) => load <= (capacity ?? Infinity);
  const listed = subtrees.map(([node, own]) => {
    const gateLength = distances[depot]?.[own.gate] ?? Infinity;
    const offers = subtrees.flatMap(([to, other]): Offer[] => {
      const length = distances[node]?.[to] ?? null;
      return other === own || length === null
        ? []
        : [{ to, length, tradeOff: length - gateLength, load: own.load + other.load }];
    });
    return { node, gate: own.gate, gateLength, offers: offers.sort((a, b) => a.length - b.length) };
  });
  const least = Math.min(0, ...listed.map(({ offers }) => offers.find(fits)?.tradeOff ?? 0));
  const rows = listed.map(({ offers, ...row }) => ({
    ...row,
    rejected: offers.filter((offer) => !fits(offer) && offer.tradeOff < least),
    best: offers.find(fits),
  }));
  return { rows, least };
}

export const HEADER = ["from", "to", "gate", "trade-off", "too heavy"];

export function cellsOf(
  document: InstanceDocument,
  { node, gate, gateLength, rejected, best }: Row,
  showsSum = false,
): string[] {
  const name = (node: number) => label(document, node);
  return [
    name(node),
    best ? name(best.to) : "none",
    `${name(document.depot ?? 0)}–${name(gate)}`,
    best ? `${showsSum ? `${number(best.length)} − ${number(gateLength)} = ` : ""}${number(best.tradeOff)}` : "",
    rejected.map(({ to }) => name(to)).join(", "),
  ];
}
