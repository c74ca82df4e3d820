/** The messages between the page and a worker. */

import type { Failure } from "../wasm/branchline.js";
import { isFailure, toFailure } from "./failure.js";
import type { Host } from "./host.js";

export type Method = keyof Host;

export interface Call {
  method: Method;
  args: unknown[];
}

/** The first message to a worker carries the engine. */
export type Request = Call | { engine: WebAssembly.Module | Uint8Array<ArrayBuffer> };

/** Replies come in the order of the requests. After a crash, the host cannot be trusted. */
export type Reply = { value: unknown } | { failure: Failure; crashed: boolean };

export function attempt(work: () => unknown): Reply {
  try {
    return { value: work() };
  } catch (error) {
    return { failure: toFailure(error), crashed: !isFailure(error) };
  }
}

export function answer(host: Host, { method, args }: Call): Reply {
  return attempt(() => Reflect.apply(host[method], host, args));
}
