import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { load } from "branchline";
import { expect, test } from "vitest";
import { native } from "../support.js";

const engine = await load();
const blocks = (page, language) =>
  [...readFileSync(`docs/${page}.md`, "utf8").matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map(
    ([, text]) => text,
  );

test.for([
  ["Projects", "rcpsp"],
  ["Flow shops", "flowshop"],
  ["Referees", "referees"],
  ["Objectives", "pareto"],
])("the example under %s is read and solved", ([heading, problem]) => {
  const section = readFileSync("docs/formats.md", "utf8").split(`## ${heading}\n`)[1];
  const instance = engine.read(/```\w+\n(.*?)```/s.exec(section)[1], { problem });
  expect(engine.start(instance, { evaluations: 200 }).finish()).toMatchObject({ problem, feasible: true });
});

test("each example of a format is read as the manual says", () => {
  const found = blocks("formats", "text").map((text) => engine.read(text).info);
  expect(found.map(({ problem }) => problem).join(" ")).toBe(
    "cvrp tsp cvrp cvrp cvrp fsm fsm sdvrp vrptw phub pcsn confl cmst ocst qmst bdmst cvrp",
  );
  for (const { nodes, problem, totalDemand } of found) {
    expect(nodes).toBe(problem === "sdvrp" || problem === "confl" ? 4 : 3);
    if (problem === "cvrp" || problem === "fsm") expect(totalDemand).toBe(7);
  }
});

test("the example of a solution fits the example before it", () => {
  const verdict = engine.read(blocks("formats", "text").at(-1)).check(blocks("formats", "sol")[0]);
  expect(verdict).toMatchObject({ feasible: true, cost: expect.closeTo(5 + Math.hypot(5, 2) + Math.hypot(2, 6)) });
});

test("the example of a lesson runs", () => {
  const [plain, changed] = JSON.parse(blocks("teaching", "json")[0]).stops.map(
    ({ example, run }) => engine.start(engine.example(example), run).finish().cost,
  );
  expect(changed).not.toBe(plain);
});

test("the examples of experiments run", () => {
  const columns = blocks("experiments", "json").map((text) => {
    const file = join(mkdtempSync(join(tmpdir(), "branchline-")), "study.json");
    writeFileSync(file, text);
    return native("experiment", file, "--results", `${file}l`)[0].rows[0].cells.length;
  });
  expect(columns).toEqual([3, 6]);
});

test("the example of an answer is one to the example of an exercise", () => {
  const [exercise, answer] = blocks("exercises", "json");
  expect(engine.mark(exercise, [answer]).rows[0].mark).toMatchObject({ score: 75, items: [false, true, true, true] });
});
