/** The entry point of a worker that has the interpreter. scripts/bundle.js makes branchline-interpreter.js of it. */

import { initSync } from "../../wasm/branchline.js";
import { toFailure } from "../failure.js";
import { answer, attempt, type Reply, type Request } from "../protocol.js";
import { OwnHost } from "./host.js";
import { newInterpreter } from "./sandbox.js";

/** The interpreter's module, deflated and in base64. Within the script, it needs no `fetch`. */
declare const BRANCHLINE_QUICKJS: string;

const host = new OwnHost();
let quickJs: WebAssembly.Module | undefined;

async function compileQuickJs(): Promise<WebAssembly.Module> {
  const deflated = new Response(Uint8Array.from(atob(BRANCHLINE_QUICKJS), (byte) => byte.charCodeAt(0))).body;
  return WebAssembly.compile(
    await new Response(deflated?.pipeThrough(new DecompressionStream("deflate-raw"))).arrayBuffer(),
  );
}

async function reply(request: Request): Promise<Reply> {
  quickJs ??= await compileQuickJs();
  host.spare ??= await newInterpreter(quickJs);
  return "engine" in request ? attempt(() => void initSync({ module: request.engine })) : answer(host, request);
}

const crash = (error: unknown): Reply => ({ failure: toFailure(error), crashed: true });

addEventListener("message", async ({ data }: MessageEvent<Request>) => postMessage(await reply(data).catch(crash)));
addEventListener("messageerror", () => postMessage(crash("a message could not be read")));
