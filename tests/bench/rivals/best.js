/** One run of `best` in a process of its own: `best.js FILE FLAGS OPTIONS` prints its result. Islands get workers. */

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { isMainThread, parentPort, Worker } from "node:worker_threads";
import { load } from "branchline";
import * as wasm from "../../../lib/wasm/branchline.js";

const [file, flags, options] = process.argv.slice(2);
await load();
const instance = wasm.Instance.read(readFileSync(file), flags);

if (isMainThread) {
  const start = () => new Worker(import.meta.filename, { argv: process.argv.slice(2) });
  const helpers = Array.from({ length: (JSON.parse(options).params?.islands ?? 1) - 1 }, start);
  await Promise.all(helpers.map((helper) => once(helper, "message")));
  const began = performance.now();
  const timeline = new wasm.Timeline(new wasm.Run(instance, options));
  timeline.hire(helpers.length);
  const out = [];
  while (!timeline.seek(Number.MAX_SAFE_INTEGER, 1)) {
    for (let errand = timeline.errand(), turn = 0; errand; errand = timeline.errand()) {
      out.push(once(helpers[turn], "message").then(([report]) => timeline.takeReport(report)));
      helpers[turn++].postMessage(errand);
    }
    if (timeline.isWaiting()) await Promise.all(out.splice(0));
  }
  console.log(JSON.stringify({ solution: timeline.solution(), seconds: (performance.now() - began) / 1000 }));
  for (const helper of helpers) helper.unref();
} else {
  const timeline = new wasm.Timeline(new wasm.Run(instance, options));
  parentPort.on("message", (errand) => parentPort.postMessage(timeline.workOut(errand)));
  parentPort.postMessage("ready");
}
