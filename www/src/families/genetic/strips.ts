/** Merge lists as strips of cells. */

import type { Context } from "../../explain/explanation.js";
import { count, number as n } from "../../text/format.js";
import type { View } from "../../views/index.js";
import type { Cell, CellRole } from "../../views/strips/strips.js";
import type { Contender, ListReading, PlacedGene } from "../../wasm/branchline.js";

export function cellsOf(genes: readonly PlacedGene[], { name }: Context, marked?: CellRole, other?: CellRole): Cell[] {
  return genes.map(({ place, pair, isMarked }) => ({
    place,
    text: pair.map(name).join("–"),
    role: isMarked ? marked : other,
  }));
}

export function readingStrip({ start, genes }: ListReading, context: Context): View {
  return {
    type: "strips",
    rows: [{ label: "List", cells: cellsOf(start, context, "good", "faded"), length: genes }],
    legend: { good: "merged", faded: "passed over" },
  };
}

export function contenderName({ isChild, number }: Contender): string {
  return `${isChild ? "child" : "list"} ${n(number)}`;
}

export function rankingStrip(contenders: readonly Contender[], rank: number, size: number): View {
  const cell = (contender: Contender): Cell => ({
    place: contender.rank,
    text: contenderName(contender),
    detail: n(contender.cost, contender.cost < 100 ? 2 : 0),
    role: contender.rank >= size ? "bad" : contender.rank === rank ? "good" : undefined,
  });
  return {
    type: "strips",
    caption: `The cheapest ${count(size, "list")} stay`,
    rows: [{ label: "By cost", cells: contenders.map(cell), cuts: [size], cursor: rank }],
    legend: { good: "the new child", bad: "drops out" },
  };
}
