/** A family that happens to have been fetched for another solver would hide a missing one from the browser tests. */

import { load } from "branchline";
import { expect, test, vi } from "vitest";
import { firstPlaces, smallRun } from "../browser/places.js";

// A panel may start workers, whose client needs a page.
vi.mock("../../www/src/engine/client.ts", () => ({}));
const { AT_HAND, FETCHED } = await import("../../www/src/families/list.ts");
const engine = await load();

test.for(engine.problems)("the families declared for each $id solver explain all its steps", async (problem) => {
  for (const solver of problem.solvers) {
    const fetched = await Promise.all([...problem.page.families, ...solver.families].map((name) => FETCHED[name]()));
    const known = [...Object.values(AT_HAND), ...fetched].flatMap(({ explainers }) => Object.keys(explainers));
    const inner = firstPlaces(smallRun(engine, problem, solver)).keys();
    const kinds = [...solver.pseudocode.flatMap(({ kinds }) => kinds), ...inner];
    const unknown = kinds.filter((kind) => !known.includes(kind));
    expect.soft(unknown, solver.id).toEqual([]);
  }
});
