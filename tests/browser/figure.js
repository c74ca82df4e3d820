import { load } from "branchline";
import { faultsOfPlayer } from "./fit.js";
import { expect, Playground } from "./playground.js";

const engine = await load();
const run = engine.start(engine.example("blackboard"));
export const LINK = run.link();
export const { cost: COST } = run.finish();

/** What the Share dialog of the site offers to copy for that run. */
export async function snippetsOf(page, site) {
  const app = await new Playground(page).open(site + LINK);
  await app.press("Share");
  await app.press("Embed");
  return { frame: await app.field("Iframe").inputValue(), script: await app.field("Script").inputValue() };
}

/** The figure in a page or frame fits its box, and steps by mouse and by key to the known cost. It is left with the focus. */
export async function expectFigureWorks(page, place = page) {
  const app = new Playground(place);
  await app.press("Step forward");
  await expect(app.counter).toHaveText("1");
  await page.keyboard.press("ArrowRight");
  await expect(app.counter).toHaveText("2");
  await expect.poll(() => place.locator("branchline-playground").evaluate(faultsOfPlayer)).toEqual([]);
  await page.keyboard.press("n");
  await expect(app.counter).not.toHaveText("2");
  await page.keyboard.press("End");
  await app.expectCost(COST);
  return app;
}

/** In reveal.js, with the figure on the first slide of three. */
export async function expectSlidesShareKeys(page, place) {
  const slide = () => page.evaluate(() => (Reveal.isOverview() ? "overview" : Reveal.getIndices().h));
  const app = await expectFigureWorks(page, place);
  expect(await slide()).toBe(0);
  await page.keyboard.press("PageDown");
  await expect.poll(slide).toBe(1);
  // The figure has gone, and must not keep the arrow keys.
  await page.keyboard.press("ArrowRight");
  await expect.poll(slide).toBe(2);
  await page.evaluate(() => Reveal.slide(0));
  await app.field("Speed").click();
  await page.keyboard.press("Escape");
  await expect.poll(slide).toBe("overview");
}
