import { load } from "branchline";
import { expect, test } from "./playground.js";

const engine = await load();

test("the first screen says what the problem and the signs are, and starts a lesson that a reload keeps", async ({
  app,
  page,
}) => {
  await expect(page.locator(".introduction")).toContainText(engine.problems[0].summary);
  await expect(page.locator(".key")).toHaveText(/depot\s*customer, sized by demand/);
  await app.press("Take the first lesson");
  const lesson = app.field("Lesson");
  await expect(lesson).toContainText("Why savings work · 1 of");
  await expect(page).toHaveURL(/&t=1&/);
  await app.press("Next");
  await expect(page).toHaveURL(/&t=2&/);
  await page.reload();
  await expect(lesson).toContainText("Why savings work · 2 of");
  await expect(app.counter).toHaveText("2");
  await page.goBack();
  await expect(lesson).toContainText("Why savings work · 1 of");
  await expect(app.counter).toHaveText("1");
});

test("a reload keeps the mode", async ({ app, page }) => {
  for (const [button, mode] of [
    ["Edit", "edit"],
    ["Try it", "build"],
    ["Predict the solver", "predict"],
    ["Watch", "watch"],
  ]) {
    await app.press(button);
    await expect.poll(() => page.evaluate(() => history.state?.mode)).toBe(mode);
    await page.reload();
    await expect(app.cost).toBeVisible();
    await expect(app.button(button)).toHaveAttribute("aria-pressed", "true");
  }
});

test("the problem menu unfolds into a gallery, and a problem opens on a construction", async ({ app, page }) => {
  for (const { id, name, solvers } of engine.problems.filter(({ id }) => ["fsm", "vrptw", "phub"].includes(id))) {
    await app.field("Problem").click();
    await expect(page.locator(".gallery svg")).toHaveCount(engine.problems.length);
    await app.press(name);
    await expect(app.field("Problem")).toHaveValue(id);
    const construction = solvers.find(({ effort }) => effort.type === "construction");
    await expect(app.field("Solver")).toHaveValue((construction ?? solvers[0]).id);
  }
});

test("nothing is said or offered that does not apply", async ({ app, page }) => {
  await app.field("Solver").selectOption("savings-tuned");
  await expect(app.field("Settings")).toContainText("“published”");
  await app.field("Solver").selectOption("clarke-wright");
  await app.press("Edit");
  await app.press("Add a node");
  await expect(app.field("Demand")).toBeVisible();
  await app.field("Problem").selectOption("tsp");
  await expect(page.locator(".key")).toContainText("city");
  await expect(app.field("Settings")).toContainText("62 cities");
  await expect(page.locator(".app")).not.toContainText(/demand/i, { useInnerText: true });
  await page.evaluate((link) => location.assign(link), engine.start(engine.example("sparse")).link());
  await expect(app.field("Problem")).toHaveValue("qmst");
  await expect(app.button("Table…")).toBeVisible();
  await expect(app.button("Add a node")).toHaveCount(0);
});

test("a presentation has large type, and a remote control steps through it", async ({ app, page }) => {
  const height = async () => (await app.cost.boundingBox()).height;
  const usual = await height();
  await app.press("Present");
  await expect(app.field("Settings")).toHaveCount(0);
  expect(await height()).toBeGreaterThan(1.25 * usual);
  for (const key of ["PageDown", "PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(app.counter).toHaveText("2");
  for (const part of [app.map, app.step, app.button("Play")]) await expect(part).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press("Escape");
  await expect(app.field("Settings")).toBeVisible();
  await app.press("Back to the start");
  await app.press("Take the first lesson");
  await expect(app.counter).toHaveText("1");
  await app.press("Present");
  await page.keyboard.press("PageDown");
  await expect(app.field("Lesson")).toContainText("2 of");
});

test("on a phone, the solver is chosen beside the map, and an inner step's words are in view", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  for (const name of ["Lessons", "Experiments", "Share", "Export"])
    await expect(app.button(name)).toHaveText(name, { useInnerText: true });
  await expect(app.field("Solve with")).toBeInViewport({ ratio: 1 });
  await app.field("Solve with").selectOption("master-slave");
  await expect(app.field("Solver")).toHaveValue("master-slave");
  await page.locator("branchline-playground").evaluate((element) => element.seek(2, [1]));
  await expect(page.locator(".subtitle")).toBeInViewport({ ratio: 1 });
  expect(await page.locator(".subtitle").getAttribute("data-words")).toContain(
    await app.step.locator("h3").innerText(),
  );
});
