import { expect, test } from "vitest";
import { costFigure, gapText } from "../../www/src/text/sense.ts";

const FRONT = { sense: "maximise", decimals: 8 };

test("a gap says on which side it lies where more is better", () => {
  expect(gapText(110, 100, { sense: "minimise" })).toBe("+10.0%");
  expect([90, 100, 110].map((cost) => gapText(cost, 100, { sense: "maximise" }))).toEqual([
    "10% below",
    "level",
    "10% above",
  ]);
});

test("hypervolumes that differ in the sixth digit are told apart", () => {
  expect([0.801385, 0.8013864463].map((cost) => costFigure(cost, FRONT))).toEqual(["0.801385", "0.80138645"]);
  expect(gapText(0.801385, 0.8013864463, FRONT)).toBe("0.00018% below");
});
