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

/** The most processor time in one task of the main thread. A task that lasts longer has waited for a core. */
function mostWork(events) {
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf));
  const tasks = events.filter((event) => event.name === "RunTask" && main.has(threadOf(event)));
  return Math.round(tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000);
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
    await page.evaluate(() => document.querySelector("branchline-playground").seek(0));
    await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
    const times = await page.evaluate(exercise);
    const work = mostWork(JSON.parse(await browser.stopTracing()).traceEvents);
    console.log(`${problem.id} ${id} (${nodes})`, JSON.stringify({ ...times, "most work in a task": work }));
    await page.close();
  }
}
await browser.close();
server.close();
