/** Makes the README's picture: `npm run build && npm run screenshot`. */

import { join } from "node:path";
import { chromium } from "@playwright/test";
import { ROOT } from "../../scripts/shell.js";
import { launchOptions } from "./browser.js";
import { serve } from "./server.js";

const [server, browser] = [await serve(), await chromium.launch(launchOptions)];
const page = await browser.newPage({ viewport: { width: 1360, height: 800 }, reducedMotion: "reduce" });
await page.goto(server.site);
await page.locator("branchline-playground").evaluate(async (element) => {
  let kind;
  element.addEventListener("step", ({ detail }) => {
    kind = detail.kind;
  });
  for (let step = 100; kind !== "merged"; step++) await element.seek(step);
});
await page.waitForTimeout(300);
await page.screenshot({ path: join(ROOT, "docs/screenshot.png") });
await browser.close();
server.close();
