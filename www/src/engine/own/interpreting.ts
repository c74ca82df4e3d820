/** A line to a worker that has the interpreter. There is no falling back on the main thread, which cannot be stopped. */

import { type Channel, inWorker } from "../channel.js";
import { failure } from "../failure.js";
import { type Compiled, fromNeighbour } from "../module.js";
import { STEP_SECONDS } from "./limits.js";
import { startsOwnRun } from "./solver.js";

declare global {
  /** The worker's script, which branchline-interpreter.js leaves behind. */
  var branchlineInterpreter: string | undefined;
}

/** The interpreter stops a loop itself, but cannot look up from one long call of a built-in function. */
const PATIENCE_MILLISECONDS = 3_000 * STEP_SECONDS;

let address: string | undefined;

export async function connectInterpreter({ module, bytes, part }: Compiled): Promise<Channel> {
  const script = await fromNeighbour("branchline-interpreter.js", () => globalThis.branchlineInterpreter);
  const start = () => {
    address ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    return new Worker(address, { name: "branchline-interpreter" });
  };
  const channel = (await inWorker(module, part, start)) ?? (await inWorker(bytes, part, start));
  if (!channel)
    throw failure(
      "A heuristic's code runs only in a worker, and this page allows none.",
      "Open the link in a tab of its own, or add blob: to worker-src in the page's content security policy.",
    );
  let isOwn = false;
  return {
    ...channel,
    interprets: true,
    async send(call) {
      if (["start", "begin", "beginTask"].includes(call.method)) isOwn = startsOwnRun(call);
      let isHung = false;
      const stop = () => {
        isHung = true;
        channel.close();
      };
      const timer = isOwn ? setTimeout(stop, PATIENCE_MILLISECONDS) : undefined;
      const reply = await channel.send(call).finally(() => clearTimeout(timer));
      const hung = failure(
        `The code has not answered for ${PATIENCE_MILLISECONDS / 1000} seconds, and was stopped.`,
        "Look for a built-in function that is given very much to do. Your code is kept.",
      );
      return isHung ? { failure: hung, crashed: true } : reply;
    },
  };
}
