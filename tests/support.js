import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../scripts/shell.js";

export const DATA = process.env.BRANCHLINE_DATA;
export const NO_DATA = "skipped: BRANCHLINE_DATA is not set";

export const fixture = (name) => join(ROOT, "crates/core/tests/fixtures", name);

/** `cargo test` has built it. */
export const PROGRAM = join(process.env.CARGO_TARGET_DIR ?? join(ROOT, "target"), "debug/branchline");

/** What the native command prints, as one JSON value a line. */
export function native(...args) {
  const printed = execFileSync(PROGRAM, [...args, "--json"], { encoding: "utf8", maxBuffer: 1 << 30, stdio: "pipe" });
  return printed
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export const FIRST_SCREEN = ["index.html", "branchline.js", "branchline-starter.wasm"];
