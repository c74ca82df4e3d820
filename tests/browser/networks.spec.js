import AxeBuilder from "@axe-core/playwright";
import { load } from "branchline";
import { native } from "../support.js";
import { expect, test } from "./playground.js";

const engine = await load();
const GRAPH = "SECTION Graph\nNodes 4\nE 1 3 3\nE 2 3 1\nE 3 4 5\nEND\nT 1\nT 2\nEOF\n";
const FACILITIES = "2 2\n0 5\n0 1\n1\n19 2\n1\n3 4\n";

async function openExample(app, id, options = {}) {
  await app.open(engine.start(engine.example(id), options).link(app.page.url().split("#")[0]));
  await expect(app.field("Instance")).toHaveValue(id);
}

async function click(app, ...nodes) {
  for (const node of nodes) await app.page.mouse.click(...(await app.placeOf(node)));
}

async function saved(app, group, name) {
  await app.press("Export");
  const button = app.page.getByRole("group", { name: group, exact: true }).getByRole("button", { name, exact: true });
  const [download] = await Promise.all([app.page.waitForEvent("download"), button.click()]);
  await app.press("Close");
  return (await (await download.createReadStream()).toArray()).join("");
}

test("the problem menu is grouped, with the savings problems first", async ({ app }) => {
  const groups = await app
    .field("Problem")
    .locator("optgroup")
    .evaluateAll((groups) => groups.map(({ children }) => [...children].map(({ value }) => value).join(" ")));
  expect(groups).toEqual([
    "cvrp fsm cmst",
    "mst ocst qmst bdmst",
    "tsp sdvrp vrptw",
    "phub confl pcsn",
    "rcpsp flowshop referees sudoku lcs pareto",
  ]);
});

for (const id of ["postcards", "quarry", "appointments", "airline", "village", "yard"]) {
  test(`${id} loses a node and gains one, is solved, exported and linked, and is accessible`, async ({ app, page }) => {
    await openExample(app, id, { evaluations: 300 });
    const { nodes } = engine.example(id).info;
    await app.press("Edit");
    await click(app, 3);
    await app.press("Delete");
    await expect(app.button("Delete")).toBeHidden();
    await app.press("Add a node");
    await expect(app.button("Delete")).toBeVisible();
    await app.press("Watch");
    await page.locator("branchline-playground").evaluate((element) => element.seek(Infinity));
    const link = await app.link();
    const [{ cost, solution }] = native("solve", link);
    await app.expectCost(cost);
    expect(engine.open(link).instance.info).toMatchObject({
      nodes,
      fingerprint: expect.not.stringMatching(engine.example(id).info.fingerprint),
    });
    expect(JSON.parse(await saved(app, "Solution", "JSON")).solution).toEqual(solution);
    expect((await saved(app, "Solution", "CSV")).split("\n").length).toBeGreaterThan(3);
    expect((await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag22aa"]).analyze()).violations).toEqual(
      [],
    );
  });
}

test("a giant tour is cut trip by trip, and a split customer is a pie", async ({ app, page }) => {
  await openExample(app, "quarry");
  await app.press("Step forward", 4);
  await expect(app.step).toContainText("Cut off trip 2");
  await expect(page.locator(".chart .cut")).toHaveCount(2);
  await app.field("Solver").selectOption("sweep");
  await app.finish();
  const stops = engine.start(engine.example("quarry"), { solver: "sweep" }).finish().solution.routes.flat();
  const shared = stops.filter((node) => stops.indexOf(node) !== stops.lastIndexOf(node));
  expect((await saved(app, "Picture", "SVG")).match(/Z" fill/g)).toHaveLength(shared.length);
  await page.mouse.move(...(await app.placeOf(shared[0])));
  await expect(page.getByRole("tooltip")).toContainText(/delivered as \d+ \+ \d+/);
});

test("the timetable follows the map, and shows where a hand-built route is late", async ({ app, page }) => {
  await app.drop(
    "slots.csv",
    "name,x,y,demand,ready,due\nDepot,0,0,0,0,200\nA,30,0,1,30,32\nB,0,30,1,30,35\nC,-20,-20,1,90,99\n",
  );
  await app.press("Import");
  await expect(page.getByText("demands but no capacity")).toBeVisible();
  await app.press("Dismiss");
  await app.finish();
  await page.mouse.move(...(await app.placeOf(3)));
  await expect(page.locator(".timetable .lit title")).toContainText("C: window 90 to 99");
  await app.press("Try it");
  await click(app, 1, 2);
  await expect(page.locator(".check.bad")).toContainText("after its window closes");
  await expect(page.locator(".timetable .late")).toHaveCount(1);
});

test("the hubs and the variant can be changed", async ({ app, page }) => {
  await openExample(app, "airline", { evaluations: 100 });
  await app.type("Hubs", 7);
  await app.field("Variant").selectOption("super-peer");
  await expect(app.field("Between hubs")).toBeHidden();
  await app.finish();
  await expect(page.locator(".score")).toContainText("7 hubs");
  await app.type("Hubs", 2);
  await expect(app.alert).toContainText("2 super-peers need 4 to 10 nodes");
});

test("a graph is a Steiner tree problem by itself, and takes a facility file", async ({ app, page }) => {
  await app.drop("graph.stp", GRAPH);
  await expect(app.field("Problem")).toHaveValue("pcsn");
  await app.finish();
  await app.expectCost(4);
  await app.field("Problem").selectOption("confl");
  const file = { name: "facilities.txt", mimeType: "text/plain", buffer: Buffer.from(FACILITIES) };
  await page.getByRole("dialog").getByLabel("Add a facility file").setInputFiles(file);
  await expect(app.field("Solver")).toHaveValue("vns");
  await app.finish();
  await app.expectCost(5 + 1 + 4 + 2 + 3);
});

test("a vital customer with one path is pointed out until it has a ring", async ({ app, page }) => {
  const triangle = {
    branchline: 1,
    problem: "pcsn",
    x: [0, 4, 0],
    y: [0, 0, 3],
    edges: [
      [0, 1],
      [1, 2],
      [0, 2],
    ],
    kinds: ["junction", "vital", "junction"],
    prizes: [0, 20, 0],
  };
  await app.drop("triangle.json", JSON.stringify(triangle));
  await expect(app.field("Problem")).toHaveValue("pcsn");
  await app.press("Try it");
  await click(app, 0, 1);
  await expect(page.locator(".check.bad")).toContainText("needs two separate paths");
  await click(app, 2, 0);
  await expect(page.locator(".check.good")).toContainText("Every rule is kept");
  await app.expectCost(12);
});

test("a table whose demands exceed the capacity can be read as split deliveries", async ({ app }) => {
  await openExample(app, "quarry");
  await app.drop("again.csv", await saved(app, "Instance", "CSV"));
  await expect(app.alert).toContainText("sdvrp");
  await app.field("Read as").selectOption("sdvrp");
  await expect(app.alert).toBeHidden();
  await app.press("Import");
  await expect(app.field("Instance")).toContainText("again");
  expect(engine.open(await app.link()).instance.info.fingerprint).toBe(engine.example("quarry").info.fingerprint);
});
