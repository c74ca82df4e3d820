import { load } from "branchline";
import { expect, test } from "./playground.js";

const engine = await load();
const instance = engine.generate("cvrp", { nodes: 460, groups: 30 });
const element = (page) => page.locator("branchline-playground");
const finish = (page) => element(page).evaluate((element) => element.seek(Infinity).then(() => element.result));

/** Counts the reports that helpers hand in. */
async function withCores(page, cores) {
  await page.addInitScript((cores) => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
    const { postMessage } = Worker.prototype;
    window.reports = 0;
    Worker.prototype.postMessage = function (request) {
      window.reports += Number(request.method === "takeReport");
      postMessage.call(this, request);
    };
  }, cores);
  // The page is already open, and the script runs only when it is loaded.
  await page.goto("about:blank");
}

for (const cores of [1, 3]) {
  test(`islands end as they do alone, on ${cores} of the page's cores`, async ({ app, page, server }) => {
    const run = engine.start(instance, { solver: "best", params: { islands: 3 }, evaluations: 60_000 });
    await withCores(page, cores);
    await app.open(run.link(server.site));
    expect(await finish(page)).toEqual(run.finish());
    expect(await page.evaluate(() => window.reports > 0)).toBe(cores > 1);
  });
}

test("the menu gives best an island for each core, and its seconds replay from the link", async ({
  app,
  page,
  server,
}) => {
  await withCores(page, 2);
  await app.open(engine.start(instance).link(server.site));
  await app.field("Solver").selectOption("best");
  await expect(page).toHaveURL(/s=best,islands:2/);
  await page.getByText("More settings").click();
  await app.field("Seconds").fill("0.5");
  await app.field("Seconds").press("Enter");
  await expect(page).toHaveURL(/&e=\d/);
  const result = await finish(page);
  await expect(page).toHaveURL(new RegExp(`&e=${result.evaluations}&`));
  expect(engine.start(instance, engine.open(page.url()).options).finish()).toEqual(result);
});

test("a stage opens into each island's part, and into their joining", async ({ app, server }) => {
  const run = engine.start(instance, { solver: "best", params: { islands: 2 } });
  for (const { index } of run) if (index > 1 && run.inside().next().value.kind === "island-begun") break;
  await app.open(run.link(server.site, [1]));
  await expect(app.step).toContainText(/Island 1 of 2 takes \d+ customers/);
  await app.open(run.link(server.site, [[...run.inside()].length]));
  await expect(app.step).toContainText("The parts are joined");
});

test("the next improvement is the same with helpers", async ({ app, page, server }) => {
  const options = { solver: "best", params: { islands: 2 } };
  const costs = [];
  for (const { cost } of engine.start(instance, options)) if (costs.push(cost) === 200) break;
  const next = costs.findIndex((cost) => cost < costs[154]) + 1;
  expect(next).toBeGreaterThan(155);
  await withCores(page, 2);
  const run = engine.start(instance, options);
  for (const { index } of run) if (index === 155) break;
  await app.open(run.link(server.site));
  await expect.poll(() => element(page).evaluate(({ step }) => step)).toBe(155);
  await app.press("Next improvement");
  await expect.poll(() => element(page).evaluate(({ step }) => step)).toBe(next);
});
