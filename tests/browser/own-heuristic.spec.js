/** Writing a heuristic in the page. tests/node/own-heuristic.test.js has the interpreter's limits and messages. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { load } from "branchline";
import { ROOT } from "../../scripts/shell.js";
import { expect, Playground, test } from "./playground.js";
import { serve } from "./server.js";

const engine = await load();
const { link: LINK, cost: COST } = JSON.parse(readFileSync(join(ROOT, "tests/corpus/own-heuristic.json"), "utf8"));
const MARKUP = "<img src=x onerror=alert(1)>";
const ALONE = `// =1+1 ${MARKUP}
function* solve({ instance }) {
  const note = [typeof fetch, typeof document, typeof localStorage, "${MARKUP}"].join(" ");
  yield { routes: instance.others.map((node) => [node]), note };
}`;

const editor = (app) => app.page.locator(".cm-content");

async function write(app, code) {
  await editor(app).press("ControlOrMeta+a");
  await app.page.keyboard.insertText(code);
}

async function run(app, code) {
  await write(app, code);
  await app.press("Run");
}

test("a template is stepped both ways, checked, and shared in a link", async ({ app, page, browser }) => {
  await app.field("Solver").selectOption({ label: "Write your own…" });
  await expect(editor(app)).toContainText("Nearest neighbour");
  await app.finish();
  const cost = await app.cost.textContent();
  await app.press("Step back", 2);
  await expect(app.step).toContainText("Not a solution yet");
  await expect(page.locator(".cm-line.live")).toContainText("yield");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const other = await new Playground(await browser.newPage()).open(await app.link());
  await expect(other.step).toHaveText(await app.step.textContent());
  await other.finish();
  await expect(other.cost).toHaveText(cost);
});

test("errors point at their line, a loop is stopped, and the code is never lost", async ({ app, page }) => {
  await app.field("Solver").selectOption("own");
  await run(app, "function* solve() {\n  yield 'one';\n  oops();\n}");
  await expect(app.step).toContainText(/Stopped at line 3.*oops/s);
  await expect(page.locator(".cm-line.fault")).toHaveText("oops();");
  await run(app, "function* solve() {\n  let i = 0;\n  while (true) i++;\n}");
  await expect(page.getByText("Running…")).toBeVisible();
  await expect(page.locator(".cm-line.fault")).toHaveCount(0);
  await expect(app.step).toContainText(/line 3.*without a yield/s, { timeout: 30_000 });

  await run(app, ALONE);
  await expect(app.step).toContainText("Finished");
  await expect.poll(() => engine.open(page.url()).options.params.code).toBe(ALONE);
  // The keys of the player, and a pasted table, are only text here.
  await editor(app).pressSequentially("// not in t");
  await page.reload();
  await expect(editor(app)).toContainText("// not in t");
  await app.field("Start from").selectOption({ index: 1 });
  await expect(editor(app)).toContainText("Nearest neighbour");
  await app.field("Solver").selectOption({ index: 0 });
  await app.field("Solver").selectOption("own");
  await expect(editor(app)).toContainText("// not in t");
});

test("it finds nothing of the page, is raced and run in an experiment, and its words stay text", async ({
  app,
  page,
}) => {
  await app.field("Solver").selectOption("own");
  await run(app, ALONE);
  // The template's run is finished too, and stays on screen until this one is.
  const instance = engine.example(engine.examples[0].id);
  const routes = Array.from({ length: instance.info.nodes - 1 }, (_, customer) => [customer + 1]);
  await app.expectCost(instance.check({ routes }).cost);
  await expect(app.step).toContainText("Finished");
  const cost = await app.cost.textContent();
  await app.press("Step back");
  await expect(app.step).toContainText(`undefined undefined undefined ${MARKUP}`);

  await app.press("Race it against our best");
  await expect(page.getByRole("row", { name: /A Your heuristic/ })).toContainText(cost);
  await expect(page.getByText("B leads")).toBeVisible();
  await app.press("Edit its code");

  await app.press("Try it in an experiment");
  await app.type("Evaluations", 20);
  await app.press("Run");
  await expect(page.getByRole("button", { name: "10 runs" })).toHaveCount(3, { timeout: 30_000 });
  await expect(page.getByRole("table").first()).toContainText('own "=1+1 <img');
  await expect(page.locator("img")).toHaveCount(0);
});

test("a stored link runs offline, in a sandboxed frame, from another origin and by the bundled script", async ({
  page,
  server,
}) => {
  const host = await serve({
    files: {
      "/frame.html": `<iframe sandbox="allow-scripts" width="1200" height="700" src="${server.site}${LINK}"></iframe>`,
      "/bundled.html": `<script src="all.js"></script><branchline-playground link="${LINK}"></branchline-playground>`,
      "/other.html": `<script src="${server.site}branchline.js"></script><branchline-playground link="${LINK}"></branchline-playground>`,
      "/all.js": readFileSync(join(ROOT, "dist/branchline-bundled.js")),
    },
  });
  const offline = pathToFileURL(join(ROOT, "dist/offline.html")).href + LINK;
  for (const address of [offline, ...["frame", "other", "bundled"].map((name) => `${host.origin}/${name}.html`)]) {
    await page.goto(address);
    const app = new Playground(address.includes("frame") ? page.frameLocator("iframe") : page);
    await expect(editor(app)).toContainText("function* solve");
    await app.finish();
    await app.expectCost(COST);
  }
  host.close();
});

test("where no worker may start, the code is shown and not run", async ({ page }) => {
  const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";
  const host = await serve({ headers: { "content-security-policy": policy } });
  await page.goto(host.site + LINK);
  const app = new Playground(page);
  await expect(app.alert).toContainText("runs only in a worker");
  await expect(editor(app)).toContainText("function* solve");
  host.close();
});
