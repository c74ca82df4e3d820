/** Every bundled example at four widths. The labels are measured where the canvas is told to write them. */

import { readFileSync } from "node:fs";
import { load } from "branchline";
import { expect, Playground, test } from "./playground.js";

const engine = await load();

const SCREENS = [
  [320, 568],
  [600, 800],
  [900, 420],
  [1440, 900],
];
/** Two texts on one line with less between them read as one. */
const LEAST_GAP = 4;

/** Runs in the page. Each canvas keeps the boxes of the texts on it. */
function recordTexts() {
  const { fillText, reset } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.reset = function () {
    this.canvas.texts = [];
    reset.call(this);
  };
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const ink = this.measureText(text);
    const corner = (dx, dy) => this.getTransform().transformPoint({ x: x + dx, y: y + dy });
    const from = corner(-ink.actualBoundingBoxLeft, -ink.actualBoundingBoxAscent);
    const to = corner(ink.actualBoundingBoxRight, ink.actualBoundingBoxDescent);
    if (text) this.canvas.texts?.push({ text, left: from.x, top: from.y, right: to.x, bottom: to.y });
    fillText.call(this, text, x, y);
  };
}

/** Runs in the page: every text on the stage, and the player's parts that are not wholly in view. */
async function survey(element, place) {
  if (place) await element.seek(place);
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
  const painted = all(".stage canvas").flatMap((canvas) => {
    const { x, y } = canvas.getBoundingClientRect();
    const moved = (box) => ({ left: box.left + x, right: box.right + x, top: box.top + y, bottom: box.bottom + y });
    return canvas.texts.map((box) => ({ text: box.text, ...moved(box) }));
  });
  const written = all(".score > *, .key > *, .captions, .zoom .icon").map((part) => ({
    text: part.textContent || "a zoom button",
    ...part.getBoundingClientRect().toJSON(),
  }));
  const isInView = (part) => {
    const { left, top, right, bottom, width } = part.getBoundingClientRect();
    return width > 0 && left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight + 1;
  };
  const hidden = all(".transport :is(button, .speed, .counter, branchline-curve), .toolbar .tabs")
    .filter((part) => !isInView(part))
    .map((part) => part.ariaLabel ?? part.className);
  const overflow = document.documentElement.scrollWidth - innerWidth;
  return { boxes: [...painted, ...written.filter(({ width }) => width > 0)], labels: painted.length, hidden, overflow };
}

function collisions(boxes) {
  const meet = (a, b) =>
    a.left < b.right + LEAST_GAP && b.left < a.right + LEAST_GAP && a.top + 0.5 < b.bottom && b.top + 0.5 < a.bottom;
  return boxes.flatMap((a, index) =>
    boxes.slice(0, index).flatMap((b) => (meet(a, b) ? [`${a.text} | ${b.text}`] : [])),
  );
}

test("no label covers another, and the player is in view, on every example at every width", async ({
  page,
  server,
}) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.addInitScript(recordTexts);
  const app = await new Playground(page).open(server.site);
  const element = page.locator("branchline-playground");
  const examples = engine.examples.filter(
    ({ problem }) => !engine.problems.find(({ id }) => id === problem).page.picture,
  );
  let labels = 0;
  for (const [index, { id, name }] of examples.entries()) {
    const instance = engine.example(id);
    const steps = [...engine.start(instance, { evaluations: 30 })].length;
    await page.evaluate((link) => location.assign(link), engine.start(instance, { evaluations: 30 }).link());
    await expect(app.map).toHaveAttribute("aria-label", new RegExp(`Map of ${name},`));
    // Back and forth, to save a resizing and a seek each time.
    for (const [turn, [width, height]] of (index % 2 ? SCREENS.toReversed() : SCREENS).entries()) {
      await page.setViewportSize({ width, height });
      const places = [Math.ceil(steps / 2), steps];
      for (const place of turn % 2 ? places.toReversed() : places) {
        const found = await element.evaluate(survey, place);
        const faults = [...collisions(found.boxes), ...found.hidden, ...(found.overflow > 0 ? ["too wide"] : [])];
        expect.soft(faults, `${id}, step ${place}, at ${width} px`).toEqual([]);
        labels += found.labels;
      }
    }
  }
  expect(labels).toBeGreaterThan(50 * examples.length);
});

test("nor in the SVG", async ({ app, page, server }) => {
  for (const example of ["blackboard", "sunflower", "pipeline"]) {
    await app.open(`${server.site}?example=${example}`);
    await app.finish();
    await app.press("Export");
    const download = page.waitForEvent("download");
    await app.press("SVG");
    const file = readFileSync(await (await download).path(), "utf8");
    await page.goto("about:blank");
    await page.setContent(file.replace("<svg ", '<svg width="800" '));
    const boxes = await page.locator("text").evaluateAll((texts) =>
      texts.map((text) => {
        // The box of a line is higher than its digits.
        const { left, right, top, bottom, height } = text.getBoundingClientRect();
        return { text: text.textContent, left, right, top: top + 0.15 * height, bottom: bottom - 0.15 * height };
      }),
    );
    expect(boxes.length).toBeGreaterThan(8);
    expect(collisions(boxes), example).toEqual([]);
  }
});
