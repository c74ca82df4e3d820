/** An exercise's SCORM package, with scorm-again as the platform's side, and a heuristic as an answer. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "branchline";
import { unzipSync } from "fflate";
import { ROOT } from "../../scripts/shell.js";
import { click, linksOf, marks, paste, startAs, startMaking } from "./exercises.js";
import { expect, Playground, test } from "./playground.js";
import { serve } from "./server.js";

const engine = await load();
const blackboard = engine.example("blackboard");
const merges = [...engine.start(blackboard)]
  .filter(({ kind }) => kind === "merged")
  .map(({ pair }) => [pair.i, pair.j]);

/** It starts from what the platform has stored, and opens the package in a frame. */
const PLAYER = `<!doctype html><title>Course</title><body style="margin:0"><script src="scorm12.js"></script><script>
  window.API = new Scorm12API({ logLevel: 5 });
  API.loadFromJSON({ cmi: JSON.parse(sessionStorage.cmi ?? '{"core":{"student_id":"s-1042"}}') });
  window.calls = [];
  API.on("LMSFinish", () => calls.push("LMSFinish"));
</script><iframe src="package/index.html" style="border:0" width="1200" height="700"></iframe>`;

test("a SCORM package takes the student's id, resumes, and reports score and status", async ({ app, page, server }) => {
  await startMaking(app, engine.start(blackboard).link(server.site), "Trace");
  await app.type("Moves", 3);
  await app.field("Title").fill("Week <3> & </main>");
  await linksOf(app);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    app.press("Download for a course platform (SCORM)"),
  ]);
  const packed = Object.entries(unzipSync(readFileSync(await download.path())));
  const files = Object.fromEntries(packed.map(([name, bytes]) => [`/package/${name}`, Buffer.from(bytes)]));
  const manifest = await page.evaluate((text) => {
    const parsed = new DOMParser().parseFromString(text, "text/xml");
    const listed = [...parsed.querySelectorAll("file")].map((file) => file.getAttribute("href"));
    return {
      title: parsed.querySelector("item title").textContent,
      listed,
      errors: parsed.querySelectorAll("parsererror").length,
    };
  }, String(files["/package/imsmanifest.xml"]));
  expect(manifest).toEqual({ title: "Week <3> & </main>", listed: packed.slice(1).map(([name]) => name), errors: 0 });

  const scorm = readFileSync(join(ROOT, "node_modules/scorm-again/dist/scorm12.min.js"));
  const platform = await serve({ files: { ...files, "/index.html": PLAYER, "/scorm12.js": scorm } });
  const fetched = new Set();
  page.on(
    "request",
    (request) => request.url().startsWith("http") && fetched.add(request.url().replace(platform.origin, "")),
  );
  const frame = page.frameLocator("iframe");
  const student = new Playground(frame);
  const move = (pair) => click({ page, placeOf: (node) => student.placeOf(node) }, pair);
  const record = () => page.evaluate(() => JSON.parse(JSON.stringify(API.cmi)));
  /** As on another day and another computer: only the platform remembers. */
  const comeBack = async () => {
    await page.locator("iframe").evaluate((frame) => frame.remove());
    expect(await page.evaluate(() => calls)).toEqual(["LMSFinish"]);
    const { core, suspend_data } = await record();
    expect([core.exit, suspend_data.length <= 4096]).toEqual(["suspend", true]);
    const { student_id, lesson_status, score } = core;
    await page.evaluate(
      (cmi) => {
        localStorage.clear();
        sessionStorage.cmi = JSON.stringify(cmi);
      },
      { core: { student_id, lesson_status, score }, suspend_data },
    );
    await page.reload();
  };

  await page.goto(platform.origin);
  await expect(frame.locator(".who")).toHaveText("s-1042");
  await move(merges[0]);
  await expect(frame.getByText("Move 2 of 3")).toBeVisible();
  expect((await record()).core).toMatchObject({ lesson_status: "incomplete", score: { raw: "33.3" } });
  await comeBack();
  await expect(frame.getByText("Move 2 of 3")).toBeVisible();
  await move(merges[0]);
  await expect(frame.getByText("Move 3 of 3")).toBeVisible();
  await move(merges[2]);
  await expect(frame.getByText("You scored 66.7%")).toBeVisible();
  const passed = { lesson_status: "passed", score: { raw: "66.7", min: "0", max: "100" } };
  expect((await record()).core).toMatchObject(passed);

  await comeBack();
  await student.press("Start again");
  await expect(frame.getByText("Move 1 of 3")).toBeVisible();
  expect((await record()).core).toMatchObject(passed);
  await expect(frame.getByRole("alert")).toHaveCount(0);
  expect([...fetched].filter((path) => !path.includes("favicon")).sort()).toEqual([
    "/",
    "/package/index.html",
    "/package/scorm.js",
    "/scorm12.js",
  ]);

  await page.goto(`${platform.origin}/package/index.html`);
  await expect(page.getByRole("alert")).toContainText("No course platform has answered");
  platform.close();
});

test("a heuristic is handed in as a Build answer, and marked by its solution", async ({ app, page, server }) => {
  await startMaking(app, engine.start(blackboard).link(server.site), "Build");
  await app.field("Students may write a heuristic").check();
  await app.field("Use").selectOption("assessment");
  await app.type("Target", 352.78);
  const [link, marking] = await linksOf(app);
  await page.goto(link);
  await startAs(app, "Ada");
  await app.press("Write a heuristic…");
  await page.locator(".cm-content").press("ControlOrMeta+a");
  await page.keyboard.insertText("function* solve() {\n  yield { routes: [[1]] };\n}");
  await app.press("Run");
  await expect(page.getByRole("dialog")).toContainText(/Line 2: .*without a feasible solution/);
  await expect(app.button("Use its solution")).toBeDisabled();
  await app.field("Start from").selectOption({ index: 1 });
  await app.press("Use its solution");
  await app.expectCost(352.77);
  await app.press("Finish");
  const answer = await app.field("Answer link").inputValue();

  await page.goto(marking);
  await paste(app, answer);
  await expect(marks(page)).toContainText([/Ada.*100%/s]);
  await marks(page).getByRole("button").first().click();
  await expect(page.locator(".program")).toContainText("// Nearest neighbour");
});
