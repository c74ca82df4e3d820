import AxeBuilder from "@axe-core/playwright";
import { load } from "branchline";
import { fixture, sample } from "../support.js";
import { expect, Playground, test } from "./playground.js";

const engine = await load();

for (const problem of engine.problems) {
  test(`every kind of step of every ${problem.id} solver is explained`, async ({ app, page }) => {
    const instance = sample(engine, problem.id, { nodes: 11, seed: 2 });
    for (const { id: solver, params } of problem.solvers) {
      const options = {
        solver,
        evaluations: 2_500,
        params: params.some(({ key }) => key === "prohibition") ? { prohibition: 2 } : {},
      };
      const firsts = new Map([...engine.start(instance, options)].reverse().map(({ kind, index }) => [kind, index]));
      await page.evaluate((link) => location.assign(link), engine.start(instance, options).link());
      await expect(app.field("Solver")).toHaveValue(solver);
      for (const [kind, index] of firsts) {
        await page.locator("branchline-playground").evaluate((element, index) => element.seek(index), index);
        await expect(app.step, `${solver} ${kind}`).toContainText(`Step ${index.toLocaleString("en")}`);
        await expect(app.step, `${solver} ${kind}`).not.toContainText(/Working…|undefined|NaN|null/);
        await expect(page.locator(".code [aria-current]").first()).toBeAttached();
      }
    }
  });
}

for (const [colorScheme, width] of [
  ["light", 1360],
  ["dark", 360],
]) {
  test(`axe finds nothing at WCAG 2.2 AA, ${colorScheme} at ${width} px`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 820 });
    const expectClean = async (state) => {
      const { violations } = await new AxeBuilder({ page })
        .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
        .analyze();
      expect
        .soft(violations.map(({ id, nodes }) => `${state}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`))
        .toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), state).toBe(width);
    };
    await app.press("Step forward", 20);
    await expectClean("watching");
    for (const dialog of ["Share", "Export", "Lessons", "Show the solution as a table"]) {
      await app.press(dialog);
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectClean(dialog);
      await app.press("Close");
    }
    await app.drop(fixture("stops.xlsx"));
    await expect(page.getByRole("dialog")).toBeVisible();
    await expectClean("import");
    await app.press("Close");
    for (const mode of ["Edit", "Try it", "Race", "Watch"]) {
      await app.press(mode);
      await expectClean(mode);
    }
    for (const [problem, solver] of [
      ["cvrp", "queen-mother"],
      ["fsm", "master-slave"],
    ]) {
      await app.field("Problem").selectOption(problem);
      await app.field("Solver").selectOption(solver);
      await app.press("Step forward", 2);
      await expect(page.locator(".chart").first()).toBeVisible();
      await expectClean(solver);
    }
  });
}

test("the keyboard drives the player, and steps are announced", async ({ app, page }) => {
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(page.locator("[aria-live=polite]", { hasText: "Step 2" })).toContainText("Merged");
  await page.keyboard.press("End");
  await expect(app.step).toContainText("Finished");
  await page.keyboard.press("t");
  await expect(page.getByRole("table", { name: "Solution" }).getByRole("row")).toHaveCount(51);
  await page.keyboard.press("Escape");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Next improvement");
});

test("with reduced motion, nothing starts by itself", async ({ browser, server }) => {
  const app = await new Playground(await browser.newPage({ reducedMotion: "reduce" })).open(`${server.site}?autoplay`);
  await app.press("Step forward");
  await expect(app.counter).toHaveText("1");
  await expect(app.button("Play")).toBeVisible();
});
