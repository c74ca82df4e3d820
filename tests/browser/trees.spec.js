import { native } from "../support.js";
import { expect, test } from "./playground.js";

test("dragging the bound re-solves", async ({ app, page }) => {
  await app.field("Problem").selectOption("bdmst");
  await app.field("Solver").selectOption("cbtc");
  const link = await app.link();
  await app.field("Diameter D").fill("5");
  await app.expectCost(native("solve", link, "--diameter", "5")[0].cost);
  await expect(page.locator(".score")).toContainText("diameter 5");
});

test("the analysis panel finds that the MST is the MST", async ({ app, page }) => {
  await app.field("Problem").selectOption("ocst");
  await app.field("Solver").selectOption("mst");
  await app.finish();
  await page.getByText("Analysis of this tree").click();
  await expect(page.getByRole("row", { name: "Edges not in MST" })).toHaveText(/MST\s*0\s*0\s*5\d/);
  await expect(page.locator(".chart")).toHaveCount(3);
});

test("an edge of a quadratic tree tells its intercosts", async ({ app, page }) => {
  await app.field("Problem").selectOption("qmst");
  await app.field("Instance").selectOption("sparse");
  await app.finish();
  const [{ solution }] = native("solve", await app.link());
  const [[x0, y0], [x1, y1]] = await Promise.all(solution.edges[0].map((node) => app.placeOf(node)));
  await page.mouse.move((2 * x0 + x1) / 3, (2 * y0 + y1) / 3);
  await expect(page.getByRole("tooltip")).toContainText(/intercosts \d/);
  await expect(page.locator(".score")).toContainText(/edges [\d,.]+\s*intercosts [\d,.]+/);
});
