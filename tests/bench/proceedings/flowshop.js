/** The targets of the flow shop, in WebAssembly. It fails if one is missed. */

import { engine, mean, open } from "../shared.js";

const taillard = (number) => open({ file: `proceedings/flowshop/ta${String(number).padStart(3, "0")}.txt` });

function report(line, isMet) {
  console.log(`flowshop, ${line} ${isMet ? "met" : "MISSED"}`);
  if (!isMet) process.exitCode = 1;
}

for (const [number, target] of [
  [1, 14033],
  [11, 20911],
  [21, 33623],
]) {
  const began = performance.now();
  let step;
  for (step of engine.start(taillard(number), { solver: "clustering-search" })) if (step.cost <= target) break;
  const seconds = ((performance.now() - began) / 1000).toFixed(1);
  report(`clustering-search on instance ${number}: ${step.cost} after ${seconds} s (${target})`, step.cost <= target);
}

// Every second instance of the three classes of each size.
for (const [jobs, first] of [
  [50, 31],
  [100, 61],
]) {
  const gaps = Array.from({ length: 15 }, (_, index) => {
    const instance = taillard(first + 2 * index);
    return (
      100 * (engine.start(instance, { solver: "best", seconds: 2 }).finish().cost / instance.info.bestKnown.cost - 1)
    );
  });
  const figures = `${mean(gaps).toFixed(2)}% over ${gaps.length}, worst ${Math.max(...gaps).toFixed(2)}%`;
  report(`best at 2 s on ${jobs} jobs: ${figures} (mean at most 0.4%)`, mean(gaps) <= 0.4);
}
