/** Prints the flags that a rehearsal of the first screen sets in a module. `crates/xtask/src/starter.rs` calls it. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runnerImport } from "vite";
import { ROOT } from "./shell.js";

/** @type {{ module: typeof import("../www/src/engine/rehearsal.js") }} */
const { module } = await runnerImport(join(ROOT, "www/src/engine/rehearsal.ts"), { configFile: false, root: ROOT });
const exported = Object.entries(module.rehearse(readFileSync(process.argv[2] ?? "")));
console.log(
  exported.flatMap(([name, flag]) => (flag instanceof WebAssembly.Global && flag.value ? name : [])).join(" "),
);
