/** The messages between the page and a worker. */

import type { Failure } from "../wasm/branchline.js";
import { isFailure, toFailure } from "./failure.js";
import type { Host } from "./host.js";

export type Method = keyof Host;

export type Call = { [M in Method]: { method: M; args: Parameters<Host[M]> } }[Method];

/** The first message to a worker carries the engine. */
export type Request = Call | { engine: WebAssembly.Module | Uint8Array<ArrayBuffer> };

/** Replies come in the order of the requests. After a crash, the host cannot be trusted. */
export type Reply = { value: unknown } | { failure: Failure; crashed: boolean; notInModule?: boolean };

export function attempt(work: () => unknown): Reply {
  try {
    return { value: work() };
  } catch (error) {
    if (!isFailure(error)) return { failure: toFailure(error), crashed: true };
    return { failure: toFailure(error), crashed: false, notInModule: error.notInModule };
  }
}

export function answer(host: Host, { method, args }: Call): Reply {
  return attempt(() => Reflect.apply(host[method], host, args));
}
