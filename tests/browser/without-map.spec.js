/** What the page does for every problem that has no map. */

import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { load } from "branchline";
import { sample } from "../support.js";
import { expect, test } from "./playground.js";

const engine = await load();

for (const problem of engine.problems.filter(({ page }) => page.picture)) {
  test(`${problem.id} is watched, exported, linked, edited and raced`, async ({ app, page, server }) => {
    await app.field("Problem").selectOption(problem.id);
    const picture = page.locator(".main branchline-diagram canvas");
    await expect(picture).toBeVisible();

    const run = engine.start(sample(engine, problem.id), { evaluations: 200 });
    await app.open(run.link(server.site));
    await app.finish();
    const cost = await app.cost.textContent();
    expect(Number(cost.replaceAll(",", ""))).toBeCloseTo(run.finish().cost, 2);
    await expect(picture).not.toHaveAttribute("aria-label", /undefined|NaN/);
    const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag22aa"]).analyze();
    expect(violations.map(({ id }) => id)).toEqual([]);

    await app.press("Export");
    const saved = async (label) => {
      const download = page.waitForEvent("download");
      await app.press(label);
      return readFileSync(await (await download).path(), "utf8");
    };
    expect(await saved("SVG")).not.toMatch(/undefined|NaN/);
    expect((await saved("CSV")).split("\n").length).toBeGreaterThan(2);
    const text = await saved("Text");
    await app.press("Close");

    await app.press("Edit");
    const field = app.field("The instance as text");
    await expect(field).toHaveValue(text.replaceAll("\r", ""));
    await field.fill("not an instance at all");
    await app.press("Apply");
    await expect(app.alert).toBeVisible();
    await expect(field).toHaveValue("not an instance at all");
    await field.fill(`${text}\n`);
    await app.press("Apply");
    // It is no longer the bundled example, so the link holds its data.
    await expect(page).toHaveURL(/[#&]i=/);

    await app.press("Race");
    await app.field("Race by").selectOption("evaluations");
    await app.type("Evaluations", 50);
    await app.press("Run");
    const costs = page.getByRole("table", { name: "Standings" }).locator("tbody td:nth-child(2)");
    await expect(costs).toHaveText([/\d/, /\d/]);
    await expect(app.button("Run")).toBeVisible();
    const figures = (await costs.allTextContents()).map((figure) => Number(figure.replaceAll(",", "")));
    const best = problem.sense === "maximise" ? Math.max(...figures) : Math.min(...figures);
    expect(Number((await app.cost.textContent()).replaceAll(",", ""))).toBe(best);
  });
}
