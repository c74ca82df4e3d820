/** Fetches a file of the benchmark library, from its pinned address or a mirror. */

import type { Client } from "../engine/client.js";

const MIRROR_KEY = "branchline-mirror";
const PATIENCE_MILLISECONDS = 60_000;

/** The address that the user has typed wins over the one that the page's author has set. */
export class Mirror {
  preset = "";
  #typed?: string;

  get typed(): string {
    try {
      return this.#typed ?? localStorage.getItem(MIRROR_KEY) ?? "";
    } catch {
      return "";
    }
  }

  set typed(address: string) {
    try {
      localStorage.setItem(MIRROR_KEY, address);
      this.#typed = undefined;
    } catch {
      this.#typed = address;
    }
  }

  get address(): string {
    return this.typed || this.preset;
  }
}

/** The bytes, or why there are none. */
async function download(address: string): Promise<Uint8Array | string> {
  try {
    const response = await fetch(address, {
      signal: AbortSignal.timeout(PATIENCE_MILLISECONDS),
      referrerPolicy: "no-referrer",
    });
    return response.ok
      ? new Uint8Array(await response.arrayBuffer())
      : `${address} answered with status ${response.status}`;
  } catch {
    return navigator.onLine ? `${address} could not be reached` : "this browser is offline";
  }
}

/** Rejects with a failure that says where else to get the file. */
export async function fetchBenchmark(client: Client, path: string, mirror: Mirror): Promise<Uint8Array> {
  let reason: string | undefined;
  for (const address of await client.call("benchmarkAddresses", path, mirror.address)) {
    const result = await download(address);
    if (typeof result !== "string") return client.call("receiveBenchmark", path, result);
    reason ??= result;
  }
  return client.call("receiveBenchmark", path, reason ?? "");
}
