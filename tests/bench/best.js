/** `npm run bench:best -- [PART...]` measures `best` in WebAssembly. A part is the start of a set's name, or one below. */

import { DATA } from "../support.js";
import { gaps } from "./gaps.js";
import { page } from "./page.js";
import { peers } from "./peers.js";
import { rivals } from "./rivals/index.js";
import { speed } from "./speed.js";
import { windows } from "./windows.js";

const parts = process.argv.slice(2);
const isWanted = (name) => parts.length === 0 || parts.some((part) => name.startsWith(part));

if (DATA) {
  await gaps(isWanted);
  await rivals(isWanted);
  for (const [name, measure] of Object.entries({ peers, speed, page, windows })) if (isWanted(name)) await measure();
} else {
  console.error("Set BRANCHLINE_DATA to the folder with the benchmark files. `branchline fetch all` fills one.");
  process.exitCode = 1;
}
