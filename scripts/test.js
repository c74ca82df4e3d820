/** Runs the Rust, TypeScript and browser tests. */

import "./build.js";
import { resolve } from "node:path";
import { ensureProgram } from "./setup.js";
import { run, say, tool } from "./shell.js";

// Cargo runs each crate's tests in that crate's folder.
if (process.env.BRANCHLINE_DATA)
  process.env.BRANCHLINE_DATA = resolve(process.env.INIT_CWD ?? ".", process.env.BRANCHLINE_DATA);
else say("BRANCHLINE_DATA is not set, so the tests on public benchmarks are skipped");
ensureProgram("chromium");
ensureProgram("firefox");
ensureProgram("pdflatex");

say("Rust tests");
run("cargo", "test", "--locked", "--quiet", "--package", "branchline-core", "--package", "branchline");
say("TypeScript tests");
tool("vitest", "vitest", "run", "--dir", "tests/node", "--testTimeout", "120000");
say("Browser tests");
tool("@playwright/test", "playwright", "test", "--config", "tests/browser");
say("Package tests");
tool("vitest", "vitest", "run", "--dir", "tests/packages", "--testTimeout", "900000");
