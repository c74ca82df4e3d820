/** Measures the page under load: `npm run build && npm run bench:page`. It prints figures and asserts none. */

import { chromium } from "@playwright/test";
import { load } from "branchline";
import { launchOptions } from "./browser.js";
import { serve } from "./server.js";

const [engine, server, browser] = [await load(), await serve(), await chromium.launch(launchOptions)];
const LIMITS = { qmst: 250 };

/** Plays at full speed, then times a pause and a step back until each is on screen. */
async function exercise() {
  const element = document.querySelector("branchline-playground");
  await element.seek(0);
  let longest = 0;
  new PerformanceObserver((list) => {
    longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: "longtask" });
  const speed = element.shadowRoot.querySelector("[aria-label=Speed]");
  Object.assign(speed, { value: speed.max }).dispatchEvent(new Event("input"));
  element.play();
  await new Promise((wake) => setTimeout(wake, 1200));
  const timed = async (step) => {
    const start = performance.now();
    await Promise.race([element.seek(step), new Promise((wake) => setTimeout(wake, 1000))]);
    await new Promise(requestAnimationFrame);
    return Math.round(performance.now() - start);
  };
  return {
    "longest task": Math.round(longest),
    pause: await timed(element.step),
    "step back": await timed(element.step - 1),
  };
}

console.log("Milliseconds. A longest task of 0 is one under 50, and no answer is awaited past 1,000.");
for (const problem of engine.problems.filter(({ page }) => !page.picture)) {
  for (const { id, maxNodes } of problem.solvers.filter(({ id }) =>
    new RegExp(process.argv[2] ?? "").test(`${problem.id} ${id}`),
  )) {
    const nodes = Math.min(1000, maxNodes, LIMITS[problem.id] ?? Infinity);
    const { params } = problem.solvers.find((solver) => solver.id === id);
    const options = { solver: id, params: params.some(({ key }) => key === "roots") ? { roots: "one" } : {} };
    const page = await browser.newPage();
    await page.goto(engine.start(engine.generate(problem.id, { nodes }), options).link(server.site));
    console.log(`${problem.id} ${id} (${nodes})`, JSON.stringify(await page.evaluate(exercise)));
    await page.close();
  }
}

const page = await browser.newPage({ viewport: { width: 1360, height: 820 } });
await page.goto(engine.start(engine.generate("cvrp", { nodes: 10_000, groups: 100 })).link(server.site));
const frame = await page.locator("branchline-playground").evaluate(async (element) => {
  await element.seek(Infinity);
  const canvas = element.shadowRoot.querySelector("branchline-map canvas");
  const mouse = (target, type, x) =>
    target.dispatchEvent(
      new MouseEvent(type, { view: window, clientX: 600 + x, clientY: 400, buttons: 1, bubbles: true }),
    );
  mouse(canvas, "mousedown", 0);
  const start = performance.now();
  for (let move = 1; move <= 120; move++)
    await new Promise((next) => requestAnimationFrame(() => next(mouse(window, "mousemove", move))));
  return (performance.now() - start) / 120;
});
console.log(`Panning 10,000 nodes: ${frame.toFixed(1)} ms a frame.`);
await browser.close();
server.close();
