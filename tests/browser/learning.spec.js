import { readFileSync } from "node:fs";
import { load } from "branchline";
import { fixture, native } from "../support.js";
import { expect, Playground, test } from "./playground.js";

const engine = await load();

async function saved(app, group, name) {
  const download = app.page.waitForEvent("download");
  await app.page.getByRole("group", { name: group, exact: true }).getByRole("button", { name, exact: true }).click();
  return readFileSync(await (await download).path());
}

async function click(app, ...nodes) {
  for (const node of nodes) await app.page.mouse.click(...(await app.placeOf(node)));
}

async function openBlackboard(app) {
  await app.field("Instance").selectOption("blackboard");
  await expect(app.page.getByText("7 customers, total")).toBeVisible();
  return engine.example("blackboard");
}

test("the curve scrubs both ways, and the next improvement is found", async ({ app, page }) => {
  await app.field("Solver").selectOption("multistart");
  await app.finish();
  const { x, y, width } = await page.locator("branchline-curve").boundingBox();
  await page.mouse.move(x + width - 9, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 20, { steps: 4 });
  await expect(app.counter).toHaveText(/^(4,9|5,0)\d\d$/);
  await page.mouse.up();
  await app.field("Step").fill("1");
  await expect(app.counter).toHaveText("1");
  await app.press("Next improvement");
  await expect(app.step).toContainText("a new best");
});

test("dragging re-solves, and undo, reload and Back lose nothing", async ({ app, page }) => {
  await openBlackboard(app);
  await app.press("Edit");
  await app.expectCost(engine.start(engine.example("blackboard")).finish().cost);
  const before = await app.cost.textContent();
  await expect(page).toHaveURL(/Blackboard/);
  await page.mouse.move(...(await app.placeOf(3)));
  await page.mouse.down();
  await page.mouse.move(420, 300, { steps: 6 });
  await expect(app.cost).not.toHaveText(before);
  await page.mouse.up();
  await expect.poll(async () => Math.round((await app.placeOf(3))[0])).toBe(420);
  const [{ cost }] = native("solve", await app.link());
  await app.expectCost(cost);
  await app.press("Undo");
  await expect(app.cost).toHaveText(before);
  await app.press("Redo");
  await expect.poll(() => native("solve", page.url())[0].cost).toBe(cost);
  await page.reload();
  await app.expectCost(cost);
  await page.goBack();
  await expect(app.cost).toHaveText(before);
  await page.goForward();
  await app.expectCost(cost);
});

test("nodes are added, changed and deleted by keyboard", async ({ app, page }) => {
  const { demands } = (await openBlackboard(app)).toJSON();
  await app.press("Edit");
  await app.map.focus();
  for (const key of ["PageDown", "+", "Shift+ArrowLeft", "a", "PageDown", "Delete", "PageDown", "d"])
    await page.keyboard.press(key);
  await expect(page.getByRole("heading", { name: "Depot 4" })).toBeVisible();
  const edited = engine.open(await app.link()).instance.toJSON();
  expect(edited).toMatchObject({ labels: ["0", "1", "3", "4", "5", "6", "7", "8"], depot: 3 });
  expect(edited.demands.slice(0, 2)).toEqual([demands[4], demands[1] + 1]);
});

test("a finger adds a node and drags one", async ({ browser, server }) => {
  const page = await browser.newPage({ hasTouch: true, viewport: { width: 360, height: 740 } });
  const app = await new Playground(page).open(server.site);
  await app.press("Edit");
  const box = await app.map.boundingBox();
  await page.touchscreen.tap(box.x + 20, box.y + 20);
  await expect(page.getByText("61 customers")).toBeAttached();
  const [[x, y], touch] = [await app.placeOf(61), await page.context().newCDPSession(page)];
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: x + 30, y: y + 30 }] });
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(async () => Math.round((await app.placeOf(61))[0] - x)).toBe(30);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("the table takes a paste, whose columns and depot can be corrected", async ({ app, page }) => {
  await app.press("Edit");
  await app.press("Table…");
  await app.field("x of 1").evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "A\t0\t0\t0\nB\t2\t3\t4\nC\t5\t6,5\t8\n");
    input.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, composed: true, cancelable: true }),
    );
  });
  for (const [column, role] of ["demand", "x", "y"].entries())
    await app.field(`Column ${column + 2}`).selectOption(role);
  await app.field("Depot").selectOption("B");
  await page.getByRole("dialog").getByLabel("Capacity").fill("9");
  await app.press("Import");
  await expect(app.field("Instance")).toContainText("Pasted table");
  expect(engine.open(await app.link()).instance.toJSON()).toMatchObject({
    x: [0, 3, 6.5],
    demands: [0, 0, 5],
    depot: 1,
    capacity: 9,
  });
});

test("a workbook is previewed, and a solution file is checked and drawn", async ({ app, page }) => {
  await app.drop(fixture("stops.xlsx"));
  await expect(page.getByRole("dialog")).toContainText("Café");
  await page.getByRole("dialog").getByLabel("Capacity").fill("9");
  await app.press("Import");
  await expect(app.field("Instance")).toContainText("stops");
  await app.drop("mine.sol", "Route #1: 1 2 3\n");
  await expect(app.step).toContainText(/mine.sol: [\d.]+\s*Route 1 carries 11/);
});

test("a race runs in parallel workers and replays from its link", async ({ app, page, browser }) => {
  await app.press("Race");
  await app.field("Solver B").selectOption("master-slave");
  await app.press("Add a lane");
  await app.type("Seconds", 1);
  await app.press("Run");
  await expect.poll(() => page.workers().length).toBeGreaterThanOrEqual(3);
  await expect(app.button("Run")).toBeVisible();
  await expect(page.locator("polyline.curve")).toHaveCount(3);
  await expect(page.getByText(/B has [1-9]\d* edges that A lacks/)).toBeVisible();
  await expect(page.locator("branchline-map")).toHaveCount(3);
  const costs = (page) => page.locator("[aria-label=Standings] td:nth-of-type(1)");
  const friend = await new Playground(await browser.newPage()).open(await app.link());
  await expect(costs(friend.page)).toHaveText(await costs(page).allTextContents());
});

test("one scrubber winds all the lanes of a race back", async ({ app, page }) => {
  await app.press("Race");
  await app.field("Solver A").selectOption("savings-grid");
  await app.field("Solver B").selectOption("multistart");
  await app.field("Race by").selectOption("evaluations");
  await app.type("Evaluations", 200);
  await app.press("Run");
  await expect(app.field("Moment of the race")).toBeEnabled();
  const captions = page.locator(".view .caption span");
  const costsAfter = (evaluations) =>
    ["savings-grid", "multistart"].map((solver) => {
      const { cost } = engine.start(engine.example("sunflower"), { solver, evaluations }).finish();
      return `cost ${cost.toLocaleString("en", { maximumFractionDigits: 2 })}`;
    });
  expect(costsAfter(4)).not.toEqual(costsAfter(200));
  for (const evaluations of [200, 4, 50, 200]) {
    await app.field("Moment of the race").fill(String(2 * evaluations));
    await expect(captions).toHaveText(costsAfter(evaluations));
  }
});

test("a hand-built solution is costed, faulted and compared", async ({ app, page, browser }) => {
  const instance = await openBlackboard(app);
  await app.press("Try it");
  await click(app, 1, 2);
  await app.expectCost(instance.check({ routes: [[1, 2], [3], [4], [5], [6], [7]] }).cost);
  await expect(app.step).toContainText("Every rule is kept");
  await app.press("Compare with the solver");
  await expect(app.step).toContainText(/Clarke-Wright savings gets [\d.]+\. Yours is \+/);
  await click(app, 3, 4, 5, 6, 7);
  await expect(app.step).toContainText("above the capacity");
  await expect.poll(() => page.evaluate(() => history.state?.drawnEdges.length)).toBe(6);
  await page.reload();
  await expect(app.step).toContainText("above the capacity");
  const friend = await new Playground(await browser.newPage()).open(await app.link());
  await expect(friend.step).toContainText("above the capacity");
  await expect(friend.cost).toHaveText(await app.cost.textContent());
});

test("a prediction is judged, with the reason", async ({ app }) => {
  const [, first] = engine.start(await openBlackboard(app));
  await app.press("Try it");
  await app.press("Predict the solver");
  await click(app, first.pair.i, first.pair.j);
  await expect(app.step).toContainText("Right");
  await click(app, first.pair.i, first.pair.j);
  await expect(app.step).toContainText(/Not this time.*already on one route/s);
});

test("a typed formula is stepped and shared, and a fault is pointed at", async ({ app, page }) => {
  await page.getByText("More settings").click();
  await app.type("Your own formula", "d0i + d0k");
  await expect(app.alert).toContainText("At character 7");
  await expect(app.field("Your own formula")).toHaveValue("d0i + d0k");
  await app.type("Your own formula", "d0j - dij");
  await app.field("Step").fill("2");
  await expect(app.step).toContainText(/s = d0j - dij\s*= [\d.]+ - [\d.]+ =/);
  expect(engine.open(await app.link()).options.params).toEqual({ formula: "d0j - dij" });
});

test("every export is what it says, and labels stay text", async ({ app, page }) => {
  const document = {
    ...engine.example("blackboard").toJSON(),
    labels: ["Mill", "=1+1", "<b>&", "50%_\\x", "a|b", "e", "f", "g"],
  };
  const instance = engine.read(JSON.stringify(document));
  const { cost } = engine.start(instance).finish();
  await app.drop("own.json", JSON.stringify(document));
  await expect(page.getByText("7 customers, total")).toBeVisible();
  await app.finish();
  await app.press("Export");
  const text = async (group, name) => String(await saved(app, group, name));

  const labelsIn = (svg) =>
    [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map((text) => text.textContent);
  expect(await page.evaluate(labelsIn, await text("Picture", "SVG"))).toEqual(
    expect.arrayContaining(["<b>& (13)", "=1+1 (16)"]),
  );
  const decode = async ([type, bytes]) => {
    const decoder = new ImageDecoder({ type, data: new Uint8Array(bytes) });
    return [(await decoder.decode()).image.displayWidth, decoder.tracks.selectedTrack.frameCount];
  };
  expect(await page.evaluate(decode, ["image/png", [...(await saved(app, "Picture", "PNG"))]])).toEqual([1600, 1]);
  expect(await page.evaluate(decode, ["image/gif", [...(await saved(app, "Picture", "Animated GIF"))]])).toEqual([
    560,
    [...engine.start(instance)].length + 1,
  ]);

  for (const form of [".sol", "JSON"])
    expect(instance.check(await text("Solution", form))).toMatchObject({ feasible: true, cost });
  expect(await text("Solution", "CSV")).toContain(",'=1+1,");
  for (const form of ["JSON", "TSPLIB", "CSV"])
    expect(engine.start(engine.read(await text("Instance", form))).finish().cost).toBe(cost);
  expect(await text("Worked solution", "Markdown")).toMatch(
    /## Distances.*a\\\|b.*## Savings.*\| 21 \|.*## Steps.*Merged.*Refused/s,
  );
  expect(await text("Worked solution", "LaTeX")).toMatch(
    /documentclass.*50\\%\\_\\textbackslash\{\}x.*\\item Merged.*\\end\{document\}/s,
  );
});

test("a lesson leads through the playground, and a lecturer's own opens too", async ({ app, page }) => {
  const link = await app.link();
  await app.press("Lessons");
  await page.getByText("Why savings work").click();
  await app.press("Next", 3);
  await expect(app.step).toContainText("the capacity");
  await app.press("Lessons");
  const lesson = { title: "Mine", stops: [{ text: "Look <here>.", link }] };
  await app
    .field("Open a lesson file")
    .setInputFiles({ name: "mine.json", mimeType: "text/plain", buffer: Buffer.from(JSON.stringify(lesson)) });
  await expect(app.field("Lesson")).toContainText("Look <here>.");
  await expect(app.field("Instance")).toHaveValue("sunflower");
});
