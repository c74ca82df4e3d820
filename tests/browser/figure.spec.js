/** A figure in someone else's page: its box, its theme, its keys and its files. */

import { readFileSync } from "node:fs";
import { busyServer } from "../busy-server.js";
import { LINK } from "./figure.js";
import { faultsOfPlayer } from "./fit.js";
import { expect, Playground, test } from "./playground.js";

/** The page names no charset. */
async function embed(page, server, attributes) {
  server.files["/index.html"] = `<!doctype html><script src="${server.site}branchline.js"></script>
    <branchline-playground ${attributes}></branchline-playground>`;
  await page.goto(server.origin);
  const app = new Playground(page);
  await expect(app.cost).toBeVisible();
  return [page.locator("branchline-playground"), app];
}

for (const [query, views] of [
  ["at=12", 1],
  ["example=cake-shop&solver=best&at=3.2.1", 2],
  ["example=milk-round&solver=master-slave&at=3.2", 3],
]) {
  test(`the player fits its frame from 320 × 400 up, at ${query}`, async ({ page, server }) => {
    await page.goto(`${server.site}?controls=player&${query}`);
    await expect(page.locator(".step h2")).toContainText(query.split("at=")[1].replaceAll(".", " › "));
    await expect(page.locator(".view")).toHaveCount(views);
    for (const size of ["320x400", "320x800", "539x400", "540x400", "660x480", "700x720", "1200x400"]) {
      const [width, height] = size.split("x").map(Number);
      await page.setViewportSize({ width, height });
      await expect.poll(() => page.locator("branchline-playground").evaluate(faultsOfPlayer), size).toEqual([]);
    }
  });
}

test("a narrow player with no height takes one, and unfolds the pseudocode and the speed", async ({ page, server }) => {
  const [element, app] = await embed(page, server, 'controls="player" at="3" style="width:340px"');
  await expect.poll(() => element.evaluate(faultsOfPlayer)).toEqual([]);
  await expect(page.getByText("Pseudocode")).toBeHidden();
  await app.press("More");
  await expect(page.getByText("Pseudocode")).toBeVisible();
  await expect(page.locator(".speed")).toHaveText("Speed 1×");
  expect(await page.evaluate(() => document.characterSet)).not.toBe("UTF-8");
});

test("the map follows the host's theme", async ({ page, server }) => {
  const [element, app] = await embed(page, server, 'controls="picture" example="blackboard"');
  const depot = async () =>
    app.map.evaluate(
      (canvas, [x, y]) => {
        const { left, top } = canvas.getBoundingClientRect();
        return [...canvas.getContext("2d").getImageData(x - left, y - top, 1, 1).data].join();
      },
      await app.placeOf(0),
    );
  await expect.poll(depot).toBe("28,35,48,255");
  await element.evaluate(({ style }) => style.setProperty("--branchline-scheme", "dark"));
  await expect.poll(depot).toBe("233,237,243,255");
});

test("the host hears only the keys that the element has no use for", async ({ page, server }) => {
  const [, app] = await embed(page, server, 'example="blackboard"');
  await page.evaluate(() => {
    window.heard = [];
    addEventListener("keydown", ({ key }) => heard.push(key));
  });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await app.press("Step forward");
  await press("ArrowRight", "n", " ", "p", "?");
  await expect(page.getByRole("dialog")).toBeVisible();
  await press("Escape");
  await app.field("Capacity").focus();
  await press("s", "ArrowLeft");
  await app.field("Speed").focus();
  await press("PageDown");
  expect(await page.evaluate(() => heard)).toEqual(["p", "PageDown"]);
  await expect(page.locator(".speed b")).toHaveText("1×");
});

test("the element joins a second table, takes zeros as told, and says how it read them", async ({ page, server }) => {
  server.files["/roads.csv"] = ",Yard,A,B,C\nYard,0,4,6,5\nA,4,0,0,7\nB,6,0,0,3\nC,5,7,3,0";
  server.files["/orders.csv"] = "name,demand\nA,4\nB,5\nC,3";
  const files = 'src="roads.csv" join="orders.csv" capacity="20" at="99"';
  const [, app] = await embed(page, server, `${files} zeros="distance"`);
  await expect(page.getByText("total demand 12")).toBeVisible();
  await expect(page.getByText(/^Read as /)).toBeVisible();
  await app.expectCost(4 + 0 + 3 + 5);
  await embed(page, server, `${files} zeros="missing"`);
  await app.expectCost(4 + 7 + 3 + 6);
});

test("Share previews a phone, and its file shows a picture and a link where no script runs", async ({
  page,
  server,
}) => {
  const app = await new Playground(page).open(server.site + LINK);
  await app.press("Share");
  await app.press("Embed");
  const preview = page.locator(".preview branchline-playground");
  for (const [name, isNarrow] of [
    ["A wide page", false],
    ["A phone", true],
  ]) {
    await app.press(name);
    await expect.poll(() => preview.evaluate(faultsOfPlayer)).toEqual([]);
    expect((await preview.boundingBox()).width < 400).toBe(isNarrow);
  }
  const [download] = await Promise.all([page.waitForEvent("download"), app.press("Download as one HTML file")]);
  server.files["/upload.html"] = readFileSync(await download.path());
  server.files["/index.html"] = '<iframe sandbox src="upload.html" width="600" height="500"></iframe>';
  await page.goto(server.origin);
  const upload = page.frameLocator("iframe");
  await expect(upload.locator("figure circle").first()).toBeVisible();
  await expect(upload.getByRole("link")).toHaveAttribute("href", server.site + LINK);
  await page.goto(`${server.origin}/upload.html`);
  await expect(app.cost).toBeVisible();
  await expect(page.getByText("still picture")).toBeHidden();
});

test("the library waits for a busy mirror, and leaves alone one that asks for long", async ({ app, page }) => {
  const mirror = await busyServer([429, "2"], [429, "600"]);
  for (const name of ["A-n32-k5", "A-n33-k5"]) {
    await app.field("Instance").selectOption({ label: "Benchmark library…" });
    await app.field("Mirror").fill(mirror.address);
    await page.getByRole("dialog").getByText("Set A", { exact: true }).click();
    await app.press(name);
    await expect(app.alert).toContainText(
      new RegExp(`${name}.*no more requests for about 10 min.*Try again later`, "s"),
    );
  }
  mirror.close();
  expect(mirror.times).toHaveLength(2);
  expect(mirror.times[1] - mirror.times[0]).toBeGreaterThanOrEqual(2000);
});
