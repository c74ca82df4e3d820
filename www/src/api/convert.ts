/** What the bindings take: bytes and JSON text. */

import type { Link, RunOptions } from "../wasm/branchline.js";

export function toBytes(source: string | ArrayBuffer | ArrayBufferView): Uint8Array {
  if (typeof source === "string") return new TextEncoder().encode(source);
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  throw new TypeError("That is not a file's content. Pass a string, an ArrayBuffer or a Uint8Array.");
}

/** Plain `JSON.stringify` would turn NaN into null, which the engine reads as "not given". */
export function toJson(value: object): string {
  return JSON.stringify(value, (key, field: unknown) => {
    if (typeof field === "number" && !Number.isFinite(field)) {
      throw new RangeError(`${key} is ${field}. Give a finite number.`);
    }
    return typeof field === "bigint" ? Number(field) : field;
  });
}

export function optionsOf(link: Link): RunOptions {
  const companions = link.companions().map((text) => JSON.parse(text));
  return companions.length > 0 ? { ...link.options(), companions } : link.options();
}
