/** Calls a {@link Host}, and replaces it when it is lost. */

import { type Channel, connect, crash } from "./channel.js";
import type { Host } from "./host.js";
import { anyEngine, wholeEngine } from "./module.js";
import type { Call, Method, Reply } from "./protocol.js";

export class Client {
  /** Rises whenever the host is lost, and with it any run. */
  generation = 0;
  #channel?: Channel | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  /** The calls that brought the run to where it is. */
  #progress: Call[] = [];

  /** Rejects with a `Failure`. Calls are answered in order. */
  async call<M extends Method>(method: M, ...args: Parameters<Host[M]>): Promise<ReturnType<Host[M]>> {
    const answered = this.#queue.then(async () => {
      const reply = await this.#send({ method, args }).catch(crash);
      if ("crashed" in reply && reply.crashed) this.#drop();
      return reply;
    });
    this.#queue = answered;
    const reply = await answered;
    if ("value" in reply) return reply.value as ReturnType<Host[M]>;
    throw reply.failure;
  }

  /** Frees the worker, once the calls so far are answered. The next call starts another. */
  close(): void {
    this.#queue = this.#queue.then(() => this.#drop());
  }

  #drop(): void {
    this.#channel?.close();
    [this.#channel, this.#progress] = [undefined, []];
    this.generation++;
  }

  async #send(call: Call): Promise<Reply> {
    this.#channel ??= await connect(await anyEngine());
    let reply = await this.#channel.send(call);
    if (this.#channel.isStarter && "crashed" in reply && reply.crashed) {
      this.#channel.close();
      this.#channel = await connect(await wholeEngine());
      for (const earlier of this.#progress) await this.#channel.send(earlier);
      reply = await this.#channel.send(call);
    }
    if ("value" in reply && call.method === "start") this.#progress = [call];
    if (call.method === "seek") this.#progress.splice(1, 1, call);
    return reply;
  }
}
