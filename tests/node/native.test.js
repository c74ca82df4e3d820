import { readFileSync } from "node:fs";
import { load } from "branchline";
import { expect, test } from "vitest";
import { DATA, NO_DATA, native, sample } from "../support.js";

const engine = await load();

function expectSameSteps(instance, options) {
  const run = engine.start(instance, options);
  const printed = native("solve", run.link(), "--steps");
  // JSON has no negative zero.
  expect(JSON.parse(JSON.stringify([...run, run.finish()]))).toEqual(printed);
}

const solvers = engine.problems.flatMap((problem) => problem.solvers.map((solver) => [problem.id, solver.id]));

test.for(solvers)("%s by %s takes the same steps natively and in WebAssembly", ([problem, solver]) => {
  expectSameSteps(sample(engine, problem, { nodes: 12, seed: 5 }), { solver, seed: 7, evaluations: 1500 });
});

test.for(engine.examples)("so does the example $id", ({ id }) => {
  expectSameSteps(engine.example(id), { evaluations: 300 });
});

test.for([
  ["routing/cvrp-CMT/CMT7.vrp", {}, { lambda: 1.3, mu: 0.4, nu: 0.7 }],
  ["routing/tsplib/gr96.tsp", {}, {}],
  ["trees/cmst/capmst2.txt", { pick: "cm50r2", capacity: 400 }, { alpha: 1.2, gamma: 0.3 }],
])("so does %s", ([path, flags, params], { skip }) => {
  skip(!DATA, NO_DATA);
  expectSameSteps(engine.read(readFileSync(`${DATA}/${path}`), flags), { params });
});
