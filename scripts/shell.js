/** Runs the tools that the other scripts need, and says what it is doing. */

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} text */
export function say(text) {
  console.error(`\n» ${text}`);
}

/**
 * @param {string} text
 * @returns {never}
 */
export function fail(text) {
  console.error(`\n${text}`);
  process.exit(1);
}

/**
 * Output goes to standard error, which leaves standard output to `npm pack --json`.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} options
 */
export function succeeds(program, args, options = {}) {
  const shell = process.platform === "win32" && program === "npm";
  return spawnSync(program, args, { cwd: ROOT, stdio: ["inherit", 2, 2], shell, ...options }).status === 0;
}

/**
 * @param {string} program
 * @param {string[]} args
 */
export function run(program, ...args) {
  if (!succeeds(program, args)) fail(`This failed: ${program} ${args.join(" ")}`);
}

/**
 * Runs a command of an installed package.
 * @param {string} name
 * @param {string} command
 * @param {string[]} args
 */
export function tool(name, command, ...args) {
  const manifest = join(ROOT, "node_modules", name, "package.json");
  run(process.execPath, join(dirname(manifest), JSON.parse(readFileSync(manifest, "utf8")).bin[command]), ...args);
}
