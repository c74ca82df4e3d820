import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/shell.js";

/** What dependency-cruiser makes of www/src under a folder, by the project's rules. */
function cruise(cwd) {
  const program = join(ROOT, "node_modules/dependency-cruiser/bin/dependency-cruise.mjs");
  const flags = ["--config", join(ROOT, ".dependency-cruiser.cjs"), "--output-type", "json"];
  const { stdout } = spawnSync(process.execPath, [program, "www/src", ...flags], { cwd, maxBuffer: 1 << 26 });
  const { modules, summary } = JSON.parse(stdout);
  return { modules, violations: summary.violations.map(({ rule, from }) => `${from}: ${rule.name}`).sort() };
}

test("no floor of the page imports a higher one", () => {
  const { modules, violations } = cruise(ROOT);
  expect(violations).toEqual([]);
  const session = modules.find(({ source }) => source === "www/src/state/session.ts");
  expect(session.dependencies.map(({ resolved }) => resolved)).toContain("www/src/engine/host.ts");
});

test("the rules see every way of importing upwards, and a folder without a floor", () => {
  const folder = mkdtempSync(join(tmpdir(), "floors-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = {
    "screen/top.ts": "export type Top = number; export const top: Top = 1;",
    "state/type.ts": 'import type { Top } from "../screen/top.js"; export type Mine = Top;',
    "state/value.ts": 'import { top } from "../screen/top.js"; export const mine = top;',
    "state/again.ts": 'export type { Top } from "../screen/top.js";',
    "element/allowed.ts": 'export { top } from "../screen/top.js";',
    "stray/lost.ts": 'export { top } from "../screen/top.js";',
  };
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, "www/src", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  expect(cruise(folder).violations).toEqual([
    "www/src/state/again.ts: state-imports-a-higher-floor",
    "www/src/state/type.ts: state-imports-a-higher-floor",
    "www/src/state/value.ts: state-imports-a-higher-floor",
    "www/src/stray/lost.ts: from-no-floor",
  ]);
});
