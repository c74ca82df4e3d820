/** The worker's entry point. It is bundled as a classic script, which more hosts allow than a module. */

import { initSync } from "../wasm/branchline.js";
import { Host } from "./host.js";
import { answer, attempt, type Request } from "./protocol.js";

const host = new Host();

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  postMessage("engine" in data ? attempt(() => void initSync({ module: data.engine })) : answer(host, data));
});

addEventListener("messageerror", () => {
  postMessage(
    attempt(() => {
      throw new Error("a message could not be read");
    }),
  );
});
