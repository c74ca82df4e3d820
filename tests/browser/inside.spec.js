import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { load } from "branchline";
import { firstPlaces, smallRun } from "./places.js";
import { expect, Playground, test } from "./playground.js";

const engine = await load();
const cvrp = engine.problems.find(({ id }) => id === "cvrp");
const best = cvrp.solvers.find(({ id }) => id === "best");

const options = { solver: "best", seed: 4 };

/** The first stage of `best` on the sunflower that has many moves, of which some but not the first is a new best. */
function longStage() {
  const run = engine.start(engine.example("sunflower"), options);
  for (const { index, tried, gain } of run) {
    const moves = tried > 40 && gain > 0 ? [...run.inside()] : [];
    const records = moves.filter(({ newBest }) => newBest).map(({ index }) => index);
    if (moves.length > 40 && records[0] > 1) return { run, step: index, moves, records };
  }
}

const stage = longStage();
const stageLink = (server, ...path) => stage.run.link(server.site, path);
const heading = (...place) => `Step ${place.join(" › ")}`;
const element = (page) => page.locator("branchline-playground").first();
const placeOf = (page) => element(page).evaluate(({ step, inside }) => [step, ...inside]);
const expectPlace = (page, ...place) => expect.poll(() => placeOf(page)).toEqual(place);

async function exported(app, name) {
  await app.press("Export");
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.press(name)]);
  await app.press("Close");
  return readFileSync(await download.path());
}

test("a step is opened and left by button, key and crumb, and the address keeps the place", async ({
  app,
  page,
  server,
}) => {
  const { step, moves } = stage;
  await app.open(stageLink(server));
  await expectPlace(page, step);
  const cost = await app.cost.textContent();
  await app.press("Step inside");
  await app.press("Step forward", 2);
  await page.keyboard.press("i");
  await expect(app.step).toContainText(heading(step, 3, 1));
  await expect(page.locator(".trail li")).toHaveCount(3);
  await expect(page.locator(".code .around").first()).toBeVisible();
  await page.keyboard.press("End");
  const inner = [...stage.run.inside(3)];
  await expectPlace(page, step, 3, inner.length);
  await expect(page.locator(".code [aria-current]")).toHaveText(
    best.pseudocode.filter(({ kinds }) => kinds.includes(inner.at(-1).kind)).map(({ text }) => text.trim()),
  );

  await expect(page).toHaveURL(new RegExp(`t=${step}&in=3\\.${inner.length}\\b`));
  await page.reload();
  await expect(app.step).toContainText(heading(step, 3, inner.length));
  await page.keyboard.press("o");
  await expectPlace(page, step, 3);
  await expect(page.locator(".counter")).toContainText(`of ${moves.length}`);
  await page.locator(".trail li button").first().click();
  await expectPlace(page, step);
  await expect(app.cost).toHaveText(cost);
  await expect(page).not.toHaveURL(/in=/);
});

test("many moves are played, scrubbed and paged, and the improvement is found", async ({ app, page, server }) => {
  const { step, moves, records } = stage;
  await app.open(stageLink(server, 1));
  await page.getByRole("button", { name: /that made/ }).click();
  await expectPlace(page, step, records[0]);
  await app.field("Step").fill("20");
  await app.press("10 steps on");
  await app.press("Step back");
  await expectPlace(page, step, 29);
  await app.type("Inner step", 1e6);
  await expectPlace(page, step, moves.length);
  await app.press("Back to the start");
  await expectPlace(page, step, 1);
  await app.field("Speed").fill("7");
  await app.press("Play");
  await expectPlace(page, step, moves.length);
  await expect(app.button("Play")).toBeVisible();
  await app.press("Edit");
  await expectPlace(page, step);
});

test("a link to an inner step that does not exist says so, and shows its step", async ({ app, page, server }) => {
  await app.open(`${server.site}?example=blackboard&at=2.1`);
  await expect(app.alert).toContainText("There is no step 2.1");
  await expectPlace(page, 2);
  await page.goto(`${server.site}?example=blackboard&at=two`);
  await expect(app.alert).toContainText('The attribute at is "two"');
});

test("an embed opens within a step and loops there", async ({ page, server }) => {
  server.files["/host.html"] = `<!doctype html><script>
      var seen = [];
      addEventListener("inside", ({ detail }) => seen.push([detail.step, ...detail.path].join(".")));
    </script><script src="${server.site}branchline.js"></script>
    <branchline-playground example="sunflower" solver="best" at="3.2" loop="2-3" controls="picture" autoplay></branchline-playground>`;
  await page.goto(`${server.origin}/host.html`);
  const changes = () => page.evaluate(() => seen.filter((place, index) => place !== seen[index - 1]).slice(0, 3));
  await expect.poll(changes).toEqual([2, 3, 2].map((move) => `3.${move}`));
  await expect(page.locator(".trail li")).toHaveCount(2);
  // The host page names no encoding, so it is not read as UTF-8.
  await element(page).evaluate((playground) => playground.setAttribute("controls", "player"));
  await expect(page.locator(".step h2")).toContainText("3 › ");
});

test("a lesson stops within a step", async ({ app, page }) => {
  const stop = { text: "One move.", example: "sunflower", run: options, step: stage.step };
  const lesson = { title: "Inside", stops: [{ ...stop, inside: [3, 1] }, stop] };
  await app.press("Lessons");
  const file = { name: "lesson.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(lesson)) };
  await app.field("Open a lesson file").setInputFiles(file);
  await expectPlace(page, stage.step, 3, 1);
  await app.press("Next");
  await expectPlace(page, stage.step);
});

test("a small example is offered where the instance is too large to follow, or to solve", async ({
  app,
  page,
  server,
}) => {
  await app.open(stageLink(server, 1));
  await app.press("Open a small example");
  await expect(app.field("Instance")).toHaveValue(best.small.example);
  await expect(app.field("Solver")).toHaveValue("best");
  await expect(app.step).toContainText(/Step \d+ › 1/);
  await expect(app.button("Open a small example")).toHaveCount(0);

  const choosy = engine.problems
    .flatMap((problem) => problem.solvers.map((solver) => ({ problem, solver })))
    .find(({ solver }) => solver.small && solver.maxNodes < 50);
  await page.goto(engine.start(engine.generate(choosy.problem.id, { nodes: 50 })).link(server.site));
  await expect(app.field("Problem")).toHaveValue(choosy.problem.id);
  await app.field("Solver").selectOption(choosy.solver.id);
  await app.alert.getByRole("button", { name: "Open a small example" }).click();
  await expect(app.field("Instance")).toHaveValue(choosy.solver.small.example);
  await expect(app.field("Solver")).toHaveValue(choosy.solver.id);
});

test("a term is explained on hover and on focus, until Escape", async ({ app, page, server }) => {
  await app.open(`${server.site}?example=sunflower&solver=best&at=3`);
  await expectPlace(page, 3);
  const term = app.step.locator(".term").first();
  const shown = () => term.evaluate((term) => getComputedStyle(term, "::after").content);
  const meaning = JSON.stringify(await term.getAttribute("aria-description"));
  expect(await shown()).toBe("none");
  await term.hover();
  expect(await shown()).toBe(meaning);
  await page.mouse.move(0, 0);
  await term.focus();
  expect(await shown()).toBe(meaning);
  await page.keyboard.press("Escape");
  expect(await shown()).toBe("none");
});

test("edges draw in, unless motion is reduced", async ({ app, page }) => {
  /** The pictures of the map from one step to the next, with the page's clock moved on by hand. */
  const picturesOfStep = (step) =>
    element(page).evaluate(async (playground, step) => {
      const canvas = playground.shadowRoot.querySelector("branchline-map canvas");
      const nextFrame = () => new Promise(requestAnimationFrame);
      const pictures = new Set();
      let now = performance.now();
      performance.now = () => now;
      await playground.seek(step);
      for (let tick = 0; tick < 6; tick++, now += 100) {
        await nextFrame().then(nextFrame).then(nextFrame);
        pictures.add(canvas.toDataURL());
      }
      return pictures.size;
    }, step);
  await app.press("Step forward");
  expect(await picturesOfStep(2)).toBeGreaterThan(3);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await picturesOfStep(3)).toBe(1);
});

for (const problem of engine.problems) {
  test(`every kind of inner step of ${problem.id} is explained and drawn`, async ({ app, page }) => {
    const seen = new Set();
    for (const solver of problem.solvers) {
      const start = () => smallRun(engine, problem, solver);
      const places = [...firstPlaces(start())].filter(([kind]) => !seen.has(kind) && seen.add(kind));
      if (places.length === 0) continue;
      await page.evaluate((link) => location.assign(link), start().link());
      await expect(app.field("Solver")).toHaveValue(solver.id);
      for (const [kind, [step, ...inside]] of places) {
        await element(page).evaluate((element, [step, inside]) => element.seek(step, inside), [step, inside]);
        await expect(app.step, `${solver.id} ${kind}`).toContainText(
          heading(...[step, ...inside].map((number) => number.toLocaleString("en"))),
        );
        const words = await page
          .locator(".step, .trail, .view canvas")
          .evaluateAll((parts) => parts.map((part) => `${part.ariaLabel ?? ""} ${part.textContent}`).join(" "));
        expect.soft(words, `${solver.id} ${kind}`).not.toMatch(/Working…|undefined|NaN|null|Infinity|\[object/);
        await expect(page.locator(".code [aria-current]").first()).toBeAttached();
      }
    }
  });
}

for (const [colorScheme, width] of [
  ["light", 1360],
  ["dark", 360],
]) {
  test(`views lie side by side, are exported whole and pass axe, ${colorScheme} at ${width} px`, async ({
    browser,
    server,
  }) => {
    const context = await browser.newContext({ colorScheme, viewport: { width, height: 820 } });
    const page = await context.newPage();
    const ocst = engine.problems.find(({ id }) => id === "ocst");
    const evolutionary = ocst.solvers.find(({ pseudocode }) =>
      pseudocode.some(({ kinds }) => kinds.includes("crossed")),
    );
    const run = smallRun(engine, ocst, evolutionary);
    for (const { kind } of run) if (kind === "crossed") break;
    const app = await new Playground(page).open(run.link(server.site, [2]));
    await expect(page.locator("branchline-map")).toHaveCount(3);
    await expect(page.locator(".view.shared").first()).toBeVisible();

    const overlaps = (parts) => {
      const boxes = parts.map((part) => ({ text: part.textContent, box: part.getBoundingClientRect() }));
      const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
      // A text's box has some empty room above and below its letters.
      const covers = (a, b) => shared(a, b, "left", "right") > 1 && shared(a, b, "top", "bottom") > 4;
      return boxes.flatMap((a, index) =>
        boxes.slice(0, index).flatMap((b) => (covers(a.box, b.box) ? [[a.text, b.text]] : [])),
      );
    };
    expect(await page.locator(".view").evaluateAll(overlaps)).toEqual([]);
    const { violations } = await new AxeBuilder({ page })
      .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
      .analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

    const descriptions = await page
      .locator(".view canvas")
      .evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel.trim()));
    const svg = await exported(app, "SVG");
    if (width > 600) expect((await exported(app, "Animated GIF")).subarray(0, 6).toString()).toBe("GIF89a");
    await page.setContent(`<div style="width:800px">${svg}</div>`);
    expect(await page.locator("desc").allTextContents()).toEqual(descriptions);
    expect(await page.locator("text").evaluateAll(overlaps)).toEqual([]);
    await context.close();
  });
}
