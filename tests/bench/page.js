/** Large instances and the worker pool, in headless Chromium. */

import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../browser/browser.js";
import { serve } from "../browser/server.js";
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
  return Math.round(performance.now() - began);
}

export async function page() {
  const server = await serve();
  head("In the page", "First solution, ms", "Peak memory, MB");
  for (const job of [
    { file: "routing/cvrp-belgium/Antwerp1.vrp" },
    { generate: ["cvrp", { nodes: 10_000, groups: 200 }] },
    { generate: ["cmst", { nodes: 10_000, groups: 200 }] },
  ]) {
    const instance = open(job);
    for (const [solver, first] of [
      [undefined, Number.MAX_SAFE_INTEGER],
      ["best", 1],
    ]) {
      await inFreshBrowser(server.site, 0, async (tab, browser) => {
        const run = engine.start(instance, { solver, seconds: solver && 10 });
        const link = engine.start(instance, { solver, evaluations: solver && run.finish().evaluations }).link();
        const took = await tab.evaluate(openAt, [link, first]);
        await tab.evaluate(() => document.querySelector("branchline-playground").seek(Infinity));
        row(
          `${instance.info.problem} ${instance.info.name}, ${solver ? "best for 10 s" : "savings"}`,
          took,
          await peakMegabytes(browser),
        );
      });
    }
  }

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
