/**
 * Bundles the page as classic scripts, which load from any origin and in sandboxed frames, as modules do not.
 * What the source takes by `import()` becomes a script of its own, a chunk.
 */

import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { contents, withDetailsApart } from "./contents.js";
import { notices } from "./notices.js";
import { ROOT } from "./shell.js";
import { thumbnails } from "./thumbnails.js";

/** @typedef {{ fileName: string, code: string, imports: string[], dynamicImports: string[], moduleIds: string[] }} Chunk */

/** What the bundler makes of an `import()`. */
const DYNAMIC_IMPORT = /Promise\.resolve\(\)\.then\(\(\)=>require\(["'`]\.\/([\w.-]+)["'`]\)\)/g;

/** All that the entry needs at once is one chunk. Cut by who else needs each part, it would spend kilobytes on the joints. */
const FIRST_SCREEN = { groups: [{ name: "first-screen", tags: [/** @type {const} */ ("$initial")] }] };

/** The interpreter is handed its module. Its loader's mention of the file would put a second copy into the script. */
const withoutQuickJsFile = {
  name: "without-quickjs-file",
  enforce: /** @type {const} */ ("pre"),
  /** @type {(code: string, id: string) => string | undefined} */
  transform: (code, id) =>
    id.includes("emscripten-module")
      ? code.replace('new URL("emscripten-module.wasm",import.meta.url)', "{}")
      : undefined,
};

/**
 * @param {string} entry
 * @param {"iife" | "cjs"} format
 * @param {Record<string, string>} constants
 * @returns {Promise<Chunk[]>} The entry's first.
 */
async function compile(entry, format, constants = {}) {
  const { build } = await import("vite");
  /** @param {{ name: string, facadeModuleId?: string | null }} chunk */
  const chunkFileNames = ({ name, facadeModuleId }) =>
    `branchline-${facadeModuleId?.endsWith("index.ts") ? basename(dirname(facadeModuleId)) : name}.js`;
  const built = await build({
    configFile: false,
    root: join(ROOT, "www"),
    logLevel: "warn",
    define: { BRANCHLINE_CONTENTS: JSON.stringify(await contents()), ...constants },
    resolve: { alias: { "d3-transition": join(ROOT, "www/src/views/map/no-transitions.ts") } },
    plugins: [withoutQuickJsFile],
    worker: { format: "iife" },
    build: {
      write: false,
      target: "es2022",
      cssTarget: ["chrome123", "firefox120", "safari17.5"],
      lib: { entry: join(ROOT, entry), formats: [format], name: "Branchline", fileName: () => "entry.js" },
      rolldownOptions: {
        output: {
          chunkFileNames,
          minifyInternalExports: false,
          ...(format === "cjs" && { codeSplitting: FIRST_SCREEN }),
        },
      },
    },
  });
  const files = [built].flat().flatMap((result) => ("output" in result ? result.output : []));
  return files.filter((file) => file.type === "chunk").sort((a, b) => Number(b.isEntry) - Number(a.isEntry));
}

/**
 * A classic script is read in its host page's encoding, and only ASCII is the same in all.
 * @param {string} code
 */
function ascii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** @param {string} entry */
export async function singleScript(entry) {
  const chunks = await compile(entry, "iife");
  return ascii(notices(chunks) + chunks.map(({ code }) => code).join(""));
}

/** Leaves behind the script of a worker that has QuickJS, as text: a worker cannot be started from another origin's file. */
export async function interpreterScript() {
  const quickJs = readFileSync(new URL(import.meta.resolve("@jitl/quickjs-wasmfile-release-sync/wasm")));
  const chunks = await compile("www/src/engine/own/worker.ts", "iife", {
    BRANCHLINE_QUICKJS: JSON.stringify(deflateRawSync(quickJs, { level: 9 }).toString("base64")),
    "import.meta.url": '"about:blank"',
  });
  const script = JSON.stringify(chunks.map(({ code }) => code).join(""));
  return ascii(`${notices(chunks)}globalThis.branchlineInterpreter=${script};\n`);
}

/**
 * Runs in the page: CommonJS over the chunks that have arrived. It must use nothing from around it.
 * @param {Record<string, (exports: object, require: unknown, load: unknown) => void>} chunks
 */
function runEntry(chunks) {
  /** @type {Record<string, { fetchChunk?(name: string, found: () => unknown): Promise<unknown> }>} */
  const modules = {};
  /** @param {string} path */
  const require = (path) => {
    const name = path.replace("./", "");
    if (!modules[name]) {
      modules[name] = {};
      chunks[name]?.(modules[name], require, load);
    }
    return modules[name];
  };
  /** @param {string[]} names The wanted chunk, and then those that it needs. */
  const load = async (names) => {
    await Promise.all(names.map((name) => require("entry.js").fetchChunk?.(name, () => chunks[name])));
    return require(names[0] ?? "");
  };
  return require("entry.js");
}

/**
 * The entry with all that it needs at once, and each other chunk by its name. Those may run before the entry or after it.
 * @param {string} entry
 */
export async function splitScripts(entry) {
  const { abridged, scripts } = withDetailsApart(await contents());
  const chunks = await compile(entry, "cjs", {
    BRANCHLINE_CONTENTS: JSON.stringify(abridged),
    BRANCHLINE_THUMBNAILS: JSON.stringify(await thumbnails()),
  });
  /** @type {(name: string) => string[]} */
  const needsOf = (name) => [
    name,
    ...(chunks.find(({ fileName }) => fileName === name)?.imports ?? []).flatMap(needsOf),
  ];
  const atOnce = new Set(needsOf("entry.js"));
  /** @param {Chunk} chunk */
  const registered = ({ fileName, code, dynamicImports }) => {
    const loading = code.replace(DYNAMIC_IMPORT, (_, name) => {
      const needs = new Set(needsOf(name).filter((needed) => needed === name || !atOnce.has(needed)));
      return `__load(${JSON.stringify([...needs])})`;
    });
    const missed = dynamicImports.find((name) => !atOnce.has(name) && !loading.includes(`__load(["${name}"`));
    if (missed) throw new Error(`${fileName} imports ${missed} in a form that DYNAMIC_IMPORT does not match.`);
    return ascii(`(globalThis.branchlineChunks??={})["${fileName}"]=(exports,require,__load)=>{${loading}\n};\n`);
  };
  const own = chunks.filter(({ fileName }) => atOnce.has(fileName)).map(registered);
  const others = chunks.filter(({ fileName }) => !atOnce.has(fileName));
  /** @type {(chunk: Chunk) => [string, string]} */
  const chunkFile = (chunk) => [chunk.fileName, `"use strict";${ascii(notices([chunk]))}${registered(chunk)}`];
  /** @type {(file: [string, string]) => [string, string]} */
  const detailsFile = ([name, code]) => [name, ascii(code)];
  return {
    main: `"use strict";${own.join("")}var Branchline=(${runEntry})(globalThis.branchlineChunks);\n`,
    chunks: new Map([...others.map(chunkFile), ...Array.from(scripts, detailsFile)]),
  };
}
