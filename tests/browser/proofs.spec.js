import { load } from "branchline";
import { expect, test } from "./playground.js";

const engine = await load();

function shown(cost) {
  return cost.toLocaleString("en", { maximumFractionDigits: 2 });
}

test("the bound of held-karp rises until the page says optimal", async ({ app, page, server }) => {
  const run = engine.start(engine.example("lighthouses"), { solver: "held-karp" });
  await app.open(run.link(server.site));
  const [first, { tree }] = run;
  const score = page.locator(".score");
  await app.press("Step forward", 2);
  await expect(score).toContainText(`lower bound ${shown(tree.bound)}`);
  await expect(score).toContainText(`at most ${Math.ceil(1000 * (first.cost / tree.bound - 1)) / 10}% above`);
  await app.finish();
  await expect(score.getByText("optimal", { exact: true })).toBeVisible();
  await expect(page.getByRole("img", { name: /A tree of \d+ branches/ })).toBeVisible();
  await expect(app.button("How good is it?")).toHaveCount(0);
});

test("How good is it? proves the optimum of a small instance, and claims nothing before", async ({
  app,
  page,
  server,
}) => {
  const instance = engine.example("cake-shop");
  const [savings, exact] = ["clarke-wright", "exact"].map((solver) => engine.start(instance, { solver }).finish());
  expect(exact.cost).toBeLessThan(savings.cost);
  await app.open(engine.start(instance).link(server.site));
  await app.finish();
  await expect(page.locator(".score")).not.toContainText("optim");
  await app.press("How good is it?");
  await expect(page.locator(".score")).toContainText(`optimum ${shown(exact.cost)} +`, { timeout: 20_000 });
  await expect(page.locator(".inspector")).toContainText("has proven that the optimum is");
});

for (const solver of ["insertion", "greedy-edge", "christofides"]) {
  test(`${solver} can be predicted, and has a worked solution`, async ({ app, page, server }) => {
    const run = engine.start(engine.example("postcards"), { solver });
    await app.open(run.link(server.site));
    await expect(app.field("Solver")).toHaveValue(solver);
    const edges = [...run].flatMap(({ taken, place, city }) =>
      place ? [[city, place.edge[1]]] : taken ? [taken.edge] : [],
    );
    await app.press("Try it");
    await app.press("Predict the solver");
    for (const [edge, verdict] of [
      [edges[0], "1 of 1 right"],
      [edges[1], "2 of 2 right"],
      [edges[0], "2 of 3 right"],
    ]) {
      for (const node of edge) await page.mouse.click(...(await app.placeOf(node)));
      await expect(page.locator(".inspector")).toContainText(verdict);
    }
    await app.press("Watch");
    await app.press("Read the worked solution");
    await expect(page.getByRole("dialog")).toContainText(/Insertions|Edges by length|Matching/);
  });
}
