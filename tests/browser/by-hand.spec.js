import { load } from "branchline";
import { expect, test } from "./playground.js";

const engine = await load();
const UPPER = [12, 11, 7, 10, 10, 8, 5, 9, 12, 9, 15, 17, 7, 9, 3];
const DEMANDS = [4, 6, 5, 3, 4];

async function typeOn(page, values) {
  for (const value of values) {
    await page.keyboard.type(String(value));
    await page.keyboard.press("Enter");
  }
}

test("a table from a book is typed, corrected and worked through", async ({ app, page }) => {
  await app.field("Instance").selectOption({ label: "New…" });
  await app.field("The distance from 0 to 1").click();
  await typeOn(page, [...UPPER, ...DEMANDS.slice(0, -1)]);
  await expect(app.field("The distance from 5 to 4")).toHaveValue("3");
  await page.getByRole("dialog").getByLabel("Capacity").fill("12");
  await app.press("Create");
  await expect(app.alert).toContainText("Demand of 5 is empty");
  await typeOn(page, ["1,250"]);
  await app.press("Create");
  await expect(app.alert).toContainText('Demand of 5 is "1,250"');
  await app.type("Demand of 5", DEMANDS.at(-1));
  await app.press("Create");
  await expect(page.getByRole("dialog")).toBeHidden();

  // Savings 17 (4, 5), 15 (1, 2) and 14 (1, 3, too heavy), then 10 (3, 4): 0-1-2-0 and 0-3-4-5-0.
  await app.finish();
  await app.expectCost(12 + 8 + 11 + (7 + 7 + 3 + 10));

  await page.getByText("Table of distances").click();
  await app.press("Correct a distance…");
  await app.type("The distance from 2 to 1", 6);
  await expect(app.field("The distance from 1 to 2")).toHaveValue("6");
  await app.press("Apply");
  await app.expectCost(12 + 6 + 11 + (7 + 7 + 3 + 10));

  await app.press("Read the worked solution");
  const worked = page.getByRole("article", { name: "Worked solution" });
  await expect(worked).toContainText("Merged 1 and 2. s = d(0, 1) + d(0, 2) − d(1, 2) = 12 + 11 − 6 = 17.");
  await expect(worked).toContainText("Result: cost 56");
  await app.press("Print");
  await expect(page.frameLocator("iframe[title=Printout]").locator("body")).toContainText("Result: cost 56");
  await app.press("Close");

  await app.press("Try it");
  await app.press("Predict the solver");
  await expect(page.getByRole("table", { name: "Distances" }).getByRole("row").nth(2)).toHaveText(
    /^1\s*12\s*6\s*5\s*9\s*12$/,
  );
});

test("coordinates are typed, and what was typed outlasts the dialog", async ({ app, page }) => {
  await app.field("Problem").selectOption("tsp");
  await expect(page).toHaveURL(/g=tsp/);
  await app.field("Instance").selectOption({ label: "New…" });
  await app.press("Coordinates");
  for (const name of ["5", "4"]) await app.press(`Delete ${name}`);
  await app.field("x of 0").click();
  await typeOn(page, [0, 0, "-3", 0, "-3", "4,0"]);
  await page.keyboard.press("Escape");
  await app.field("Instance").selectOption({ label: "New…" });
  await app.field("x of 3").click();
  await typeOn(page, [0, 4]);
  await app.press("Create");
  await expect(page.getByRole("dialog")).toBeHidden();
  await app.finish();
  await app.expectCost(14);
});

test("Esau-Williams names the gate, and its table of trade-offs foretells each merge", async ({
  app,
  page,
  server,
}) => {
  const office = engine.example("office");
  const name = (node) => office.toJSON().labels?.[node] ?? String(node);
  await app.open(`${server.site}?example=office`);
  await page.getByText("Table of trade-offs").click();
  const table = page.getByRole("table", { name: "Trade-offs" });
  let merges = 0;
  for (const { kind, pair, merge } of engine.start(office)) {
    if (kind === "merged")
      await expect(table.locator("[aria-current]").first()).toContainText(`−${Number(pair.saving.toFixed(2))}`);
    await app.press("Step forward");
    if (kind !== "merged") continue;
    await expect(app.step).toContainText(`gate d(${name(0)}, ${name(merge.detached[0])})`);
    merges++;
  }
  expect(merges).toBeGreaterThan(3);
  await expect(table.locator("[aria-current]")).toHaveCount(0);
  await expect(table.locator("td:last-child").filter({ hasText: /./ }).first()).toBeVisible();
});
