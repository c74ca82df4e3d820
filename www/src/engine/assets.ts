/** Finds the files that lie beside branchline.js, however it was loaded. */

import { failure } from "./failure.js";

/** What the scripts that are loaded on demand leave behind, by the name of each. */
export interface Parts {
  /** The WebAssembly module, in base64. */
  engine: string;
}

declare global {
  var branchlineParts: Partial<Parts> | undefined;
}

/** A module script has no `currentScript`, and a classic one no `import.meta`, but both have a stack. */
function ownAddress(): string {
  const script = document.currentScript;
  if (script instanceof HTMLScriptElement) return script.src || location.href;
  return /(?:https?|file):\/\/[^\s)]+?(?=:\d+:\d+)/.exec(new Error().stack ?? "")?.[0] ?? location.href;
}

const OWN_ADDRESS = ownAddress();

export function assetUrl(name: string): string {
  return URL.canParse(name, OWN_ADDRESS) ? new URL(name, OWN_ADDRESS).href : name;
}

/** A script tag needs no CORS header, so this works where `fetch` and `import` are refused. */
export async function loadPart<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
  const src = assetUrl(`branchline-${name}.js`);
  if (!globalThis.branchlineParts?.[name]) {
    const script = Object.assign(document.createElement("script"), { src });
    await new Promise((settle) => {
      script.onload = script.onerror = settle;
      document.head.append(script);
    });
    script.remove();
  }
  const part = globalThis.branchlineParts?.[name];
  if (!part)
    throw failure(`${src} could not be loaded.`, "Check the connection, and that the file lies beside branchline.js.");
  return part;
}
