/** A lecturer and a student at the page. */

import { readFileSync } from "node:fs";
import { expect } from "./playground.js";

/** Opens the dialog's part for exercises on a run. */
export async function startMaking(app, link, kind) {
  await app.open(link);
  await app.press("Share");
  await app.press("Exercise");
  await app.press(kind);
}

/** The students' link and the marking link, once the last change is in them. */
export async function linksOf(app) {
  await expect(app.page.locator(".maker")).toHaveAttribute("aria-busy", "false");
  return [await app.field("Students' link").inputValue(), await app.field("Marking link").inputValue()];
}

export async function saved(app, button) {
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.press(button)]);
  return readFileSync(await download.path(), "utf8");
}

export async function startAs(app, name) {
  await app.field("Your name or number").fill(name);
  await app.press("Start");
  await expect(app.cost).toBeVisible();
}

export async function click(app, nodes) {
  for (const node of nodes) await app.page.mouse.click(...(await app.placeOf(node)));
}

/** Each row of the table of marks, as the texts of its cells. */
export function marks(page) {
  return page.getByRole("table", { name: "Marks" }).locator("tbody tr");
}

export async function paste(app, text) {
  await app.field("Links").fill(text);
  await app.press("Add the links");
}
