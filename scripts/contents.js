/** Asks the built modules what they hold. `www/src/engine/contents.ts` describes the answer. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./shell.js";

const FOLDER = join(ROOT, "www/src/wasm");

/** The modules beside the whole one, by their names in dist/. A quick build has none. */
export const partFiles = () => readdirSync(FOLDER).filter((name) => /^branchline-.*\.wasm$/.test(name));

/**
 * @param {string} file
 * @returns {Promise<typeof import("../www/src/wasm/branchline.js")>}
 */
export async function instantiate(file) {
  // The glue takes one module for good, so each gets a copy of it.
  const glue = await import(`${pathToFileURL(join(FOLDER, "branchline.js"))}?${file}`);
  glue.initSync({ module: readFileSync(join(FOLDER, file)) });
  return glue;
}

/** @returns {Promise<import("../www/src/engine/contents.js").Contents>} */
export async function contents() {
  const size = (/** @type {string} */ file) => readFileSync(join(FOLDER, file)).length;
  const parts = [];
  for (const file of partFiles().sort((a, b) => size(a) - size(b))) {
    const problems = (await instantiate(file)).problems();
    // A solver without pseudocode is one that the module knows by name only.
    const held = problems.map(({ id, solvers }) => [
      id,
      solvers.flatMap((own) => (own.pseudocode.length ? [own.id] : [])),
    ]);
    parts.push({ file, solvers: Object.fromEntries(held) });
  }
  const whole = await instantiate("branchline_bg.wasm");
  return { catalogue: { problems: whole.problems(), examples: whole.examples() }, parts };
}

/**
 * The first screen needs the details of the first problem's solvers only. The others' are a script for each problem.
 * @param {import("../www/src/engine/contents.js").Contents} whole
 */
export function withDetailsApart({ catalogue, parts }) {
  /** @type {Map<string, string>} */
  const scripts = new Map();
  const problems = catalogue.problems.map((problem, index) => {
    if (index === 0) return problem;
    const details = problem.solvers.map(({ summary, citation, params, pseudocode, presets }) => ({
      summary,
      citation,
      params,
      pseudocode,
      presets,
    }));
    scripts.set(
      `branchline-${problem.id}-solvers.js`,
      `(globalThis.branchlineSolvers??={})["${problem.id}"]=${JSON.stringify(details)};\n`,
    );
    const blank = { summary: "", citation: "", params: [], pseudocode: [], presets: [] };
    return { ...problem, solvers: problem.solvers.map((solver) => ({ ...solver, ...blank })) };
  });
  return { abridged: { catalogue: { ...catalogue, problems }, parts }, scripts };
}
