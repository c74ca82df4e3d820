/** The hosts that npm has. Those from elsewhere are in tests/hosts. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { build } from "vite";
import { ROOT } from "../../scripts/shell.js";
import { COST, expectFigureWorks, expectSlidesShareKeys, LINK, snippetsOf } from "./figure.js";
import { expect, Playground, test } from "./playground.js";
import { serve } from "./server.js";

const reveal = (name) => readFileSync(join(ROOT, "node_modules/reveal.js/dist", name));

for (const [name, snippet, isOwnOrigin] of [
  ["the element", "script", false],
  ["a frame", "frame", true],
  ["a frame from another origin", "frame", false],
]) {
  test(`in reveal.js, ${name} keeps its own keys and passes on the presenter's`, async ({ page, server }) => {
    const figure = (await snippetsOf(page, server.site))[snippet];
    const deck = isOwnOrigin ? server : await serve();
    Object.assign(deck.files, {
      "/reveal.js": reveal("reveal.js"),
      "/reveal.css": reveal("reveal.css"),
      "/index.html": `<!doctype html><link rel="stylesheet" href="reveal.css"><div class="reveal"><div class="slides">
        <section>${figure}</section><section>Two</section><section>Three</section></div></div>
        <script src="reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`,
    });
    await page.goto(deck.origin);
    await expectSlidesShareKeys(page, snippet === "frame" ? page.frameLocator("iframe") : page);
    deck.close();
  });
}

test("React renders the element on a server, takes it over, and hears a new one's events", async ({ page, server }) => {
  await import("branchline/element");
  const { output } = await build({
    configFile: false,
    root: ROOT,
    logLevel: "error",
    build: { write: false, minify: false, rolldownOptions: { input: join(ROOT, "tests/browser/react/main.tsx") } },
  });
  const figure = createElement("branchline-playground", { link: LINK, controls: "player", style: { height: 420 } });
  server.files["/main.js"] = output[0].code;
  server.files["/index.html"] = `<!doctype html><meta charset="utf-8"><div id="root">${renderToString(figure)}</div>
    <script type="module" src="main.js"></script>`;
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  await page.goto(server.origin + LINK);
  await expectFigureWorks(page);
  // React adds no listeners to a custom element that it takes over, so a new one is made for that.
  await page.evaluate(() => dispatchEvent(new Event("enlarge")));
  const app = new Playground(page);
  await expect(app.field("Solver")).toBeVisible();
  await app.finish();
  await expect(page).toHaveTitle(String(COST));
  expect(complaints).toEqual([]);
});
