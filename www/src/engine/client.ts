/** Calls a {@link Host} in a worker, or on the main thread where workers are forbidden. */

import init from "../wasm/branchline.js";
import { toFailure } from "./failure.js";
import { Host } from "./host.js";
import { compiled } from "./module.js";
import { answer, type Call, type Method, type Reply, type Request } from "./protocol.js";
import EngineWorker from "./worker.js?worker&inline";

interface Channel {
  send(call: Call): Promise<Reply>;
  close(): void;
}

const START_MILLISECONDS = 10_000;

export class Client {
  #channel?: Promise<Channel>;
  /** Rises whenever the host is lost, and with it any run. */
  generation = 0;

  /** Rejects with a `Failure`. Calls are answered in order. */
  async call<M extends Method>(method: M, ...args: Parameters<Host[M]>): Promise<ReturnType<Host[M]>> {
    this.#channel ??= connect();
    const channel = this.#channel;
    const reply = await channel.then(
      (open) => open.send({ method, args }),
      (error: unknown) => crash(error),
    );
    if ("value" in reply) return reply.value as ReturnType<Host[M]>;
    if (reply.crashed && channel === this.#channel) this.close();
    throw reply.failure;
  }

  /** Frees the worker, and fails the calls that wait for it. The next call starts another. */
  close(): void {
    this.#channel?.then(
      (channel) => channel.close(),
      () => {},
    );
    this.#channel = undefined;
    this.generation++;
  }
}

function crash(error: unknown): Reply {
  return { failure: toFailure(error), crashed: true };
}

async function connect(): Promise<Channel> {
  const { module, bytes } = await compiled();
  // A sandboxed frame may not share a compiled module with its worker.
  return (await inWorker(module)) ?? (await inWorker(bytes)) ?? onMainThread(module);
}

async function inWorker(engine: WebAssembly.Module | Uint8Array<ArrayBuffer>): Promise<Channel | undefined> {
  let worker: Worker;
  try {
    worker = new EngineWorker({ name: "branchline" });
  } catch {
    return undefined;
  }
  const waiting: ((reply: Reply) => void)[] = [];
  let death: Reply | undefined;
  const die = (error: unknown): void => {
    death ??= crash(error);
    worker.terminate();
    for (const settle of waiting.splice(0)) settle(death);
  };
  worker.onmessage = ({ data }: MessageEvent<Reply>) => waiting.shift()?.(data);
  worker.onerror = (event) => {
    event.preventDefault();
    die(event.message || "the worker failed");
  };
  const send = async (request: Request): Promise<Reply> => {
    if (death) return death;
    worker.postMessage(request);
    return new Promise((settle) => waiting.push(settle));
  };

  const timer = setTimeout(() => die("the worker did not start"), START_MILLISECONDS);
  const greeting = await send({ engine }).catch(crash);
  clearTimeout(timer);
  if ("value" in greeting) return { send, close: () => die("it was stopped") };
  worker.terminate();
  return undefined;
}

/** Each call is short and gets a task of its own, so the page stays responsive. */
async function onMainThread(module: WebAssembly.Module): Promise<Channel> {
  await init({ module_or_path: module });
  const host = new Host();
  return {
    send: (call) => new Promise((settle) => setTimeout(() => settle(answer(host, call)))),
    close: () => {},
  };
}
