/** Works out slices of the parameter landscape in a worker of its own, as a backdrop for a search. */

import { Client } from "../../engine/client.js";
import { END } from "../../state/player.js";
import type { Session } from "../../state/session.js";
import type { InstanceDocument, Landscape, RunOptions } from "../../wasm/branchline.js";

export class LandscapeSampler {
  /** The slice in view, once the user has chosen one. */
  third?: number;
  readonly client = new Client();
  readonly #changed: () => void;
  #document?: InstanceDocument;
  #slices = new Map<string, { landscape?: Landscape; isDone: boolean }>();
  #wanted?: RunOptions | undefined;
  #isWorking = false;

  constructor(session: Session) {
    this.#changed = () => session.changed();
  }

  /** What is known so far of the grid that these options describe. The rest follows. */
  slice(document: InstanceDocument, options: RunOptions): Landscape | undefined {
    if (document !== this.#document) [this.#document, this.#slices] = [document, new Map()];
    this.#wanted = options;
    const slice = this.#slices.get(JSON.stringify(options));
    if (!slice?.isDone && !this.#isWorking) void this.#work(document, options);
    return slice?.landscape;
  }

  stop(): void {
    this.#wanted = undefined;
    this.client.close();
  }

  async #work(document: InstanceDocument, options: RunOptions): Promise<void> {
    const key = JSON.stringify(options);
    const slice = this.#slices.get(key) ?? { isDone: false };
    this.#slices.set(key, slice);
    this.#isWorking = true;
    try {
      await this.client.call("start", document, options);
      while (!slice.isDone && document === this.#document && key === JSON.stringify(this.#wanted)) {
        const { arrived, frame } = await this.client.call("seek", END, 0.05);
        if (frame.panel?.type === "landscape") slice.landscape = frame.panel;
        slice.isDone = arrived;
        this.#changed();
      }
    } catch {
      // The search itself reports what is wrong; it only goes without a backdrop.
      slice.isDone = true;
    }
    this.#isWorking = false;
    this.#changed();
  }
}
