/** Fetches and compiles the engine once, for every playground on the page. */

import { assetUrl, loadPart } from "./assets.js";
import { failure } from "./failure.js";

export interface Compiled {
  module: WebAssembly.Module;
  bytes: Uint8Array<ArrayBuffer>;
}

let compiling: Promise<Compiled> | undefined;

export function compiled(): Promise<Compiled> {
  compiling ??= compile().catch((error: unknown) => {
    compiling = undefined;
    throw error;
  });
  return compiling;
}

async function compile(): Promise<Compiled> {
  const bytes = (await fetched()) ?? Uint8Array.from(atob(await loadPart("engine")), (byte) => byte.charCodeAt(0));
  try {
    return { module: await WebAssembly.compile(bytes), bytes };
  } catch {
    throw failure(
      "This page or browser does not allow WebAssembly, which Branchline needs.",
      "Add 'wasm-unsafe-eval' to script-src in the page's content security policy, or embed Branchline in an iframe.",
    );
  }
}

/** Read as bytes, so that the server's MIME type does not matter. */
async function fetched(): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (globalThis.branchlineParts?.engine) return undefined;
  try {
    const bytes = new Uint8Array(await (await fetch(assetUrl("branchline.wasm"))).arrayBuffer());
    return String.fromCharCode(...bytes.subarray(0, 4)) === "\0asm" ? bytes : undefined;
  } catch {
    return undefined;
  }
}
