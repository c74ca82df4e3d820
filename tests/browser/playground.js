import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serve } from "./server.js";

const MODES = ["Edit", "Try it", "Race"];

/** The playground in a page or frame, as a user handles it. */
export class Playground {
  constructor(page) {
    this.page = page;
    this.cost = this.field("Cost");
    this.step = page.locator(".step");
    this.counter = page.locator(".counter b");
    this.alert = page.getByRole("alert");
    this.map = page.locator(".main branchline-map canvas");
  }

  field(label) {
    return this.page.getByLabel(label, { exact: true });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async press(name, times = 1) {
    for (let time = 0; time < times; time++) await this.button(name).click();
    // A mode's script is fetched when it is first entered.
    if (MODES.includes(name)) await expect(this.button(name)).toHaveAttribute("aria-pressed", "true");
  }

  async type(label, value) {
    await this.field(label).fill(String(value));
    await this.field(label).press("Tab");
  }

  async open(address) {
    // Where only the fragment changes, the page stays, and shows the run before until the new one is ready.
    await this.page.evaluate(() => {
      globalThis.isOutdated = true;
      addEventListener("ready", () => Object.assign(globalThis, { isOutdated: false }), { once: true });
    });
    await this.page.goto(address);
    await this.page.waitForFunction(() => !globalThis.isOutdated);
    await expect(this.cost.or(this.page.getByText("no solution yet"))).toBeVisible();
    return this;
  }

  async finish() {
    await this.press("Jump to the end");
    await expect(this.step).toContainText(/Finished|Solved/);
  }

  async drop(path, content = readFileSync(path)) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [basename(path), [...Buffer.from(content)]],
    );
    await this.map.dispatchEvent("drop", { dataTransfer });
  }

  async link() {
    await this.press("Share");
    const link = await this.field("Link").inputValue();
    await this.press("Close");
    return link;
  }

  /** Where a node is in the window. */
  placeOf(node) {
    return this.page.locator(".main branchline-map").evaluate((map, node) => {
      const { left, top } = map.getBoundingClientRect();
      return [left + map.projection.x(node), top + map.projection.y(node)];
    }, node);
  }

  async expectCost(cost) {
    await expect(this.cost).toHaveText(cost.toLocaleString("en", { maximumFractionDigits: 2 }));
  }
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  server: async ({}, use) => {
    const server = await serve();
    await use(server);
    server.close();
  },
  app: async ({ page, server }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.stack));
    await use(await new Playground(page).open(server.site));
    expect(errors).toEqual([]);
  },
});

export { expect };
