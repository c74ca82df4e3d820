/** What a link downloads, over the whole catalogue. tests/browser/download.spec.js sees that the page does as is chosen here. */

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { load } from "branchline";
import { expect, test, vi } from "vitest";
import { contents, instantiate } from "../../scripts/contents.js";
import { embedded, FIRST_SCREEN, PAGE, sample } from "../support.js";

vi.stubGlobal("BRANCHLINE_CONTENTS", await contents());
const { needOf, smallestFor } = await import("../../www/src/engine/needs.ts");
const engine = await load();

const sizes = new Map();
function gzipped(names) {
  for (const name of names)
    if (!sizes.has(name))
      sizes.set(name, gzipSync(readFileSync(new URL(`../../dist/${name}`, import.meta.url))).length);
  return names.reduce((sum, name) => sum + sizes.get(name), 0);
}

const script = readFileSync(new URL("../../dist/branchline.js", import.meta.url), "utf8");

/** The scripts of a problem's solvers, of its families and of the diagrams, with those that they need. */
function scriptsOf(instance, solver) {
  const { page, solvers } = engine.problems.find(({ id }) => id === instance.info.problem);
  const families = [...page.families, ...solvers.find(({ id }) => id === solver).families];
  const loads = [...script.matchAll(/__load\((\[.*?\])\)/g)].map(([, names]) => JSON.parse(names));
  const names = [...families, "diagrams"].flatMap((family) => {
    const load = loads.find(([name]) => name.replaceAll("-", "") === `branchline${family.toLowerCase()}.js`);
    expect(load, `the family ${family}`).toBeDefined();
    return load;
  });
  const details =
    instance.info.problem === engine.problems[0].id ? [] : [`branchline-${instance.info.problem}-solvers.js`];
  return [...new Set(names), ...details];
}

/** The module that the page chooses must be small enough, and give the whole engine's result. */
async function expectServed(instance, options) {
  const link = engine.start(instance, options).link();
  const file = smallestFor(await needOf({ method: "openLink", args: [link] }))?.file ?? "branchline.wasm";
  expect(
    gzipped([...PAGE, ...scriptsOf(instance, options.solver), file]),
    `${file} for ${options.solver}`,
  ).toBeLessThanOrEqual(700_000);
  const part = await instantiate(file);
  const opened = part.Link.parse(link);
  expect(`#${opened.fragment()}`).toBe(link);
  const { cost, solution } = engine.start(instance, options).finish();
  const run = new part.Run(opened.instance(), JSON.stringify(opened.options()));
  expect(run.finish(), options.solver).toMatchObject({ cost, solution });
}

test("the first screen is at most 450 kB gzipped", () => {
  expect(gzipped(FIRST_SCREEN)).toBeLessThanOrEqual(450_000);
});

test.for(engine.problems)("a link to any $id solver is at most 700 kB gzipped", async ({ id, solvers }) => {
  const generated = sample(engine, id, { nodes: 9, seed: 2 });
  for (const instance of [generated, embedded(engine, generated)])
    for (const solver of solvers) await expectServed(instance, { solver: solver.id, evaluations: 20 });
});

test("so is a link to an instance that was generated for another family", async () => {
  await expectServed(engine.generate("cvrp", { nodes: 9 }).with({ problem: "tsp" }), {
    solver: "best",
    evaluations: 20,
  });
});

test("a module says what it lacks, and does not trap", async () => {
  const starter = await instantiate(FIRST_SCREEN.at(-1));
  const lacking = expect.objectContaining({ notInModule: true });
  const instance = starter.Instance.example(engine.examples[0].id);
  expect(() => new starter.Run(instance, '{"solver":"best"}')).toThrow(lacking);
  expect(() => starter.Instance.generate("tsp", "{}")).toThrow(lacking);
  expect(() => starter.Instance.read(Buffer.from("1,2\n3,4"), "{}")).toThrow(lacking);
  expect(() => instance.tsplib()).toThrow(lacking);
});
