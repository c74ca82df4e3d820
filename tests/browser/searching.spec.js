import { load } from "branchline";
import { fixture, native } from "../support.js";
import { expect, Playground, test } from "./playground.js";

test("a cell of the landscape shows its solution", async ({ app, page }) => {
  const link = await app.link();
  await app.field("Solver").selectOption("savings-grid");
  await app.finish();
  const best = await app.cost.textContent();
  await app.field("Slice at ν").fill("0.5");
  await page.locator(".cell", { hasText: "λ = 1.4, μ = 0.3, ν = 0.5" }).click();
  await app.expectCost(native("solve", link, "--set", "lambda=1.4", "--set", "mu=0.3", "--set", "nu=0.5")[0].cost);
  await app.press("Back to the search");
  await expect(app.cost).toHaveText(best);
});

test("vectors are learnt on a chosen set and handed to tuned savings", async ({ app, page }) => {
  await app.field("Solver").selectOption("queen-mother");
  await app.field("Add an example").selectOption("blackboard");
  await app.field("Add files").setInputFiles(fixture("tiny.vrp"));
  await expect(page.locator(".items li")).toHaveCount(3);
  await app.finish();
  await expect(page.locator(".cell")).toHaveCount(420);
  await expect(page.locator(".member")).toHaveCount(25);
  const [{ learnt }] = native("solve", await app.link());
  await app.press("Use these in tuned savings");
  await expect(app.field("Starting vectors")).toHaveValue(learnt.map(({ vector }) => vector).join(";"));
});

test("an individual of the master-slave GA replays merge by merge", async ({ app }) => {
  await app.field("Solver").selectOption("master-slave");
  await app.press("Step forward", 4);
  await expect(app.step).toContainText("Generation 3");
  const best = await app.cost.textContent();
  await app.press("Replay this individual");
  await expect(app.step).toContainText("Merged");
  await app.finish();
  await expect(app.cost).toHaveText(best);
});

test("a run with a budget in seconds replays from its link", async ({ app, page, browser }) => {
  await app.field("Solver").selectOption("multistart");
  await page.getByText("More settings").click();
  await app.type("Seconds", 0.2);
  await app.finish();
  const friend = await new Playground(await browser.newPage()).open(await app.link());
  await expect(friend.step).toHaveText(await app.step.textContent());
});

test("vehicle types can be edited", async ({ app }) => {
  await app.field("Problem").selectOption("fsm");
  await app.type("Fixed cost of A", 999);
  await app.press("Remove B");
  await expect(app.field("Capacity of C")).toBeHidden();
  await expect(app.step).toContainText("Finished");
  const [{ cost, solution }] = native("solve", await app.link());
  await app.expectCost(cost);
  expect(new Set(solution.vehicles)).toEqual(new Set([1]));
});

test("best is the yardstick where no value is known, and improves the solution on screen", async ({ app, page }) => {
  await app.finish();
  const savings = await app.cost.textContent();
  await app.press("How good is it?");
  await expect(page.locator(".score")).toContainText(/best in 3 s [\d.,]+ \+[1-9]/, { timeout: 20_000 });
  await app.press("Improve with our best solver");
  await expect(app.field("Solver")).toHaveValue("best");
  await expect(page).toHaveURL(/from=/);
  await app.press("Back to the start");
  await expect(app.cost).toHaveText(savings);
  await app.press("Step forward", 60);
  await expect(app.step).toContainText(/the best stays|a new best/);
  await expect.poll(async () => Number(await app.cost.textContent())).toBeLessThan(Number(savings.replace(",", "")));
});

test("eight seeds run on the pool, with the results of single runs", async ({ app, page }) => {
  const engine = await load();
  const options = { solver: "multistart", evaluations: 40 };
  await page.evaluate((link) => location.assign(link), engine.start(engine.example("sunflower"), options).link());
  await app.press("Try 8 seeds");
  for (const seed of [1, 5, 8]) {
    const { cost } = engine.start(engine.example("sunflower"), { ...options, seed }).finish();
    await expect(page.getByRole("row", { name: `Seed ${seed}` })).toContainText(
      cost.toLocaleString("en", { maximumFractionDigits: 2 }),
    );
  }
});

test("a grid that the pool helps with ends as it does alone", async ({ app, page }) => {
  const engine = await load();
  const run = engine.start(engine.generate("cvrp", { nodes: 150 }), { solver: "savings-grid" });
  await page.evaluate((link) => location.assign(link), run.link());
  await expect(app.field("Solver")).toHaveValue("savings-grid");
  const helper = page.waitForEvent("worker");
  const result = await page
    .locator("branchline-playground")
    .evaluate((element) => element.seek(Infinity).then(() => element.result));
  await helper;
  expect(result).toEqual(run.finish());
});
