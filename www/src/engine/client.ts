/** Calls a {@link Host} on a module that can answer, and replaces it when it is lost. */

import { type Channel, connect, crash } from "./channel.js";
import { CONTENTS } from "./contents.js";
import type { Host } from "./host.js";
import { engineFor } from "./module.js";
import { holds, type Need, needOf } from "./needs.js";
import { startsOwnRun } from "./own/solver.js";
import type { Call, Method, Reply } from "./protocol.js";

export class Client {
  /** Rises whenever the host is lost, and with it any run. */
  generation = 0;
  /** The newest first. A run stays where it is while another module answers what its own cannot. */
  #channels: Channel[] = [];
  /** Where the watched run is, and where the silent one. */
  #watched?: Channel | undefined;
  #silent?: Channel | undefined;
  #expected?: string | undefined;
  #isAborted = false;
  #queue: Promise<unknown> = Promise.resolve();

  /** Rejects with a `Failure`. Calls are answered in order. */
  async call<M extends Method>(method: M, ...args: Parameters<Host[M]>): Promise<ReturnType<Host[M]>> {
    const answered = this.#queue.then(async () => {
      const reply = await this.#send({ method, args } as Call).catch(crash);
      if ("crashed" in reply && reply.crashed) this.#drop();
      return reply;
    });
    this.#queue = answered;
    const reply = await answered;
    if ("value" in reply) return reply.value as ReturnType<Host[M]>;
    throw reply.failure;
  }

  /** Names the solver of the next run, so that its instance is not opened in a module that lacks it. */
  expect(solver: string | null | undefined): void {
    this.#expected = solver || undefined;
  }

  /** Frees the workers, once the calls so far are answered. The next call starts another. */
  close(): void {
    this.#queue = this.#queue.then(() => this.#drop());
  }

  /** Frees them at once. A call that is under way fails, and so do those that are waiting. */
  abort(): void {
    this.#isAborted = true;
    this.#drop();
  }

  #drop(): void {
    this.#keepOnly(() => false);
    this.#watched = this.#silent = undefined;
    this.generation++;
  }

  #keepOnly(isNeeded: (channel: Channel) => boolean): void {
    for (const channel of this.#channels) if (!isNeeded(channel)) channel.close();
    this.#channels = this.#channels.filter(isNeeded);
  }

  async #send(call: Call): Promise<Reply> {
    if (call.method === "catalogue") return { value: CONTENTS.catalogue };
    if (this.#isAborted) return crash("it was stopped");
    const need = await needOf(call, this.#expected);
    const withRun = call.method === "proceed" ? this.#silent : this.#watched;
    const isOwn = startsOwnRun(call);
    let channel = (need ? undefined : withRun) ?? (await this.#channelFor(need, isOwn));
    let reply = await channel.send(call);
    if ("failure" in reply && reply.notInModule) {
      channel = await this.#channelFor("whole", isOwn);
      reply = await channel.send(call);
    }
    if ("value" in reply && call.method === "begin") this.#silent = channel;
    if ("value" in reply && call.method === "start") {
      this.#watched = channel;
      this.#expected = undefined;
      // The whole engine may hold a study or downloaded benchmarks.
      this.#keepOnly((other) => other === channel || other === this.#silent || !other.part);
    }
    return reply;
  }

  async #channelFor(need: Need | undefined, isOwn: boolean): Promise<Channel> {
    const open = this.#channels.find(({ part, interprets }) => holds(part, need) && (interprets || !isOwn));
    if (open) return open;
    const engine = await engineFor(need);
    const channel = await (isOwn ? (await import("./own/interpreting.js")).connectInterpreter : connect)(engine);
    if (this.#isAborted) channel.close();
    this.#channels.unshift(channel);
    return channel;
  }
}
