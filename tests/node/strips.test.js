import { expect, test } from "vitest";
import { spanOf, windowOf } from "../../www/src/views/strips/strips.ts";

const cells = (length, first = 0) => Array.from({ length }, (_, index) => ({ text: "", place: first + index }));

test("a strip that fits is shown whole", () => {
  expect(windowOf({ rows: [{ label: "", cells: cells(4), cuts: [3] }] }, 4)).toEqual([0, 1, 2, 3]);
});

test("a long strip keeps its cut and its swap in view, and marks each stretch that is left out", () => {
  for (let cut = 1; cut < 200; cut += 13) {
    for (let room = 7; room < 30; room += 2.3) {
      const swap = [(7 * cut) % 200, (31 * cut) % 200];
      const columns = windowOf({ rows: [{ label: "", cells: cells(200), cuts: [cut], swaps: [swap] }] }, room);
      expect(spanOf(columns)).toBeLessThanOrEqual(room);
      expect(columns).toEqual(expect.arrayContaining([cut - 1, cut, ...swap]));
      const bounded = [-1, ...columns, 200];
      bounded.slice(1).forEach((column, index) => {
        if (column === null) expect(bounded[index + 2] - bounded[index]).toBeGreaterThan(1);
        else if (bounded[index] !== null) expect(column).toBe(bounded[index] + 1);
      });
    }
  }
});

test("of a list that is known only in part, the rest is left out", () => {
  expect(windowOf({ rows: [{ label: "", cells: cells(2, 50), length: 900 }] }, 20)).toEqual([null, 50, 51, null]);
});
