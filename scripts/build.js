/**
 * Leaves the package in lib/ and the site in dist/. `--quick` builds one unoptimised module, for development, and
 * `--keep-engine` takes the one that is there.
 */

import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { interpreterScript, singleScript, splitScripts } from "./bundle.js";
import { partFiles } from "./contents.js";
import { ensurePackages, ensureRust } from "./setup.js";
import { ROOT, run, say, tool } from "./shell.js";

const SCRIPTS = [
  "branchline-engine.js",
  "branchline-interpreter.js",
  "branchline-editor.js",
  "branchline-experiments.js",
  "branchline.js",
];

/** @param {string} path */
const at = (path) => join(ROOT, path);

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
cpSync(at("www/src/wasm"), at("lib/wasm"), {
  recursive: true,
  filter: (path) => !/branchline-[\w-]+\.wasm$/.test(path),
});

// These classes are not public, and the symbol is unknown to a project that targets ES2022.
const declarations = at("lib/wasm/branchline.d.ts");
writeFileSync(declarations, readFileSync(declarations, "utf8").replace(/^.*\[Symbol\.dispose\].*\n/gm, ""));

mkdirSync(at("dist"));
const { main, chunks } = await splitScripts("www/src/element/playground.ts");
writeFileSync(at("dist/branchline.js"), main);
for (const [name, code] of chunks) writeFileSync(at(`dist/${name}`), code);
// It holds the chunks too, for a host that lacks their files, and for the two files that have everything inside.
const experiments = await singleScript("www/src/experiments/element.ts");
writeFileSync(at("dist/branchline-experiments.js"), [...chunks.values(), experiments].join(""));
writeFileSync(at("dist/branchline-interpreter.js"), await interpreterScript());
writeFileSync(at("dist/branchline-editor.js"), await singleScript("www/src/controls/editor/codemirror.ts"));
const engine = readFileSync(at("www/src/wasm/branchline_bg.wasm"));
writeFileSync(at("dist/branchline.wasm"), engine);
writeFileSync(at("dist/branchline-engine.js"), `globalThis.branchlineEngine = "${engine.toString("base64")}";\n`);
for (const file of partFiles()) cpSync(at(`www/src/wasm/${file}`), at(`dist/${file}`));
cpSync(at("www/index.html"), at("dist/index.html"));
writeFileSync(at("dist/offline.html"), offlinePage(SCRIPTS));
// A bundler moves the script away from its neighbours, so this one has the engine inside. On a server it does nothing.
const bundled = SCRIPTS.map((name) => readFileSync(at(`dist/${name}`), "utf8")).join("");
writeFileSync(at("dist/branchline-bundled.js"), `"use strict";if(globalThis.customElements){${bundled}\n}\n`);
