import { DATA, fixture, NO_DATA, native } from "../support.js";
import { expect, Playground, test } from "./playground.js";

for (const [name, path, isPublic] of [
  ["A-n32-k5", `${DATA}/routing/cvrp-A/A-n32-k5.vrp`, true],
  ["tiny", fixture("tiny.vrp"), false],
]) {
  test(`a newcomer drops ${name}, watches it and sends a link`, async ({ app, page, browser }) => {
    test.skip(isPublic && !DATA, NO_DATA);
    const steps = native("solve", path, "--steps");
    await app.drop(path);
    await expect(app.field("Instance")).toContainText(name);
    await app.press("Play");
    await expect(app.step).toContainText(/Merged \d+ and \d+/);
    await app.press("Pause");

    await app.field("Step").fill("2");
    const { pair } = steps[1];
    await expect(app.step).toContainText(`Merged ${pair.i + 1} and ${pair.j + 1}`);
    await expect(app.step).toContainText(`= ${pair.formula.toDepot.join(" + ")} − ${pair.edge} = ${pair.score}`);
    await expect(page.locator(".code [aria-current]")).toContainText("join the routes");
    await expect(page.locator(".list [aria-current]")).toContainText("merged");

    const friend = await new Playground(await browser.newPage()).open(await app.link());
    await expect(friend.step).toHaveText(await app.step.textContent());
    await friend.expectCost(steps[1].cost);
    await friend.finish();
    await friend.expectCost(isPublic ? 839 : steps.at(-1).cost);
    if (isPublic) await expect(friend.page.locator(".score")).toContainText("784");
  });
}

test("stepping back shows what stepping forward showed", async ({ app }) => {
  await app.press("Step forward", 12);
  await expect(app.counter).toHaveText("12");
  const twelfth = await app.step.textContent();
  await app.press("Step forward", 3);
  await app.press("Step back", 3);
  await expect(app.counter).toHaveText("12");
  await expect(app.step).toHaveText(twelfth);
});

test("Play at full speed ends by itself, and then starts again", async ({ app }) => {
  await app.field("Speed").press("End");
  await app.press("Play");
  await expect(app.step).toContainText("Finished");
  await expect(app.button("Play")).toBeVisible();
  await app.field("Speed").press("Home");
  await app.press("Play");
  await expect(app.step).toContainText("Listed");
});

test("a slider re-solves", async ({ app }) => {
  await app.drop(fixture("tiny.vrp"));
  await expect(app.field("Instance").locator(":checked")).toHaveText("tiny");
  await app.field("Distances").selectOption("exact");
  await app.field("λ · route shape").fill("2.5");
  await app.expectCost(native("solve", fixture("tiny.vrp"), "--rounding", "exact", "--set", "lambda=2.5")[0].cost);
});

test("the map zooms, pans and tells of a node", async ({ app, page }) => {
  await app.finish();
  const [x, y] = await app.placeOf(9);
  await page.mouse.move(x, y);
  await expect(page.getByRole("tooltip")).toContainText(/Customer 9\s*demand \d+.*load \d+ of \d+/s);
  await page.mouse.move(300, 100);
  await page.mouse.down();
  await page.mouse.move(340, 130);
  await page.mouse.up();
  expect((await app.placeOf(9))[0]).toBeCloseTo(x + 40);
  await app.press("Zoom in");
  await app.press("Fit to view");
  expect(await app.placeOf(9)).toEqual([x, y]);
});

test("a file of matrices asks which one and its capacity", async ({ app, page }) => {
  await app.drop(fixture("collection.txt"));
  await page.locator("dialog .chips button").first().click();
  await page.getByRole("dialog").getByLabel("Capacity").fill("2");
  await app.press("Open");
  await expect(page.getByText("multidimensional scaling")).toBeVisible();
  await app.finish();
  await app.expectCost(native("solve", fixture("collection.txt"), "--pick", "1", "--capacity", "2")[0].cost);
  await expect(page.locator(".score")).toContainText("lower bound");
});

test("bad input is explained, and the instance stays", async ({ app, page }) => {
  const [cost, link] = [await app.cost.textContent(), await app.link()];
  await app.drop("broken.vrp", "NODE_COORD_SECTION\n1 0 0\n2 <b>3</b> 4\n");
  await expect(app.alert).toContainText(/Line 3.*"<b>3<\/b>" is not a number/);
  await app.type("Capacity", 3);
  await expect(app.alert).toContainText(/node \d+ has a demand of.*Raise the capacity/);
  await page.goto(link.slice(0, -5));
  await expect(app.alert).toContainText("cut off or altered");
  await expect(app.cost).toHaveText(cost);
  await expect(app.field("Capacity")).not.toHaveValue("3");
});

test("a generated instance has a short link", async ({ app }) => {
  await app.field("Instance").selectOption({ label: "Generate…" });
  await app.field("Layout").selectOption("grid");
  await app.type("Nodes", 400);
  await app.press("Generate");
  await expect(app.field("Instance")).toContainText("grid-400");
  expect((await app.link()).length).toBeLessThanOrEqual(200);
});

test("the element takes attributes and fires events", async ({ page, server }) => {
  server.files["/tiny.vrp"] = "NODE_COORD_SECTION\n1 0 0\n2 3 4\n3 4 3\nDEMAND_SECTION\n1 0\n2 1\n3 1";
  server.files["/host.html"] = `<script>
    window.heard = [];
    for (const type of ["ready", "step", "finish", "error"]) addEventListener(type, (event) => heard.push([type, event.detail]), true);
  </script>
  <script type="module" src="${server.site}branchline.js"></script>
  <branchline-playground src="/tiny.vrp" problem="cmst" capacity="2" solver="esau-williams" autoplay></branchline-playground>`;
  await page.goto(`${server.origin}/host.html`);
  await page.waitForFunction(() => heard.some(([type]) => type === "finish"));
  const events = await page.evaluate(() => heard);
  expect([...new Set(events.map(([type]) => type))]).toEqual(["ready", "step", "finish"]);
  expect(events.at(-1)[1]).toMatchObject({ problem: "cmst", solver: "esau-williams", feasible: true });
  await page.locator("branchline-playground").evaluate((element) => element.setAttribute("src", "/missing.vrp"));
  await page.waitForFunction(() => heard.some(([type, detail]) => type === "error" && detail.message.includes("404")));
});
