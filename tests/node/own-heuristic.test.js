/** A heuristic of one's own, in the host that its worker has. tests/browser/own-heuristic.spec.js has the page around it. */

import { readFileSync } from "node:fs";
import { load } from "branchline";
import { describe, expect, test } from "vitest";
import { OwnHost } from "../../www/src/engine/own/host.ts";
import { newInterpreter } from "../../www/src/engine/own/sandbox.ts";
import { solversOf } from "../../www/src/engine/own/solver.ts";
import { withLines } from "../../www/src/engine/own/yields.ts";
import { templatesOf } from "../../www/src/state/own/templates.ts";
import { initSync } from "../../www/src/wasm/branchline.js";
import { native } from "../support.js";

initSync({ module: readFileSync("www/src/wasm/branchline_bg.wasm") });
const quickJs = new WebAssembly.Module(
  readFileSync("node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm"),
);
const engine = await load();
const END = Number.MAX_SAFE_INTEGER;
const CITIES = engine.generate("tsp", { nodes: 8 });
const [NEAREST, TWO_OPT] = templatesOf(engine.problems.find(({ id }) => id === "tsp"));

async function start(code, options = {}, instance = CITIES) {
  const host = new OwnHost();
  host.spare = await newInterpreter(quickJs);
  host.start(instance.toJSON(), { solver: "own", params: { code }, ...options });
  host.spare = await newInterpreter(quickJs);
  return host;
}

const finish = async (...run) => (await start(...run)).seek(END, Infinity);
const body = (...lines) => `function* solve({ instance, distance, random, cost, check }) {\n${lines.join("\n")}\n}`;
const faultOf = async (code) => (await finish(code)).frame.fact.failure;
const noteOf = async (value, options) =>
  (await start(body(`yield { note: ${value} };`), options)).seek(1, Infinity).frame.fact.note;

const offered = engine.problems.filter((problem) => solversOf(problem).some(({ id }) => id === "own"));

test.for(offered)("the templates for $id solve its examples, as the checker confirms", async (problem) => {
  const examples = engine.examples
    .filter((example) => example.problem === problem.id)
    .map(({ id }) => engine.example(id));
  for (const instance of examples.filter(({ info }) => info.nodes <= 20))
    for (const code of templatesOf(problem)) {
      const { frame } = await finish(code, { evaluations: 50 }, instance);
      expect.soft(frame.fact, instance.info.name).toMatchObject({ kind: "finished" });
      if (frame.outcome)
        expect(instance.check(JSON.stringify(frame.outcome.solution))).toMatchObject({
          feasible: true,
          cost: frame.cost,
        });
    }
});

test("the template for a tree finds the optimum that Kruskal's algorithm does", async () => {
  const instance = engine.generate("mst", { nodes: 30, seed: 4 });
  const [prim] = templatesOf(engine.problems.find(({ id }) => id === "mst"));
  expect((await finish(prim, {}, instance)).frame.cost).toBeCloseTo(engine.start(instance).finish().cost, 9);
});

test("going back shows the same steps, each with the line of its yield", async () => {
  const host = await start(NEAREST);
  const frames = [1, 2, 3].map((step) => host.seek(step, Infinity).frame);
  expect(host.seek(END, Infinity).frame).toMatchObject({ step: 8, length: 8, evaluations: 1 });
  for (const { step, fact, drawing } of frames.toReversed()) {
    expect(host.seek(step, Infinity).frame).toMatchObject({ fact, drawing, evaluations: 0 });
    expect([fact.line, drawing.edges.length]).toEqual([10, 2 * step]);
  }
});

test("the seed decides the run, Math.random included", async () => {
  const draws = (seed) => noteOf("[random(), Math.random()].join()", { seed });
  expect(await draws(7)).toBe(await draws(7));
  expect(new Set([await draws(7), await draws(8), await draws(7 + 2 ** 32)]).size).toBe(3);
});

test("a run against the clock replays by its evaluations", async () => {
  const code = body("for (;;) yield { tour: [0, ...instance.others.sort(() => random() - 0.5)] };");
  const { frame, replay } = await finish(code, { seconds: 0.02 });
  expect((await finish(code, replay)).frame.outcome).toEqual(frame.outcome);
  expect(frame.outcome.end).toBe("budget");
});

test("the result is the cheapest feasible solution, at the checker's cost and not a claimed one", async () => {
  const { solution, cost } = engine.start(CITIES, { solver: "best", evaluations: 200 }).finish();
  const yields = [solution.tour, [0, 1], [0, 1, 2, 3, 4, 5, 6, 7]].map((tour) => `yield { tour: [${tour}], cost: 1 };`);
  expect((await finish(body(...yields))).frame.outcome).toMatchObject({ solution, cost });
});

test("an experiment's record has the run's result, or its error", async () => {
  const recordOf = async (code) => {
    const host = await start("");
    host.beginTask(
      JSON.stringify({ key: "a", documents: [CITIES], options: { solver: "own", params: { code }, evaluations: 99 } }),
    );
    return JSON.parse(host.proceedTask(Infinity));
  };
  const { cost, evaluations } = (await finish(TWO_OPT, { evaluations: 99 })).frame;
  const record = await recordOf(TWO_OPT);
  expect(evaluations).toBe(99);
  expect([record.cost, record.evaluations, record.curve.at(-1)[2]]).toEqual([cost, evaluations, cost]);
  expect((await recordOf(body("nothing();"))).error).toMatch(/^Line 2: ReferenceError/);
});

describe("shared code", () => {
  test("finds only the language's own globals, by any way", async () => {
    const names = (await noteOf('Object.getOwnPropertyNames(Function("return this")()).join()')).split(",");
    const language = /^([A-Z]\w*|(en|de)codeURI\w*|(un)?escape|eval|globalThis|is\w+|parse\w+|undefined)$/;
    expect(names.filter((name) => !language.test(name)).sort()).toEqual(["$line", "console", "solve"]);
    for (const name of ["Date", "XMLHttpRequest", "WebSocket", "Worker", "WebAssembly"])
      expect(names).not.toContain(name);
    expect(await noteOf('cost.constructor("return typeof fetch + typeof document")()')).toBe("undefinedundefined");
  });

  test.for(["fetch", "document", "localStorage", "indexedDB", "Date", "performance"])(
    "is told that it has no %s",
    async (name) => {
      expect(await faultOf(body(`${name}.x;`))).toMatchObject({ line: 2, remedy: expect.stringContaining("no page") });
    },
  );

  test.for([
    ["a loop that catches everything", "for (;;) try { for (;;) cost({ tour: [0] }); } catch {}", /5 seconds/],
    ["a memory hog", "const all = []; for (;;) all.push(new Array(1e5).fill(1));", /128 MB/],
    ["a hog that catches", "const all = []; for (;;) try { all.push(new ArrayBuffer(1e7)); } catch {}", /128 MB/],
    ["a recursion", "const down = (depth) => 1 + down(depth + 1); down(0);", /too deeply/],
  ])("is stopped: %s", { timeout: 60_000 }, async ([, line, cause]) => {
    const host = await start(body('yield "first";', line));
    expect(host.seek(END, Infinity).frame.fact.failure).toMatchObject({ line: 3, cause: expect.stringMatching(cause) });
    expect(host.seek(1, Infinity).frame.fact.note).toBe("first");
  });

  test("that yields for ever without a solution ends", async () => {
    expect((await faultOf(body("for (;;) yield;"))).cause).toContain("stopped after 100000 steps");
  });

  test("is not waited for while the page only looks ahead", async () => {
    const host = await start(body('yield "first";', "for (;;);"));
    host.lookAhead(1);
    expect(host.seek(1, Infinity).frame).toMatchObject({ fact: { note: "first" }, length: null });
  });
});

test.for([
  [body("let a = 1;", "a +* 2;"), 3, /SyntaxError/],
  [body("", "", "instance.none.x;"), 4, /TypeError/],
  [body("distance(0, 8);"), 2, /two nodes, from 0 to 7/],
  [body("", "yield { tour: [0, undefined] };"), 3, /tour\[1\] is undefined/],
  [body("yield [0, 1];"), 2, /is not a solution/],
  [body("yield { path: [0, 1] };"), 2, /is not a solution/],
  [body("cost({ routes: [1, 2] });"), 2, /routes\[0\] is 1, which is no array/],
  [body("", "yield { tour: [0, 1, 2] };"), 3, /without a feasible solution.*not visited/],
  [body(""), null, /without yielding/],
  [body('throw "enough";'), null, /threw enough/],
  ["async function* solve() {}", null, /async/],
  ["", null, /no function named solve/],
  [" ".repeat(20_001), null, /20001 characters/],
])("an error points at its line: %#", async ([code, line, cause]) => {
  expect(await faultOf(code)).toMatchObject({ line, cause: expect.stringMatching(cause) });
});

test("a recursion of 500 calls is allowed, and what is logged comes with the step", async () => {
  const code = body("const down = (n) => (n ? 1 + down(n - 1) : 0);", "console.log(down(500), [1]);", "yield;");
  expect((await start(code)).seek(1, Infinity).frame.fact.printed).toBe("500 [1]\n");
});

test("only a real yield is made to tell its line", () => {
  const untouched = '// yield x\n"yield x"; `\nyield x`; /* yield x */ yield* f(); yield;\na.yield [0]; yields(1)';
  expect(withLines(`${untouched}\nyield{a}`)).toBe(`${untouched}\nyield $line(5).value ={a}`);
});

test("the manual's heuristic ends in a tour that no 2-opt move shortens", async () => {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync("docs/own-heuristic.md", "utf8"));
  const { solution, cost } = (await finish(code)).frame.outcome;
  const { tour } = solution;
  for (let i = 1; i < tour.length; i++)
    for (let j = i + 2; j <= tour.length; j++) {
      const other = tour.toSpliced(i, j - i, ...tour.slice(i, j).reverse());
      expect(CITIES.check(JSON.stringify({ tour: other })).cost).toBeGreaterThan(cost - 1e-6);
    }
});

test("the JavaScript API and the command line say that such a link needs the page", () => {
  const link = `#${new OwnHost().fragment(CITIES.toJSON(), { solver: "own", params: { code: NEAREST } }, 0)}`;
  expect(new OwnHost().openLink(link).options.params.code).toBe(NEAREST);
  const { instance, options } = engine.open(link);
  expect(() => engine.start(instance, options)).toThrow("needs the page");
  expect(() => native("solve", link)).toThrow("needs the page");
});
