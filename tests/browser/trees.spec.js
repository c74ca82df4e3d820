import { load } from "branchline";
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

test("a child grows beside its parents, and a tournament shows both edges' scores", async ({ app, page, server }) => {
  const engine = await load();
  const run = engine.start(engine.example("county"), { solver: "edge-set-ea", params: { population: 8 } });
  for (const { kind } of run) if (kind === "crossed") break;
  const { index, candidates } = [...run.inside()].find(
    ({ candidates, cycle }) => cycle === null && candidates[0].score < candidates[1].score,
  );
  await app.open(run.link(server.site, [index]));
  const [winner, loser] = candidates.map(({ edge }) => edge.toSorted((a, b) => a - b).join("–"));
  await expect(page.getByRole("heading", { name: `${winner} beats ${loser}` })).toBeVisible();
  for (const caption of ["Parent 1", "Parent 2", "Child so far"])
    await expect(page.getByRole("img", { name: caption }).first()).toBeVisible();
  await expect(page.getByRole("img", { name: "Scores" })).toHaveAccessibleName(
    new RegExp(`${winner} .*taken.*${loser}`),
  );
});
