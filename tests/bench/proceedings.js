/** Runs the benchmark of each problem without a map, or of those that are named. It fails if one misses a target. */

import { readdirSync } from "node:fs";

const all = readdirSync(new URL("proceedings", import.meta.url)).map((name) => name.replace(".js", ""));
for (const problem of process.argv.length > 2 ? process.argv.slice(2) : all)
  await import(`./proceedings/${problem}.js`);
