/** Checks formatting, lints and types. */

import { ensurePackages, ensureRust } from "./setup.js";
import { run, say, tool } from "./shell.js";

ensureRust();
ensurePackages();
say("rustfmt and clippy");
run("cargo", "fmt", "--all", "--check");
run("cargo", "clippy", "--locked", "--quiet", "--workspace", "--all-targets", "--", "--deny", "warnings");
say("Biome");
tool("@biomejs/biome", "biome", "ci", "--error-on-warnings");
say("tsc, with the types that the engine's build generates");
run("cargo", "xtask", "wasm");
tool("typescript", "tsc");
