/** The package's declarations, as a user's strict project for ES2022 checks them. */

import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/shell.js";

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
const OPTIONS = { target: "es2022", module: "preserve", jsx: "react-jsx", strict: true, noEmit: true, types: [] };

function complaints(name, source, packages = []) {
  const home = mkdtempSync(join(tmpdir(), "branchline-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  for (const part of ["package.json", "lib"])
    cpSync(join(ROOT, part), join(home, "node_modules/branchline", part), { recursive: true });
  mkdirSync(join(home, "node_modules/@types"));
  for (const name of packages)
    symlinkSync(join(ROOT, "node_modules", name), join(home, "node_modules", name), "junction");
  writeFileSync(join(home, name), source);
  writeFileSync(join(home, "tsconfig.json"), JSON.stringify({ compilerOptions: OPTIONS, files: [name] }));
  const { stdout, stderr } = spawnSync(process.execPath, [TSC], { cwd: home, encoding: "utf8" });
  return (stdout + stderr).split("\n").filter((line) => /^\S/.test(line));
}

test("a project without React is told of its own mistake, and of nothing else", () => {
  const source = `import { load } from "branchline";
    import "branchline/element";
    const engine = await load();
    document.createElement("branchline-playground").seek(engine.example("office").info.name);`;
  expect(complaints("main.ts", source)).toEqual([expect.stringMatching(/^main.ts\(4,.*'string'.*'number'/)]);
});

test("so is one with React, which knows the element", () => {
  const source = `${readFileSync(join(ROOT, "tests/browser/react/main.tsx"))}<branchline-playground autoplay="yes" />;`;
  expect(complaints("main.tsx", source, ["@types/react", "@types/react-dom"])).toEqual([
    expect.stringMatching(/^main.tsx.*'string'.*'boolean/),
  ]);
});
