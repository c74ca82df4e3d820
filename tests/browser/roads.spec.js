import { readFileSync } from "node:fs";
import { load } from "branchline";
import { expect, test } from "./playground.js";

const engine = await load();
const read = (document) => engine.read(JSON.stringify({ branchline: 1, ...document }));

async function saved(app, name) {
  const button = app.button(name).first();
  const [download] = await Promise.all([app.page.waitForEvent("download"), button.click()]);
  return readFileSync(await download.path(), "utf8");
}

test("a file's vehicles are one click away, and open routes have arrows", async ({ app }) => {
  const file =
    "VEHICLES: 2\nCAPACITY: 10\nNODE_COORD_SECTION\n1 0 0\n2 300 0\n3 400 0\n4 -300 0\n5 -400 0\n" +
    "DEMAND_SECTION\n1 0\n2 7\n3 7\n4 3\n5 3\n";
  await app.drop("pairs.vrp", file);
  await app.button("Keep to the file's 2 vehicles").last().click();
  await app.expectCost(2800);
  await expect(app.field("Most vehicles")).toHaveValue("2");
  await app.field("Route type").selectOption("open");
  await app.expectCost(2100);
  expect(engine.open(await app.link()).instance.info).toMatchObject({ vehicles: 2, directed: true });
  await app.press("Export");
  const heads = (await saved(app, "SVG")).match(/M[^MZ"]*L[^MZ"]*L[^MZ"]*L[^MZ"]*Z/g);
  expect(heads).toHaveLength(4);
});

test("a missing edge costs infinitely much, and best is offered", async ({ app, server }) => {
  const ring = read({ problem: "tsp", matrix: [[], [1], [null, 2], [9, 1, 3]] });
  const run = engine.start(ring, { solver: "nearest-neighbour" });
  await app.open(run.link(server.site));
  expect([...run].map(({ cost }) => cost)).toEqual([1, 2, 5, Infinity, Infinity]);
  await expect(app.page.getByText("4 cities", { exact: true })).toBeVisible();
  await app.press("Jump to the end");
  await expect(app.alert).toContainText("found no solution without a missing edge");
  await app.press("Try our best solver");
  await app.expectCost(15);
});

test("best starts where the default solver finds no solution", async ({ app, server }) => {
  const instance = read({
    problem: "cvrp",
    x: [0, 9, 9, -9, -9, 0, 0],
    y: [0, 0, 1, 0, 1, 9, -9],
    demands: [0, 4, 4, 3, 3, 3, 3],
    capacity: 10,
    fleet: { limit: 2 },
  });
  expect(() => engine.start(instance).finish()).toThrow("found no solution");
  const run = engine.start(instance, { solver: "best", evaluations: 2000 });
  await app.open(run.link(server.site));
  await expect(app.field("Most vehicles")).toHaveValue("2");
  await app.finish();
  await app.expectCost(run.finish().cost);
});

test("times are edited and exported on the clock", async ({ app, server }) => {
  const day = read({
    problem: "vrptw",
    labels: ["Yard", "Ash"],
    x: [0, 30],
    y: [0, 0],
    windows: [
      [480, 1020],
      [540, 900],
    ],
    timing: { unit: "minutes", clock: { pattern: "DD.MM.YYYY h:mm AM", firstDay: 19782 }, speed: 40 },
  });
  await app.open(engine.start(day).link(server.site));
  await expect(app.field("Speed an hour")).toHaveValue("40");
  await app.press("Edit");
  await app.page.mouse.click(...(await app.placeOf(1)));
  await app.type("Ready", "1:20 pm");
  await expect(app.field("Ready")).toHaveValue("29.02.2024 1:20 PM");
  await app.press("Watch");
  await app.finish();
  await app.press("Export");
  expect(await saved(app, "CSV")).toContain("29.02.2024 8:45 AM,29.02.2024 1:20 PM");
});
