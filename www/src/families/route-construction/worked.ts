/** The tables that a hand calculation of these constructions starts from, or fills in. */

import type { Working } from "../../engine/host.js";
import type { Context } from "../../explain/explanation.js";
import type { WorkedTable } from "../../explain/family.js";
import { number as n } from "../../text/format.js";

function savings({ steps, candidates }: Working, { name }: Context): string[][] {
  if (!steps.some(({ kind }) => kind === "pair-seeded")) return [];
  return candidates
    .flatMap((fact) => (fact.kind === "pair-seeded" && fact.pair ? [{ pair: fact.pair, ...fact.stop.taken }] : []))
    .sort((a, b) => b.score - a.score)
    .map(({ pair, score }, rank) => [String(rank + 1), pair.map(name).join(" – "), n(score)]);
}

function angles({ steps }: Working, { name, document }: Context): string[][] {
  return steps.flatMap((step) => {
    if (step.kind !== "ray-met") return [];
    const { taken, load, route } = step.stop;
    return [[name(taken.node), `${n(taken.score, 1)}°`, n(document.demands?.[taken.node] ?? 0), n(load), n(route)]];
  });
}

function labels({ steps }: Working, { name }: Context): string[][] {
  return steps.flatMap((step) => {
    if (step.kind !== "split-labelled") return [];
    const [start = 0, last = 0] = [step.tour[step.starts.at(-1) ?? 0], step.tour[step.end - 1]];
    return [[name(last), n(step.labels.at(-1) ?? 0), name(start)]];
  });
}

export function workedTables(working: Working, context: Context): WorkedTable[] {
  const table = (heading: string, header: string[], rows: string[][]) =>
    rows.length > 0 ? [{ heading, rows: [header, ...rows] }] : [];
  return [
    ...table("Pairs that fit and save", ["rank", "pair", "saving"], savings(working, context)),
    ...table("Customers by angle", ["customer", "angle", "demand", "load", "vehicle"], angles(working, context)),
    ...table("Labels of the split", ["customer", "label", "last route starts at"], labels(working, context)),
  ];
}
