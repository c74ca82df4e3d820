import { expect, test } from "vitest";
import { axisOver, axisUnder, shareOf, ticksOf, tickTexts } from "../../www/src/controls/axis.ts";

const textsOf = (axis, most = 5) => tickTexts(axis, ticksOf(axis, most));

test("ticks are round numbers", () => {
  expect(textsOf({ range: [903.2, 1021.7] })).toEqual(["920", "940", "960", "980", "1,000", "1,020"]);
  expect(textsOf({ range: [0, 3], isWhole: true }, 8)).toEqual(["0", "1", "2", "3"]);
  expect(textsOf({ range: [-3, 1], isLogarithmic: true })).toEqual(["0.001", "0.01", "0.1", "1", "10"]);
  expect(textsOf({ range: [7.123, 7.123] })).toEqual(["7.12"]);
});

test("on any range they are few, apart, within it and written differently", () => {
  for (const low of [0, -0.37, 1.5, 908.02, 1_234_567])
    for (const span of [0.013, 1, 7.7, 260, 9e6])
      for (const highs of [[], [low + span / 300, low + span / 100, low + span]]) {
        const axis = axisOver("cost", [low, low + span], highs);
        const shares = ticksOf(axis, 5).map((tick) => shareOf(axis, tick));
        const about = `${JSON.stringify(axis)}: ${textsOf(axis)}`;
        expect(shares.length, about).toBeGreaterThanOrEqual(2);
        expect(new Set(textsOf(axis)).size, about).toBe(shares.length);
        expect(shares[0] > -1e-6 && shares.at(-1) < 1 + 1e-6, about).toBe(true);
        for (let tick = 1; tick < shares.length; tick++)
          expect(shares[tick] - shares[tick - 1], about).toBeGreaterThan(0.11);
      }
});

test("one outlying column leaves the others a good part of the axis", () => {
  const axis = axisOver("% above the best", [0, 400], [0.8, 2, 400]);
  expect(axis.name).toContain("compressed");
  expect(shareOf(axis, 2)).toBeGreaterThan(0.3);
  expect(shareOf(axis, 400)).toBeCloseTo(1);
  expect(axisOver("% above the best", [0, 6], [0, 2, 6]).knee).toBeUndefined();
});

test("an axis for costs that are maximised is compressed at its low end", () => {
  const axis = axisUnder("best length", [0, 400], [399.2, 398, 0]);
  expect([shareOf(axis, 0), shareOf(axis, 400)]).toEqual([0, 1]);
  expect(shareOf(axis, 398)).toBeLessThan(0.75);
  const ticks = ticksOf(axis, 6);
  expect(ticks).toEqual(ticks.toSorted((a, b) => a - b));
  expect(ticks.filter((tick) => tick >= 395).length).toBeGreaterThan(1);
});
