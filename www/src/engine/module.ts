/** Fetches and compiles each of the engine's modules once, for every playground on the page. */

import type { Part } from "./contents.js";
import { failure } from "./failure.js";
import { holds, type Need, smallestFor } from "./needs.js";

declare global {
  /** The whole module in base64, which branchline-engine.js leaves behind. */
  var branchlineEngine: string | undefined;
}

export interface Compiled {
  module: WebAssembly.Module;
  bytes: Uint8Array<ArrayBuffer>;
  /** Undefined for the whole engine. */
  part: Part | undefined;
}

/** A module script has no `currentScript`, and a classic one no `import.meta`, but both have a stack. */
function ownAddress(): string {
  const script = document.currentScript;
  if (script instanceof HTMLScriptElement) return script.src || location.href;
  return /(?:https?|file):\/\/[^\s)]+?(?=:\d+:\d+)/.exec(new Error().stack ?? "")?.[0] ?? location.href;
}

const OWN_ADDRESS = ownAddress();

/** The address of a file that lies beside branchline.js. */
export function assetUrl(name: string): string {
  return URL.canParse(name, OWN_ADDRESS) ? new URL(name, OWN_ADDRESS).href : name;
}

const parts = new Map<Part, Promise<Compiled>>();
let whole: Promise<Compiled> | undefined;

/** A module that has been fetched, if one will do, and otherwise the smallest that will. */
export function engineFor(need: Need | undefined): Promise<Compiled> {
  if (whole || globalThis.branchlineEngine) return wholeEngine();
  const part = [...parts.keys()].findLast((part) => holds(part, need)) ?? smallestFor(need);
  if (!part) return wholeEngine();
  // A host may lack the part's file, or refuse `fetch`.
  const engine = parts.get(part) ?? fetched(part.file).then((bytes) => (bytes ? compile(bytes, part) : wholeEngine()));
  parts.set(part, engine);
  return engine;
}

export function wholeEngine(): Promise<Compiled> {
  whole ??= (async () => compile((await fetched("branchline.wasm")) ?? (await fromScript())))().catch(
    (error: unknown) => {
      parts.clear();
      whole = undefined;
      throw error;
    },
  );
  return whole;
}

async function compile(bytes: Uint8Array<ArrayBuffer>, part?: Part): Promise<Compiled> {
  try {
    return { module: await WebAssembly.compile(bytes), bytes, part };
  } catch {
    throw failure(
      "This page or browser does not allow WebAssembly, which Branchline needs.",
      "Add 'wasm-unsafe-eval' to script-src in the page's content security policy, or embed Branchline in an iframe.",
    );
  }
}

/** Read as bytes, so that the server's MIME type does not matter. */
async function fetched(name: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (globalThis.branchlineEngine) return undefined;
  try {
    const bytes = new Uint8Array(await (await fetch(assetUrl(name))).arrayBuffer());
    return String.fromCharCode(...bytes.subarray(0, 4)) === "\0asm" ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** A script tag needs no CORS header, so this works where `fetch` is refused. */
async function fromScript(): Promise<Uint8Array<ArrayBuffer>> {
  const text = atob(await fromNeighbour("branchline-engine.js", () => globalThis.branchlineEngine));
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

/** Loads the script behind an `import()`. A host may have only the older files, and the experiments' script holds all these too. */
export function fetchChunk<T>(name: string, found: () => T | undefined): Promise<T> {
  return fromNeighbour(name, found).catch(() => fromNeighbour("branchline-experiments.js", found));
}

/** What a script beside branchline.js leaves behind. It is loaded only if that is not there yet. */
export async function fromNeighbour<T>(name: string, found: () => T | undefined): Promise<T> {
  const src = assetUrl(name);
  if (!found()) {
    const script = Object.assign(document.createElement("script"), { src });
    await new Promise((settle) => {
      script.onload = script.onerror = settle;
      document.head.append(script);
    });
    script.remove();
  }
  const result = found();
  if (result) return result;
  throw failure(
    `${src} could not be loaded.`,
    "Check the connection, and that all of Branchline's files lie in one folder.",
  );
}
