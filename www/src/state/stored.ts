/** Work that outlasts a reload. A frame may be refused the browser's storage; then it lasts as long as the page. */

declare global {
  /** Shared with the experiments' script, which has its own copy of this file. */
  var branchlineStored: Map<string, string> | undefined;
}

export function readStored(key: string): unknown {
  try {
    return JSON.parse(globalThis.branchlineStored?.get(key) ?? localStorage.getItem(`branchline-${key}`) ?? "null");
  } catch {
    return null;
  }
}

/** Returns whether it will outlast a reload. */
export function store(key: string, value: unknown): boolean {
  const text = JSON.stringify(value);
  try {
    localStorage.setItem(`branchline-${key}`, text);
    globalThis.branchlineStored?.delete(key);
    return true;
  } catch {
    globalThis.branchlineStored ??= new Map();
    globalThis.branchlineStored.set(key, text);
    return false;
  }
}
