import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { FIRST_SCREEN } from "../support.js";

test("the first screen is at most 450 kB gzipped", () => {
  const sizes = FIRST_SCREEN.map(
    (name) => gzipSync(readFileSync(new URL(`../../dist/${name}`, import.meta.url))).length,
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(450_000);
});
