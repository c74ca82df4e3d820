import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import AxeBuilder from "@axe-core/playwright";
import { DATA, fixture, NO_DATA, native, PROGRAM } from "../support.js";
import { expect, test } from "./playground.js";

const SET_A = "routing/cvrp-A";
const LONG = { timeout: 120_000 };

/** Serves set A as a course would mirror it, and returns the mirror's address. */
function mirrorSetA(server) {
  test.skip(!DATA, NO_DATA);
  for (const name of readdirSync(join(DATA, SET_A)))
    server.files[`/mirror/${SET_A}/${name}`] = readFileSync(join(DATA, SET_A, name));
  return `${server.origin}/mirror`;
}

async function useMirror(app, mirror) {
  await app.press("Library…");
  await app.field("Mirror").fill(mirror);
}

async function saved(app, name) {
  await app.press("Export");
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.press(name)]);
  await app.press("Close");
  return download.path();
}

const progress = (page) => page.locator(".run [role=status]");
const done = (page) => page.locator("progress").evaluate(({ value }) => value);
const means = (page) => page.locator(".summary b").allTextContents();

async function nativeMeans(app, ...flags) {
  const file = await saved(app, "Experiment file");
  const [report] = native("experiment", file, "--results", test.info().outputPath("results.jsonl"), ...flags);
  return report.rows.flatMap(({ cells }) => cells.map(({ mean }) => mean.toFixed(2)));
}

test("the 2006 paper's row A is rerun from a mirror, across a reload, to the command line's numbers", async ({
  app,
  page,
  server,
}) => {
  test.setTimeout(240_000);
  const mirror = mirrorSetA(server);
  await app.press("Experiments");
  await app.field("Start from").selectOption("2006 quick");
  await app.press("Remove B");
  await useMirror(app, mirror);
  await app.press("Close");
  await app.press("Run");
  await expect.poll(() => done(page), { ...LONG, intervals: [20] }).toBeGreaterThan(55);
  const before = await done(page);
  expect(before).toBeLessThan(135);
  for (const path of Object.keys(server.files)) delete server.files[path];
  await page.reload();
  await expect(progress(page)).toContainText("of 135 runs");
  expect(await done(page)).toBeGreaterThanOrEqual(before);
  await expect(progress(page)).toHaveText("135 of 135 runs · Finished", LONG);
  const cell = page.getByRole("table", { name: "Beside the paper" }).getByRole("cell").nth(1);
  const figures = await cell.locator("b, .difference, .paper").allTextContents();
  const [ours, difference, paper] = figures.map((text) => Number(text.replace("−", "-")));
  expect(paper).toBe(2.44);
  expect(difference).toBeCloseTo(ours - paper, 2);
  expect(await means(page)).toEqual(await nativeMeans(app, "--data", DATA));
});

test("a wrong hash and a 404 fail only their own runs, which Run then makes up for", async ({ app, page, server }) => {
  const mirror = mirrorSetA(server);
  const whole = { ...server.files };
  server.files[`/mirror/${SET_A}/A-n32-k5.vrp`] = readFileSync(fixture("tiny.vrp"));
  delete server.files[`/mirror/${SET_A}/A-n33-k5.vrp`];
  await app.press("Experiments");
  for (const name of ["Remove 30 nodes", "Remove solver 3", "Remove solver 2"]) await app.press(name);
  await app.type("Seeds", 1);
  await useMirror(app, mirror);
  await page.getByRole("dialog").getByText("Set A", { exact: true }).click();
  await app.press("All of Set A");
  await app.press("Run");
  await expect(app.alert).toContainText(/A-n32-k5.*hash is wrong.*A-n33-k5.*status 404.*get the file from https/s);
  await expect(app.button("25 runs")).toBeVisible();
  await expect(progress(page)).toContainText("Finished");
  Object.assign(server.files, whole);
  await app.press("Run");
  await expect(app.button("27 runs")).toBeVisible();
  expect(await means(page)).toEqual(["4.64"]);
});

test("a full storage is reported, and the results can be saved and opened again", async ({ app, page, server }) => {
  const browser = await page.context().newCDPSession(page);
  await browser.send("Storage.overrideQuotaForOrigin", { origin: server.origin, quotaSize: 1 });
  await app.press("Experiments");
  await app.press("Run");
  await expect(page.getByText("The browser's storage is full")).toBeVisible();
  await expect(progress(page)).toHaveText("90 of 90 runs · Finished", LONG);
  const [before, results] = [await means(page), await saved(app, "Results file")];
  await page.reload();
  await expect(progress(page)).toHaveText("Nothing has run yet.");
  await app.field("Open an experiment or its results").setInputFiles(results);
  await expect(progress(page)).toHaveText("90 of 90 runs · Finished");
  expect(await means(page)).toEqual(before);
});

test("a sweep over own files is a link, and its runs replay in the playground", async ({ app, page, browser }) => {
  await app.press("Experiments");
  await app.field("Add files").setInputFiles(fixture("tiny.vrp"));
  await expect(page.locator(".rows li")).toHaveCount(2);
  await page.getByText("Settings and sweep").first().click();
  await app.type("Sweep λ · route shape", "0.2, 1");
  await app.press("Run");
  await expect(progress(page)).toContainText("Finished", LONG);
  await expect(page.getByText(/^best is better than clarke-wright lambda=0.2/)).toBeVisible();
  expect(await means(page)).toEqual(await nativeMeans(app));
  expect(readFileSync(await saved(app, "CSV"), "utf8").split("\n")).toHaveLength(2 + 11 * 4 * 3);
  expect(readFileSync(await saved(app, "LaTeX"), "utf8")).toContain("longtable");

  await expect(page).toHaveURL(/#v1&x=/);
  const other = await browser.newPage();
  await other.goto(page.url());
  await expect(other.getByText("lambda 0.2,1")).toBeVisible();

  await app.button("30 runs").last().click();
  const row = page.getByRole("table", { name: "Runs" }).getByRole("row").nth(2);
  const cost = await row.getByRole("cell").nth(2).textContent();
  await row.getByRole("button").click();
  await app.finish();
  await app.expectCost(Number(cost));
  await expect(page).toHaveURL(/s=best/);
  await page.goBack();
  await expect(progress(page)).toContainText("Finished");
});

test("it pauses, resumes and cancels", async ({ app, page }) => {
  await app.press("Experiments");
  await app.field("Budget").selectOption("seconds");
  await app.type("Seconds", 0.2);
  await app.press("Run");
  await expect(progress(page)).toContainText("left");
  await app.press("Pause");
  await page.waitForTimeout(700);
  const paused = await done(page);
  await page.waitForTimeout(700);
  expect(await done(page)).toBe(paused);
  await app.press("Resume");
  await expect.poll(() => done(page)).toBeGreaterThan(paused);
  await app.press("Cancel");
  await expect(app.button("Resume")).toBeVisible();
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
});

test("a tuning is drawn as races, ends as on the command line, and is accessible", async ({ app, page }) => {
  test.slow();
  await app.press("Experiments");
  await app.field("Start from").selectOption("tune");
  await app.type("Runs for each tuner", 600);
  await app.press("Run");
  await expect(progress(page)).toContainText("Finished", LONG);
  await expect(page.locator(".runner.out").first()).toBeAttached();
  expect(await means(page)).toEqual(await nativeMeans(app));
  for (const [colorScheme, width] of [
    ["light", 1360],
    ["dark", 360],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 820 });
    const { violations } = await new AxeBuilder({ page })
      .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
      .analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
});

test("the playground opens an instance of the library with its credit, and offline says where it is", async ({
  app,
  page,
  server,
}) => {
  const mirror = mirrorSetA(server);
  const pick = async (name) => {
    await app.field("Instance").selectOption({ label: "Benchmark library…" });
    await app.field("Mirror").fill(mirror);
    await page.getByRole("dialog").getByText("Set A", { exact: true }).click();
    await app.press(name);
  };
  await pick("A-n32-k5");
  await expect(page.getByText("This instance is by Augerat")).toBeVisible();
  await expect(page.locator(".score")).toContainText("optimum 784");
  await page.context().setOffline(true);
  await pick("A-n33-k5");
  await expect(app.alert).toContainText(/offline.*get the file from https:.*A-n33-k5.vrp/);
  await expect(page.locator(".score")).toContainText("optimum 784");
});

test("the command line fills a data folder from a mirror", async ({ server }) => {
  const [mirror, folder] = [mirrorSetA(server), test.info().outputPath("data")];
  server.files[`/mirror/${SET_A}/A-n32-k5.vrp`] = "altered";
  delete server.files[`/mirror/${SET_A}/A-n33-k5.vrp`];
  const fetch = () =>
    promisify(execFile)(PROGRAM, ["fetch", "cvrp-A", "--data", folder, "--mirror", mirror], { env: {} }).catch(
      (error) => error,
    );
  const { stdout, stderr } = await fetch();
  expect(stdout).toMatch(/25 files were fetched.*Augerat/s);
  expect(stderr).toMatch(/hash is wrong.*status 404/s);
  expect(existsSync(join(folder, SET_A, "A-n32-k5.vrp"))).toBe(false);
  writeFileSync(join(folder, SET_A, "A-n34-k5.vrp"), "the user's own");
  mirrorSetA(server);
  expect((await fetch()).stderr).toMatch(/^error: 1 files are missing.*left as it is/s);
  expect(readdirSync(join(folder, SET_A))).toHaveLength(27);
});
