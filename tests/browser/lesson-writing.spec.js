/** Writing a lesson in the page. */

import { readFileSync } from "node:fs";
import { linksOf, saved } from "./exercises.js";
import { expect, test } from "./playground.js";

const upload = (text) => ({ name: "lesson.json", mimeType: "application/json", buffer: Buffer.from(text) });
const card = (page) => page.getByRole("region", { name: "Lesson", exact: true });
const bar = (page) => page.getByRole("region", { name: "Writing a lesson" });

async function startWriting(app) {
  await app.press("Lessons");
  await app.press("Write a lesson…");
}

test("a lesson is written, rearranged across a reload, previewed, saved and opened again", async ({ app, page }) => {
  await app.field("Instance").selectOption("blackboard");
  await startWriting(app);
  for (const [index, text] of ["<b>One</b>", "Two", "Three"].entries()) {
    await app.press("Step forward");
    await app.field("Text of the next stop").fill(text);
    await app.press("Add this view as a stop");
    await expect(bar(page)).toContainText(`${index + 1} stop`);
  }
  await app.press("Share");
  await app.press("Exercise");
  await linksOf(app);
  await app.press("Add to the lesson");
  await app.field("Text of the next stop").fill("Half a thou");
  await expect.poll(() => page.evaluate(() => history.state?.isWriting)).toBe(true);
  await page.reload();
  await expect(app.field("Text of the next stop")).toHaveValue("Half a thou");

  await app.press("Edit and save…");
  await app.field("Title").fill("Week 2");
  await app.field("Text of stop 3").fill("Third");
  await app.press("Move stop 3 up");
  await expect(app.button("Move stop 2 up")).toBeFocused();
  await app.press("Delete stop 1");
  await app.press("Undo");
  await app.press("Delete stop 3");
  const file = await saved(app, "Save as a file");
  expect(JSON.parse(file)).toMatchObject({
    lessonFormat: 1,
    title: "Week 2",
    stops: [{ text: "<b>One</b>" }, { text: "Third" }, { link: expect.stringContaining("&ex=") }],
  });
  await app.press("Start a new one");
  await app.field("Open a lesson to edit").setInputFiles(upload('{"lessonFormat":2}'));
  await expect(app.alert).toContainText("newer Branchline");
  await app.field("Open a lesson to edit").setInputFiles(upload(file));

  await app.press("Preview");
  await expect(card(page)).toContainText(/Week 2 · 1 of 3.*<b>One<\/b>/s);
  await expect(app.counter).toHaveText("1");
  await app.press("Next");
  await expect(app.counter).toHaveText("3");
  await app.press("Next");
  await expect(page.getByText(/Move 1 of/)).toBeVisible();
  await app.press("Done");
  await app.press("Back to writing");
  await expect(app.button("Add this view as a stop")).toBeVisible();
});

test("the stored lesson opens at each stop, and one without a version can be edited", async ({ app, page }) => {
  const stored = readFileSync(new URL("../corpus/lesson.json", import.meta.url), "utf8");
  await app.press("Lessons");
  await app.field("Open a lesson file").setInputFiles(upload(stored));
  await expect(app.counter).toHaveText("2");
  await app.press("Next");
  await expect(page.getByText("Move 1 of 3")).toBeVisible();
  await app.press("Next");
  await expect(app.step).toContainText("Finished");

  const stops = [{ text: "As released.", example: "blackboard", step: 4 }];
  await startWriting(app);
  await app.press("Edit and save…");
  await app.field("Open a lesson to edit").setInputFiles(upload(JSON.stringify({ title: "Old", stops })));
  expect(JSON.parse(await saved(app, "Save as a file"))).toEqual({ lessonFormat: 1, title: "Old", stops });
});
