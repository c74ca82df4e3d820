/** What the page says where more is better. */

import { load } from "branchline";
import { expect, test } from "./playground.js";

const engine = await load();
const figureOf = async (locator) => Number(await locator.textContent());

test("a short subsequence is not called optimal, and a longest one is", async ({ app, page, server }) => {
  const instance = engine.example("five-species");
  const [short, longest] = ["greedy", "best"].map((solver) => engine.start(instance, { solver }).finish().cost);
  expect(short).toBeLessThan(longest);
  await app.open(engine.start(instance).link(server.site));
  await app.finish();
  await app.press("How good is it?");
  await expect(page.getByText(/It is [\d.]+% below the optimum/)).toBeVisible();
  await app.open(engine.start(instance, { solver: "best" }).link(server.site));
  await app.finish();
  await expect(page.getByText("optimal", { exact: true })).toBeVisible();
});

test("the next improvement raises a hypervolume, and seeds differ in its late digits", async ({
  app,
  page,
  server,
}) => {
  const options = { solver: "relay", evaluations: 4_000 };
  const instance = engine.example("curved-front");
  await app.open(engine.start(instance, options).link(server.site));
  await app.press("Step forward");
  await expect(app.cost).toHaveText(/^0\.\d+$/);
  const first = await figureOf(app.cost);
  await app.press("Next improvement");
  await expect.poll(() => figureOf(app.cost)).toBeGreaterThan(first);

  await app.press("Try 8 seeds");
  const rows = page.getByRole("table", { name: "Seeds" }).locator("tbody tr");
  await expect(rows).toHaveCount(8);
  const costs = Array.from(
    { length: 8 },
    (_, index) => engine.start(instance, { ...options, seed: index + 1 }).finish().cost,
  );
  for (const [index, cost] of costs.entries()) {
    expect(await figureOf(rows.nth(index).locator("td").nth(1))).toBeCloseTo(cost, 7);
    await expect(rows.nth(index)).toContainText(cost === Math.max(...costs) ? "level" : "below");
  }
});
