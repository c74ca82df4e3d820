/**
 * Leaves the package in lib/ and the site in dist/. `--quick` builds one unoptimised module, for development, and
 * `--keep-engine` takes the one that is there.
 */

import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { contents, partFiles } from "./contents.js";
import { ensurePackages, ensureRust } from "./setup.js";
import { ROOT, run, say, tool } from "./shell.js";

const SCRIPTS = ["branchline-engine.js", "branchline-experiments.js", "branchline.js"];

/** @param {string} path */
const at = (path) => join(ROOT, path);

/**
 * One classic script, which a page can load from any origin, as a module too.
 * @param {string} entry
 * @param {string} name
 */
async function bundle(entry, name) {
  const { build } = await import("vite");
  await build({
    configFile: false,
    root: at("www"),
    logLevel: "warn",
    define: { BRANCHLINE_CONTENTS: JSON.stringify(await contents()) },
    worker: { format: "iife" },
    build: {
      outDir: at("dist"),
      emptyOutDir: false,
      target: "es2022",
      cssTarget: ["chrome123", "firefox120", "safari17.5"],
      lib: { entry: at(entry), formats: ["iife"], name: "Branchline", fileName: () => name },
    },
  });
  // A classic script is read in its host page's encoding, and only ASCII is the same in all.
  const code = readFileSync(at(`dist/${name}`), "utf8");
  const escaped = (/** @type {string} */ unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(at(`dist/${name}`), code.replace(/[\u0080-\uffff]/g, escaped));
}

/** @param {string[]} scripts */
function offlinePage(scripts) {
  const inline = scripts.map((name) => {
    const code = readFileSync(at(`dist/${name}`), "utf8").replace(/<(?=!--|\/?script)/gi, "\\x3c");
    return `<script data-branchline>${code}</script>`;
  });
  return readFileSync(at("www/index.html"), "utf8").replace('<script src="branchline.js"></script>', () =>
    inline.join("\n"),
  );
}

ensureRust();
ensurePackages();
if (!process.argv.includes("--keep-engine")) {
  say("Building the engine (the first time takes a few minutes)");
  run("cargo", "xtask", "wasm", ...process.argv.filter((flag) => flag === "--quick"));
}

say("Building the package in lib/ and the site in dist/");
for (const folder of ["lib", "dist"]) rmSync(at(folder), { recursive: true, force: true });
tool("typescript", "tsc", "--project", "www/tsconfig.package.json");
cpSync(at("www/src/wasm"), at("lib/wasm"), { recursive: true, filter: (path) => !/branchline-\w+\.wasm$/.test(path) });

await bundle("www/src/element/playground.ts", "branchline.js");
await bundle("www/src/experiments/element.ts", "branchline-experiments.js");
const engine = readFileSync(at("www/src/wasm/branchline_bg.wasm"));
writeFileSync(at("dist/branchline.wasm"), engine);
writeFileSync(at("dist/branchline-engine.js"), `globalThis.branchlineEngine = "${engine.toString("base64")}";\n`);
for (const file of partFiles()) cpSync(at(`www/src/wasm/${file}`), at(`dist/${file}`));
cpSync(at("www/index.html"), at("dist/index.html"));
writeFileSync(at("dist/offline.html"), offlinePage(SCRIPTS));
// A bundler moves the script away from its neighbours, so this one has the engine inside.
writeFileSync(
  at("dist/branchline-bundled.js"),
  SCRIPTS.map((name) => readFileSync(at(`dist/${name}`), "utf8")).join(""),
);
