/** Fetches a file of the benchmark library, from its pinned address or a mirror. */

import type { Client } from "../engine/client.js";
import type { Mirror } from "./mirror.js";
import { paced } from "./pace.js";

const PATIENCE_MILLISECONDS = 60_000;

/** Is told, in words, of each pause that a busy server asks for. */
type Waiting = (text: string) => void;

/** The bytes, or why there are none. */
async function download(address: string, waiting: Waiting): Promise<Uint8Array | string> {
  try {
    const response = await paced(
      address,
      () => fetch(address, { signal: AbortSignal.timeout(PATIENCE_MILLISECONDS), referrerPolicy: "no-referrer" }),
      (seconds) => waiting(`The server is busy. Asking again in ${seconds} s…`),
    );
    if (typeof response === "string") return response;
    return response.ok
      ? new Uint8Array(await response.arrayBuffer())
      : `${address} answered with status ${response.status}`;
  } catch {
    return navigator.onLine ? `${address} could not be reached` : "this browser is offline";
  }
}

/** Rejects with a failure that says where else to get the file. */
export async function fetchBenchmark(
  client: Client,
  path: string,
  mirror: Mirror,
  waiting: Waiting,
): Promise<Uint8Array> {
  let reason: string | undefined;
  for (const address of await client.call("benchmarkAddresses", path, mirror.address)) {
    const result = await download(address, waiting);
    if (typeof result !== "string") return client.call("receiveBenchmark", path, result);
    reason ??= result;
  }
  return client.call("receiveBenchmark", path, reason ?? "");
}
