/** Which files the page fetches. tests/node/size.test.js weighs them. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { load } from "branchline";
import { ROOT } from "../../scripts/shell.js";
import { DATA, embedded, FIRST_SCREEN, fixture, NO_DATA, PAGE } from "../support.js";
import { expect, Playground, test } from "./playground.js";

const engine = await load();

/** Opens an address. The lists go on growing: the scripts that branchline.js asks for, and all other files. */
async function open(page, address) {
  const [names, chunks] = [[], []];
  page.on("request", (request) => {
    const name = new URL(request.url()).pathname.split("/").at(-1) || "index.html";
    if (request.url().startsWith("http")) (/^branchline-.*\.js$/.test(name) ? chunks : names).push(name);
  });
  await page.goto(address);
  const app = new Playground(page);
  // A search may have no cost before its first step.
  await expect(app.counter).toHaveText("0");
  await expect(app.map).toBeVisible();
  return { app, names, chunks };
}

const gzipped = (names) =>
  names.reduce((sum, name) => sum + gzipSync(readFileSync(join(ROOT, "dist", name))).length, 0);

test("the first screen loads the starter only, even when it is played", async ({ page, server }) => {
  const { app, names, chunks } = await open(page, server.site);
  await app.finish();
  await app.field("λ · route shape").fill("1.4");
  await expect(page).toHaveURL(/lambda:1.4/);
  expect([...names, ...chunks]).toEqual(FIRST_SCREEN);
});

for (const [problem, family, prepare] of [
  ["cvrp", "cvrp-best", (instance) => instance],
  ["fsm", "savings", (instance) => instance],
  ["ocst", "ocst", (instance) => embedded(engine, instance)],
  ["vrptw", "vrptw", (instance) => instance],
  ["phub", "others", (instance) => embedded(engine, instance)],
]) {
  test(`a link to ${problem} loads its family's module only`, async ({ page, server }) => {
    const run = engine.start(prepare(engine.generate(problem, { nodes: 12 })), { solver: "best", evaluations: 200 });
    const { app, names, chunks } = await open(page, run.link(server.site));
    await app.finish();
    await app.expectCost(run.finish().cost);
    expect(names).toEqual([...PAGE, `branchline-${family}.wasm`]);
    expect(gzipped([...names, ...chunks])).toBeLessThanOrEqual(700_000);
  });
}

test("so does an address that names a solver, and a link to a race", async ({ page, server, context }) => {
  const { app, names } = await open(page, `${server.site}?solver=savings-grid`);
  await expect(app.field("Solver")).toHaveValue("savings-grid");
  expect(names).toEqual([...PAGE, "branchline-cvrp.wasm"]);
  await app.field("Solver").selectOption("clarke-wright");
  await app.press("Race");
  await expect(page).toHaveURL(/race=/);
  const tab = await context.newPage();
  const fetched = [];
  tab.on("request", (request) => request.url().endsWith(".wasm") && fetched.push(request.url().split("/").at(-1)));
  await tab.goto(page.url());
  await expect(new Playground(tab).button("Race")).toHaveAttribute("aria-pressed", "true");
  await tab.waitForLoadState("networkidle");
  expect(fetched).toEqual(["branchline-cvrp-best.wasm"]);
});

test("a benchmark in a link shows its best known value", async ({ page, server }) => {
  test.skip(!DATA, NO_DATA);
  const instance = engine.read(readFileSync(join(DATA, "routing/cvrp-A/A-n32-k5.vrp")));
  const { app, names } = await open(page, engine.start(instance).link(server.site));
  await app.finish();
  await expect(page.getByText(instance.info.bestKnown.cost.toLocaleString("en")).first()).toBeVisible();
  expect(names).toEqual([...PAGE, expect.stringMatching(/^branchline-cvrp(-\w+)?\.wasm$/)]);
});

test("the run stays while the whole engine writes a file, and another family follows", async ({ page, server }) => {
  const { app, names } = await open(page, server.site);
  await app.finish();
  const cost = await app.cost.textContent();
  await app.press("Export");
  const download = page.waitForEvent("download");
  await app.press(".sol");
  expect(readFileSync(await (await download).path(), "utf8")).toContain("Route #1");
  await page.keyboard.press("Escape");
  await expect(app.cost).toHaveText(cost);
  await app.drop(fixture("tiny.vrp"));
  await app.field("Problem").selectOption("tsp");
  await app.finish();
  expect(names).toEqual([...FIRST_SCREEN, "branchline.wasm"]);
});

test("a host without the families' modules serves the whole engine", async ({ page, server }) => {
  server.files["/course/lab/branchline-trees.wasm"] = "Not found";
  const { app, names } = await open(page, engine.start(engine.generate("bdmst", { nodes: 12 })).link(server.site));
  await app.finish();
  expect(names).toEqual([...PAGE, "branchline-trees.wasm", "branchline.wasm"]);
});

test("a host without a family's script still explains its steps", async ({ page, server }) => {
  await page.route("**/branchline-minimum-trees.js", (route) => route.fulfill({ status: 404 }));
  const run = engine.start(engine.example("pipeline"));
  run.next();
  const { app, chunks } = await open(page, run.link(server.site));
  await expect(app.step).toContainText(/Sorted \d+ edges/);
  expect(chunks).toContain("branchline-experiments.js");
});
