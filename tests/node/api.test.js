import { readFileSync } from "node:fs";
import { load } from "branchline";
import { expect, test } from "vitest";
import { fixture } from "../support.js";

const engine = await load();
const tiny = readFileSync(fixture("tiny.vrp"));

test("bytes, a buffer and text read alike", () => {
  const sources = [tiny, new Uint8Array(tiny).buffer, tiny.toString()];
  const [first, ...others] = sources.map((source) => engine.read(source).toJSON());
  expect(first.problem).toBe("cvrp");
  expect(others).toEqual([first, first]);
});

test("a loop can be left and taken up again", () => {
  const instance = engine.example("sunflower");
  const whole = [...engine.start(instance)];
  const run = engine.start(instance);
  const parts = [];
  for (const step of run) if (parts.push(step) === 5) break;
  expect([...parts, ...run]).toEqual(whole);
  expect(run.finish()).toEqual(engine.start(instance).finish());
});

test("the changes of the steps add up to the solution", () => {
  const run = engine.start(engine.example("snowflake"));
  const drawn = new Set();
  for (const { added, removed } of run) {
    for (const edge of removed) drawn.delete(String(edge));
    for (const edge of added) drawn.add(String(edge));
  }
  expect(drawn).toEqual(new Set(run.finish().solution.edges.map((edge) => String(edge.toSorted((a, b) => a - b)))));
});

test("a link opens the run that made it", () => {
  const run = engine.start(engine.read(tiny, { problem: "cmst" }), { params: { alpha: 1.2 } });
  run.next();
  const { instance, options, step } = engine.open(run.link("https://example.org/"));
  expect(step).toBe(1);
  expect(engine.start(instance, options).finish()).toEqual(run.finish());
});

test("the checker judges a program's own solution", () => {
  const verdict = engine.read(tiny).check({ routes: [[1]] });
  expect(verdict.feasible).toBe(false);
  expect(verdict.violations[0]).toMatch(/not visited/);
});

test("bad input throws an error with cause and remedy, and the engine goes on", () => {
  expect(() => engine.read("NODE_COORD_SECTION\n1 0 zero")).toThrow(
    expect.objectContaining({ name: "BranchlineError", line: 2, remedy: expect.stringContaining("number") }),
  );
  const instance = engine.read(tiny);
  expect(() => engine.start(instance, { seeds: 1 })).toThrow(/unknown field `seeds`/);
  expect(() => engine.start(instance, { seconds: NaN })).toThrow(/finite/);
  expect(() => engine.start({})).toThrow(/not an instance/);
  expect(() => engine.read(7)).toThrow(/Pass a string/);
  expect(engine.start(instance).finish().feasible).toBe(true);
});
