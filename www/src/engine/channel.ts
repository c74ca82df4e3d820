/** A line to a {@link Host}: in a worker, or on the main thread where workers are forbidden. */

import init from "../wasm/branchline.js";
import type { Part } from "./contents.js";
import { toFailure } from "./failure.js";
import { Host } from "./host.js";
import { type Compiled, wholeEngine } from "./module.js";
import { answer, type Call, type Reply, type Request } from "./protocol.js";
import EngineWorker from "./worker.js?worker&inline";

export interface Channel {
  /** Undefined for the whole engine. */
  part: Part | undefined;
  /** Whether it can run a heuristic of one's own. */
  interprets?: boolean;
  /** One call at a time. */
  send(call: Call): Promise<Reply>;
  close(): void;
}

/** A worker that the browser has ended says nothing, so silence is the only sign. */
const SILENCE_MILLISECONDS = { start: 10_000, call: 90_000 };

export function crash(error: unknown): Reply {
  return { failure: toFailure(error), crashed: true };
}

export async function connect({ module, bytes, part }: Compiled): Promise<Channel> {
  // A sandboxed frame may not share a compiled module with its worker.
  return (await inWorker(module, part)) ?? (await inWorker(bytes, part)) ?? onMainThread();
}

export async function inWorker(
  engine: WebAssembly.Module | Uint8Array<ArrayBuffer>,
  part: Part | undefined,
  start = (): Worker => new EngineWorker({ name: "branchline" }),
): Promise<Channel | undefined> {
  let worker: Worker;
  try {
    worker = start();
  } catch {
    return undefined;
  }
  let settle: ((reply: Reply) => void) | undefined;
  let death: Reply | undefined;
  const die = (error: unknown): void => {
    death ??= crash(error);
    worker.terminate();
    settle?.(death);
  };
  worker.onmessage = ({ data }: MessageEvent<Reply>) => settle?.(data);
  worker.onerror = (event) => {
    event.preventDefault();
    die(event.message || "the worker failed");
  };
  const send = async (request: Request, patience = SILENCE_MILLISECONDS.call): Promise<Reply> => {
    if (death) return death;
    worker.postMessage(request);
    const timer = setTimeout(() => die("the worker did not answer"), patience);
    return new Promise<Reply>((resolve) => {
      settle = resolve;
    }).finally(() => clearTimeout(timer));
  };

  const greeting = await send({ engine }, SILENCE_MILLISECONDS.start).catch(crash);
  if ("value" in greeting) return { part, send, close: () => die("it was stopped") };
  worker.terminate();
  return undefined;
}

/** Each call is short and gets a task of its own, so the page stays responsive. */
async function onMainThread(): Promise<Channel> {
  // The glue takes one module for good, so it must be the whole one.
  await init({ module_or_path: (await wholeEngine()).module });
  const host = new Host();
  return {
    part: undefined,
    send: (call) => new Promise((settle) => setTimeout(() => settle(answer(host, call)))),
    close: () => {},
  };
}
