import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { load } from "branchline";
import puppeteer from "puppeteer-core";
import { ensureProgram } from "../../scripts/setup.js";
import { ROOT } from "../../scripts/shell.js";
import { native } from "../support.js";
import { expect, Playground, test } from "./playground.js";
import { serve } from "./server.js";

const engine = await load();
const run = engine.start(engine.example("office"));
const [LINK, { cost: COST }] = [run.link(), run.finish()];

const hosts = [];
test.afterEach(() => {
  for (const host of hosts.splice(0)) host.close();
});

/** A second origin, which stands for the course site. */
async function host(html, options = {}) {
  hosts.push(await serve({ files: { "/index.html": `<!doctype html><title>Course</title>${html}` }, ...options }));
  return hosts.at(-1);
}

async function expectSolves(place) {
  const app = new Playground(place);
  await app.finish();
  await app.expectCost(COST);
  return app;
}

for (const type of ["text/javascript", "module"]) {
  test(`a ${type} script works from another origin`, async ({ page }) => {
    const { site } = await host("", type === "module" ? { headers: { "access-control-allow-origin": "*" } } : {});
    await page.goto(
      (
        await host(
          `<script type="${type}" src="${site}branchline.js"></script><branchline-playground link="${LINK}"></branchline-playground>`,
        )
      ).origin,
    );
    await expectSolves(page);
  });
}

test("the engine may be served with the wrong type", async ({ page }) => {
  await page.goto((await host("", { types: { ".html": "text/html", ".js": "text/javascript" } })).site + LINK);
  await expectSolves(page);
});

test("a sandboxed frame works, shows its link to copy, and reports height and result", async ({ page, server }) => {
  const listener = "<script>window.heard = []; onmessage = ({ data }) => heard.push(data)</script>";
  await page.goto(
    (
      await host(
        `${listener}<iframe sandbox="allow-scripts" allow="clipboard-write 'none'" width="1200" height="700" src="${server.site}${LINK}"></iframe>`,
      )
    ).origin,
  );
  const app = await expectSolves(page.frameLocator("iframe"));
  await app.press("Share");
  await app.press("Copy");
  await expect(app.page.getByText("It is selected")).toBeVisible();
  expect(await app.field("Link").evaluate((input) => input.selectionEnd - input.selectionStart)).toBeGreaterThan(
    LINK.length,
  );
  const messages = await page.evaluate(() => heard);
  expect(messages).toContainEqual({
    source: "branchline",
    type: "finish",
    detail: expect.objectContaining({ cost: COST }),
  });
  expect(messages.find(({ type }) => type === "height").height).toBeGreaterThan(400);
});

for (const [policy, workers] of [
  ["default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; worker-src blob:", 1],
  ["default-src 'none'; script-src 'self' 'wasm-unsafe-eval'", 0],
]) {
  test(`it works under ${policy}`, async ({ page }) => {
    await page.goto((await host("", { headers: { "content-security-policy": policy } })).site + LINK);
    await expectSolves(page);
    await expect.poll(() => page.workers().length).toBe(workers);
  });
}

test("a policy that forbids WebAssembly is named in the page", async ({ page }) => {
  await page.goto((await host("", { headers: { "content-security-policy": "default-src 'self'" } })).site);
  await expect(page.getByRole("alert")).toContainText("wasm-unsafe-eval");
});

test("offline.html works from a file, and so does the file that it saves", async ({ page, context }, info) => {
  await context.setOffline(true);
  await page.goto(pathToFileURL(join(ROOT, "dist/offline.html")).href + LINK);
  const app = await expectSolves(page);
  await app.press("Share");
  const download = page.waitForEvent("download");
  await app.press("Download as one HTML file");
  await (await download).saveAs(info.outputPath("saved.html"));
  await page.goto(pathToFileURL(info.outputPath("saved.html")).href);
  await app.expectCost(COST);
});

for (const [fault, sabotage] of [
  [
    "a crashed worker",
    () => addEventListener("message", () => setTimeout(() => reportError(new Error("out of memory")))),
  ],
  ["a panic", () => Object.assign(performance, { now: () => new WebAssembly.Module(new Uint8Array(1)) })],
]) {
  test(`after ${fault}, the instance is kept and Play works again`, async ({ app, page }) => {
    await app.field("Solver").selectOption("savings-grid");
    await app.press("Step forward");
    await expect(app.step).toContainText("Run 1");
    await page.workers().at(-1).evaluate(sabotage);
    await app.press("Play");
    await expect(app.alert).toContainText("Your instance is kept");
    await app.press("Play");
    await expect(app.step).toContainText(/Run \d{3}/);
  });
}

test("ten embeds share one module, wait to be seen, and free their workers", async ({ page }) => {
  const embed =
    '<branchline-playground controls="picture" style="height:400px;margin-bottom:600px"></branchline-playground>';
  const count =
    "<script>window.compiled = 0; const { compile } = WebAssembly; WebAssembly.compile = (bytes) => (compiled++, compile(bytes))</script>";
  await page.goto((await host(`${count}<script src="/course/lab/branchline.js"></script>${embed.repeat(10)}`)).origin);
  await expect(page.locator("output")).toHaveCount(1);
  for (const [index, element] of (await page.locator("branchline-playground").all()).entries()) {
    await element.scrollIntoViewIfNeeded();
    await expect(page.locator("output")).toHaveCount(index + 1);
  }
  expect([await page.evaluate(() => compiled), page.workers().length]).toEqual([1, 10]);
  await page.evaluate(() => document.body.replaceChildren());
  await expect.poll(() => page.workers().length).toBe(0);
});

test("an embed keeps its styles, and leaves the host its address, wheel and keys", async ({ page }) => {
  const style =
    "<style>body { height: 3000px; font: italic 40px serif; letter-spacing: 9px } button { display: none } div { --branchline-accent: rgb(1, 2, 3) }</style>";
  const { origin } = await host(
    `${style}<script src="/course/lab/branchline.js"></script><div style="width:900px"><branchline-playground locked link="${LINK}"></branchline-playground></div>`,
  );
  await page.goto(origin);
  const app = new Playground(page);
  await expect(app.cost).toHaveCSS("font-style", "normal");
  await expect(app.button("Play")).toHaveCSS("background-color", "rgb(1, 2, 3)");
  await expect(app.button("Edit")).toBeHidden();
  await page.keyboard.press("ArrowRight");
  await app.map.hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  const element = page.locator("branchline-playground");
  expect(await element.evaluate((element) => [element.step, element.offsetWidth])).toEqual([0, 900]);
  expect(await element.evaluate((element) => element.seek(Infinity).then(() => element.result.cost))).toBe(COST);
  expect(page.url()).toBe(`${origin}/`);
});

test("the Share dialog's snippets and file work, and loop", async ({ app, page }) => {
  await app.press("Share");
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await app.press("Embed");
  await app.field("Loop").check();
  await app.type("To step", 4);
  await app.type("From step", 2);
  await expect.poll(() => page.locator(".preview .counter b").textContent(), { intervals: [30] }).toBe("3");
  const download = page.waitForEvent("download");
  await app.press("Download as one HTML file");
  const file = readFileSync(await (await download).path(), "utf8");
  const [iframe, script] = [await app.field("Iframe").inputValue(), await app.field("Script").inputValue()];
  for (const html of [iframe, script, file]) {
    await page.goto((await host(html)).origin);
    const embed = new Playground(html === iframe ? page.frameLocator("iframe") : page);
    for (const step of ["4", "2"]) await expect.poll(() => embed.counter.textContent(), { intervals: [30] }).toBe(step);
    await expect(embed.field("Solver")).toBeHidden();
  }
});

test("a link from Chromium replays alike in Firefox and on the command line", async ({ app }) => {
  await app.field("Problem").selectOption("qmst");
  await app.field("Solver").selectOption("annealing");
  await app.type("Seed", 31);
  const link = await app.link();
  const steps = native("solve", link, "--steps")
    .slice(0, -1)
    .map(({ added, removed, ...step }) => step);
  const replay = async (count) => {
    const [element, heard] = [document.querySelector("branchline-playground"), []];
    await element.seek(0);
    element.addEventListener("step", ({ detail }) => heard.push(detail));
    for (let step = 1; step <= count; step++) await element.seek(step);
    return JSON.stringify(heard);
  };
  expect(JSON.parse(await app.page.evaluate(replay, steps.length))).toEqual(steps);
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: ensureProgram("firefox") });
  try {
    const page = await firefox.newPage();
    await page.goto(link);
    expect(JSON.parse(await page.evaluate(replay, steps.length))).toEqual(steps);
  } finally {
    await firefox.close();
  }
});
