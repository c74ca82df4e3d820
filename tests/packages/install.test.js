import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { build, preview } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../../scripts/shell.js";
import { launchOptions } from "../browser/browser.js";
import { fixture, native } from "../support.js";

const home = mkdtempSync(join(tmpdir(), "branchline-"));
const repository = pathToFileURL(join(home, "repository")).href;
const TARGET = process.env.CARGO_TARGET_DIR ?? join(ROOT, "target");
const [{ cost }] = native("solve", fixture("tiny.vrp"));
const SOLVE = `import { load } from "branchline";
  const engine = await load();
  const cost = engine.start(engine.read(${JSON.stringify(JSON.stringify(native("generate", "--example", "office")[0]))})).finish().cost;`;
const OFFICE = await import("branchline")
  .then(({ load }) => load())
  .then((engine) => engine.start(engine.example("office")).finish().cost);

/** Without the variables that npm gives its scripts, as in a user's shell. */
function run(cwd, program, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cache))|INIT_CWD|NODE_ENV)/i.test(name)),
  );
  // Sharing the build folder spares compiling the dependencies and the WebAssembly again.
  return execFileSync(program, args, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 1 << 26,
    env: { ...env, CARGO_TARGET_DIR: TARGET },
  });
}

function project(name, ...source) {
  const folder = join(home, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "solve.js"), `${SOLVE} console.log(cost);`);
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...source);
  expect(Number(run(folder, process.execPath, "solve.js"))).toBe(OFFICE);
  return folder;
}

// The working tree is committed to a repository of its own, so that uncommitted changes are tested too.
beforeAll(() => {
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  const deleted = run(ROOT, "git", "ls-files", "-z", "--deleted").split("\0");
  for (const file of files.filter((file) => !deleted.includes(file)))
    cpSync(join(ROOT, file), join(home, "repository", file));
  const git = (...args) =>
    run(join(home, "repository"), "git", "-c", "user.name=test", "-c", "user.email=test@localhost", ...args);
  git("init");
  git("add", "--all");
  git("commit", "--message", "Snapshot");
});

afterAll(() => rmSync(home, { recursive: true, force: true }), 120_000);

test("the tarball solves in Node and in a Vite project", async () => {
  const root = project(
    "packed",
    join(home, run(ROOT, "npm", "pack", "--silent", "--pack-destination", home).trim().split("\n").at(-1)),
  );
  const script = `import "branchline/element"; ${SOLVE} document.title = cost;`;
  writeFileSync(
    join(root, "index.html"),
    `<script type="module">${script}</script><branchline-playground></branchline-playground>`,
  );
  await build({ root, configFile: false, logLevel: "error" });
  const [server, browser] = [
    await preview({ root, configFile: false, preview: { port: 0, host: "127.0.0.1" } }),
    await chromium.launch(launchOptions),
  ];
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await page.locator("output").waitFor();
    await expect.poll(() => page.title(), { timeout: 20_000 }).toBe(String(OFFICE));
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
});

test("npm installs from a git URL", () => {
  project("cloned", "--allow-git=root", `git+${repository}`);
});

test.for([
  ["path", "--path", join(ROOT, "crates/cli")],
  ["git", "--git", repository, "branchline"],
])("cargo installs by %s", ([name, ...source]) => {
  const unoptimised = ["--debug", "--config", "profile.dev.package.branchline-core.opt-level=0"];
  run(home, "cargo", "install", "--locked", ...unoptimised, "--root", join(home, name), ...source);
  expect(JSON.parse(run(home, join(home, name, "bin/branchline"), "solve", fixture("tiny.vrp"), "--json")).cost).toBe(
    cost,
  );
});
