import { readFileSync } from "node:fs";
import { load } from "branchline";
import { native } from "../support.js";
import { expect, test } from "./playground.js";

const engine = await load();
const milkRound = engine.example("milk-round");

async function click(app, nodes) {
  for (const node of nodes) await app.page.mouse.click(...(await app.placeOf(node)));
}

test("a sweep is predicted, improved by one click, predicted again and worked out", async ({ app, page, server }) => {
  const sweep = engine.start(milkRound, { solver: "sweep" });
  await app.open(sweep.link(server.site));
  const met = [...sweep].flatMap((step) => (step.kind === "ray-met" ? [step.stop.taken.node] : []));
  await app.press("Try it");
  await app.press("Predict the solver");
  await expect(page.getByText("Which customer does the ray meet next?")).toBeVisible();
  await click(app, [0, met[0]]);
  await expect(app.step).toContainText("Right");
  await click(app, [0, met.at(-1)]);
  await expect(app.step).toContainText("Not this time");

  await app.press("Watch");
  await app.finish();
  await app.press("Improve this");
  await expect(app.field("Solver")).toHaveValue("local-search");
  await expect(page).toHaveURL(/from=/);
  const descent = engine.start(milkRound, { solver: "local-search", from: sweep.finish().solution });
  const moves = [...descent].filter(({ kind }) => kind === "move-made");
  await app.press("Back to the start");
  await app.expectCost(sweep.finish().cost);

  await app.press("Try it");
  await app.press("Predict the solver");
  await expect(app.counter).toHaveText("1");
  await click(app, moves[0].taken.into.at(-1).edge);
  await expect(app.step).toContainText("Right");

  await app.press("Watch");
  await app.finish();
  await app.expectCost(descent.finish().cost);
  expect(native("solve", await app.link())[0].cost).toBe(descent.finish().cost);
  await app.press("Export");
  const [download] = await Promise.all([page.waitForEvent("download"), app.press("Markdown")]);
  expect(readFileSync(await download.path(), "utf8").match(/Δ = new/g)).toHaveLength(moves.length);
});

test("a tour built by hand is improved, until the search is told to start afresh", async ({ app, page, server }) => {
  const postcards = engine.example("postcards");
  await app.open(engine.start(postcards).link(server.site));
  await app.press("Try it");
  const tour = [0, 1, 2, 3, 4, 5, 6, 7, 8];
  for (const node of tour.slice(1)) {
    await click(app, [node]);
    await expect(app.step).toContainText(node < 8 ? `${8 - node} more edge` : "Every rule is kept");
  }
  await app.press("Improve this");
  await expect(app.field("Solver")).toHaveValue("local-search");
  await app.press("Back to the start");
  await app.expectCost(postcards.check({ tour }).cost);
  await expect(app.field("Start from")).toHaveCount(0);
  await app.press("Start afresh");
  await expect(app.field("Start from")).toHaveValue("nearest-neighbour");
  await expect(page).not.toHaveURL(/from=/);
});
