/** The licences of the libraries in a script, as a comment for its top. They ask to be kept in every copy. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE = /^(.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+))[\\/]/;

/** @param {{ moduleIds: string[] }[]} chunks */
export function notices(chunks) {
  const found = chunks.flatMap(({ moduleIds }) => moduleIds.map((id) => PACKAGE.exec(id.replace("\0", ""))));
  const folders = new Map(found.flatMap((match) => (match ? [[match[2] ?? "", match[1] ?? ""]] : [])));
  /** @type {Map<string, string[]>} */
  const names = new Map();
  for (const [name, folder] of [...folders].sort()) {
    const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!file) throw new Error(`${name} has no licence file.`);
    const text = readFileSync(join(folder, file), "utf8").replaceAll("*/", "* /").trim();
    names.set(text, [...(names.get(text) ?? []), name]);
  }
  return [...names].map(([text, packages]) => `/*! ${packages.join(", ")}\n\n${text}\n*/\n`).join("");
}
