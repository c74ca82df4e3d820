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

export const PAGE = ["index.html", "branchline.js"];
export const FIRST_SCREEN = [...PAGE, "branchline-starter.wasm"];

/** Without its recipe, so that a link holds all of its data. */
export const embedded = (engine, instance) => engine.read(JSON.stringify({ ...instance.toJSON(), recipe: undefined }));

/** A generated instance or, for a problem without a map, whose generator has other settings, its smallest example. */
export function sample(engine, problem, settings) {
  if (!engine.problems.find(({ id }) => id === problem).page.picture) return engine.generate(problem, settings);
  const own = engine.examples.filter((example) => example.problem === problem).map(({ id }) => engine.example(id));
  return own.toSorted((a, b) => a.info.nodes - b.info.nodes)[0];
}
