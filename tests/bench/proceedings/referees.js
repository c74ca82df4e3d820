/** Referee assignment in WebAssembly, at the paper's size. It fails if a search gains nothing, or `best` is not the best. */

import { engine } from "../shared.js";

const SECONDS = 4;
const { solvers } = engine.problems.find(({ id }) => id === "referees");
const variants = solvers.flatMap(({ presets }) => presets);

for (const [facilities, targets] of [
  [65, "uniform"],
  [65, "keen-novices"],
  [85, "uniform"],
]) {
  const instance = engine.generate("referees", { games: 500, referees: 750, facilities, targets });
  const cost = (options) => engine.start(instance, options).finish().cost;
  const greedy = cost({ solver: "greedy" });
  const found = variants.map((solver) => cost({ solver, params: { iterations: 1_000_000 }, seconds: SECONDS }));
  const best = cost({ solver: "best", seconds: SECONDS });
  const isMet = found.at(-1) < greedy && best <= Math.min(...found);
  const figures = variants.map((name, index) => `${name} ${found[index]}`).join(", ");
  console.log(
    `${facilities} facilities, ${targets}, ${SECONDS} s: greedy ${greedy}, ${figures}, best ${best}${isMet ? "" : " MISSED"}`,
  );
  if (!isMet) process.exitCode = 1;
}
