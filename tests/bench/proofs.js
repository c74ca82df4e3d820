/** The time that the proofs take in WebAssembly. It fails if one is late, or ends away from the published optimum. */

import { engine, head, open, row } from "./shared.js";

function prove(name, instance, solver, seconds) {
  const began = performance.now();
  const { cost, lowerBound, optimal, evaluations } = engine.start(instance, { solver }).finish();
  const taken = (performance.now() - began) / 1000;
  const isMet = optimal && taken <= seconds && cost === (instance.info.bestKnown?.cost ?? cost);
  row(name, cost, lowerBound, evaluations, taken, isMet ? "yes" : "NO");
  if (!isMet) process.exitCode = 1;
}

head("held-karp", "Cost", "Lower bound", "Evaluations", "Seconds", "Proven within 10 s");
for (const name of ["eil51", "berlin52", "st70", "eil76", "rat99"])
  prove(name, open({ file: `routing/tsplib/${name}.tsp` }), "held-karp", 10);

head("exact", "Cost", "Lower bound", "Evaluations", "Seconds", "Proven within 5 s");
for (const customers of [14, 18]) {
  // With room for all in one group, every set has to be priced.
  for (const [problem, groups, flags] of [
    ["cvrp", 1, {}],
    ["cvrp", 4, {}],
    ["cvrp", 4, { vehicles: 5 }],
    ["cmst", 1, {}],
    ["cmst", 4, {}],
  ]) {
    const instance = engine.generate(problem, { nodes: customers + 1, groups }).with(flags);
    const fleet = flags.vehicles ? `, ${flags.vehicles} vehicles` : "";
    prove(`${problem}, ${customers} customers, groups=${groups}${fleet}`, instance, "exact", 5);
  }
}
