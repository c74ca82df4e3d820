/** The relay on Schaffer's problems, and `best` at 2 s on the paper's test problems. It fails if the relay misses by 1e-6. */

import { engine } from "../shared.js";

function shortfall(params, options) {
  const [instance, began] = [engine.generate("pareto", params), performance.now()];
  const { cost } = engine.start(instance, options).finish();
  const [missed, seconds] = [instance.info.bestKnown.cost - cost, (performance.now() - began) / 1000];
  const name = Object.entries(params)
    .map((pair) => pair.join("="))
    .join(" ");
  console.log(
    `pareto ${options.solver}, ${name}: ${cost.toFixed(10)}, short by ${missed.toExponential(1)}, ${seconds.toFixed(2)} s`,
  );
  return missed;
}

for (const params of [{ alpha: 1 }, ...[5, 10, 15].map((points) => ({ alpha: 0.5, points }))])
  if (shortfall(params, { solver: "relay" }) > 1e-6) process.exitCode = 1;
for (const name of ["schaffer", "zdt1", "zdt2", "zdt3", "zdt4", "zdt6"])
  shortfall({ function: name }, { solver: "best", seconds: 2 });
