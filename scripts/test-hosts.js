/**
 * Tests the figure in MkDocs Material, Sphinx, JupyterLab and Quarto, which it installs under target/. It takes the
 * flags of the build.
 */

import "./build.js";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { ensureProgram } from "./setup.js";
import { fail, ROOT, run, say, succeeds, tool } from "./shell.js";

const HOME = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "hosts");
const [PYTHON, QUARTO] = [join(HOME, "python"), join(HOME, "quarto")];

ensureProgram("chromium");
say("Installing MkDocs Material, Sphinx and JupyterLab");
if (!existsSync(PYTHON)) run("python3", "-m", "venv", PYTHON);
process.env.PATH = join(PYTHON, process.platform === "win32" ? "Scripts" : "bin") + delimiter + process.env.PATH;
run("python", "-m", "pip", "install", "--quiet", "--requirement", "tests/hosts/requirements.txt");

if (!succeeds("quarto", ["--version"], { stdio: "ignore" })) {
  say("Installing Quarto");
  const create = ["create", "--yes", "--quiet", "--prefix", QUARTO, "--channel", "conda-forge", "quarto"];
  if (!existsSync(join(QUARTO, "bin/quarto")) && !succeeds("micromamba", create))
    fail("These tests need Quarto. Put quarto on the PATH, or micromamba to install it with.");
  process.env.BRANCHLINE_QUARTO_PREFIX = QUARTO;
}

say("Browser tests in the hosts");
tool("@playwright/test", "playwright", "test", "--config", "tests/hosts");
