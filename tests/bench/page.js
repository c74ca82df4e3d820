/** Large instances and the worker pool, in headless Chromium. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../browser/browser.js";
import { serve } from "../browser/server.js";
import { DATA } from "../support.js";
import { engine, head, open, row } from "./shared.js";

/** The most that the tab's process has held, workers included. It needs Linux. */
async function peakMegabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peak = ({ id }) => Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]) / 1024;
  return Math.round(Math.max(...processInfo.filter(({ type }) => type === "renderer").map(peak)));
}

async function inFreshBrowser(site, cores, work) {
  const browser = await chromium.launch(launchOptions);
  const tab = await browser.newPage({ viewport: { width: 1360, height: 820 } });
  if (cores)
    await tab.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
  await tab.goto(`${site}?solver=best`);
  await tab.getByLabel("Cost", { exact: true }).waitFor();
  return work(tab, browser).finally(() => browser.close());
}

/** From the link to the step on screen, in milliseconds. */
async function openAt([link, step]) {
  const [element, began] = [document.querySelector("branchline-playground"), performance.now()];
  await new Promise((ready) => {
    element.addEventListener("ready", ready, { once: true });
    location.assign(link);
  });
  await element.seek(step);
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  return Math.round(performance.now() - began);
}

/** The mean and the longest time of a frame, while the map is dragged or zoomed by the wheel. */
async function frameTimes(gesture) {
  const canvas = document.querySelector("branchline-playground").shadowRoot.querySelector("branchline-map canvas");
  const at = (x) => ({ view: window, clientX: 600 + x, clientY: 400, buttons: 1, bubbles: true, cancelable: true });
  await new Promise((rested) => setTimeout(rested, 1_500));
  if (gesture === "pan") canvas.dispatchEvent(new MouseEvent("mousedown", at(0)));
  const times = [];
  for (let move = 1, last = performance.now(); move <= 90; move++) {
    if (gesture === "pan") window.dispatchEvent(new MouseEvent("mousemove", at(move)));
    else canvas.dispatchEvent(new WheelEvent("wheel", { ...at(0), deltaY: -25 }));
    await new Promise(requestAnimationFrame);
    times.push(performance.now() - last);
    last = performance.now();
  }
  window.dispatchEvent(new MouseEvent("mouseup", at(90)));
  return `${Math.round(times.reduce((sum, time) => sum + time) / times.length)}, ${Math.round(Math.max(...times))}`;
}

/** `best` is timed to its first solution, and then searches on for ten seconds. */
export async function largeInstances(site) {
  head("In the page", "First solution, ms", "Peak memory, MB", "A frame of panning, ms", "Of zooming", "Zoomed in");
  const nodes = 100_000;
  for (const job of [
    { file: "routing-extra/belgium/Flanders2.vrp" },
    { generate: ["cvrp", { nodes, groups: 2_000 }] },
    { generate: ["tsp", { nodes }] },
    { generate: ["cmst", { nodes, groups: 2_000 }] },
    { generate: ["mst", { nodes }] },
  ].filter(({ file }) => !file || existsSync(join(DATA, file)))) {
    const instance = open(job);
    const { problem, name } = instance.info;
    for (const solver of [undefined, "best"]) {
      const isSearch = solver && problem !== "mst";
      await inFreshBrowser(site, 0, async (tab, browser) => {
        const link = engine.start(instance, { solver }).link();
        const took = await tab.evaluate(openAt, [link, isSearch ? 1 : Number.MAX_SAFE_INTEGER]);
        const frames = [];
        if (isSearch) {
          await tab.evaluate(() => void document.querySelector("branchline-playground").seek(Infinity));
          await tab.waitForTimeout(10_000);
        }
        if (!solver) for (const gesture of ["pan", "zoom", "pan"]) frames.push(await tab.evaluate(frameTimes, gesture));
        row(`${problem} ${name}, ${solver ?? "first solver"}`, took, await peakMegabytes(browser), ...frames);
      });
    }
  }
}

export async function page() {
  const server = await serve();
  await largeInstances(server.site);

  head("The pool", "One worker, ms", "All cores, ms", "Ratio");
  const instance = engine.generate("cvrp", { nodes: 400, groups: 20 });
  const grid = (tab) =>
    tab.evaluate(openAt, [engine.start(instance, { solver: "savings-grid" }).link(), Number.MAX_SAFE_INTEGER]);
  const seeds = async (tab) => {
    await tab.evaluate(openAt, [engine.start(instance, { solver: "best", evaluations: 300_000 }).link(), 0]);
    const began = performance.now();
    await tab.getByRole("button", { name: "Try 8 seeds" }).click();
    await tab.getByRole("table", { name: "Seeds" }).waitFor({ timeout: 0 });
    return Math.round(performance.now() - began);
  };
  for (const [name, work] of [
    ["The grid on 400 nodes", grid],
    ["Eight seeds of best", seeds],
  ]) {
    const [alone, pooled] = [await inFreshBrowser(server.site, 1, work), await inFreshBrowser(server.site, 0, work)];
    row(name, alone, pooled, alone / pooled);
  }
  server.close();
}
