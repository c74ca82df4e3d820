/** Keeps the tab's address and history in step with the playground, so that a reload or Back loses nothing. */

import type { App, Tour } from "../app/app.js";
import type { Rounds } from "../app/exercise.js";
import type { ModeName } from "../app/mode.js";
import { startWriting } from "../dialogs/lessons.js";
import type { Edge } from "../state/edges.js";

/** A longer link is kept in the history entry instead, where there is more room. */
const ADDRESS_CHARS = 8_000;
/** Safari allows 100 changes of address in 30 seconds. */
const PAUSE_MILLISECONDS = 320;

/** The experiments as they were left, for one that is too long for the address. */
export const EXPERIMENTS = "#experiments";

export function isExperiments(link: string): boolean {
  return link === EXPERIMENTS || /(^|#)v\d+(&|&amp;|%26)x(=|%3D)/i.test(link);
}

/** The events by which a user changes something. */
const INPUTS = ["click", "keydown", "input", "paste", "drop"];

/** What the history keeps beside the address. */
interface Entry {
  link?: string;
  drawnEdges?: Edge[];
  rounds?: Rounds | undefined;
  mode?: ModeName | "watch";
  tour?: Tour | undefined;
  isWriting?: boolean;
}

export class Address {
  readonly #app: App;
  /** What was on screen when the address was last read or written. */
  #saved?: { keys: unknown[]; epoch: number } | undefined;
  #isSaving = false;
  /** Whether the user has acted since the address was read. */
  #isTouched = false;
  #experiment = EXPERIMENTS;

  constructor(app: App) {
    this.#app = app;
  }

  watchInput(signal: AbortSignal): void {
    const touch = () => {
      this.#isTouched = true;
    };
    for (const type of INPUTS) addEventListener(type, touch, { signal, capture: true });
  }

  /** The link that the address holds, if any. Nothing is written until {@link resume}. */
  read(): Entry {
    this.#saved = undefined;
    this.#isTouched = false;
    if (isExperiments(location.hash)) this.#experiment = location.hash;
    const entry: Entry = history.state ?? {};
    return { ...entry, ...(location.hash.length > 1 ? { link: location.hash } : {}) };
  }

  /** Puts back what an entry holds beyond its link, once that is open. */
  async restore({ drawnEdges = [], rounds, mode, tour, isWriting }: Entry): Promise<void> {
    const app = this.#app;
    if (!app.mode?.drawn?.length) app.drawnEdges = drawnEdges;
    if (isWriting) await startWriting(app);
    if (!mode) return;
    app.set({ tour, rounds, isRestoring: true });
    if (mode !== (app.mode?.name ?? "watch")) await app.enter(mode);
    app.isRestoring = false;
  }

  resume(): void {
    const now = this.#now();
    this.#saved = now.experiment ? { ...now, keys: now.keys.with(-1, location.hash) } : now;
    if (!this.#isTouched) return;
    // What was done while the link was opening is not in the address yet.
    this.#saved.keys = this.#saved.keys.with(0, undefined);
    if (this.#app.ownsTab) void this.update();
  }

  showExperiment(link: string): void {
    this.#experiment = link && link.length <= ADDRESS_CHARS ? `#${link}` : EXPERIMENTS;
    void this.update();
  }

  #now() {
    const { session, drawnEdges, rounds, race, mode, tour, exercise } = this.#app;
    const { isBusy, runStep, runInside } = session.player;
    const step = isBusy ? this.#saved?.keys[1] : String([runStep, ...runInside]);
    const experiment = this.#app.experiments?.isShown ? this.#experiment : undefined;
    return {
      keys: [
        session.study ?? exercise?.fragment,
        step,
        drawnEdges,
        rounds,
        JSON.stringify(race),
        mode,
        tour,
        this.#app.lessonBar,
        experiment,
      ],
      epoch: experiment ? -1 : exercise ? -2 : session.undo.epoch,
      experiment,
    };
  }

  /** Another instance is a new entry; anything else changes the present one. */
  async update(): Promise<void> {
    const [saved, now] = [this.#saved, this.#now()];
    // The next stop's words must not be kept with this one's run.
    if (this.#app.tour?.isTurning) return;
    if (!saved || this.#isSaving || now.keys.every((key, index) => key === saved.keys[index])) return;
    this.#isSaving = true;
    const { drawnEdges, rounds, mode, tour } = this.#app;
    try {
      const link = now.experiment ?? `#${await this.#app.fragment()}`;
      const isShort = link.length <= ADDRESS_CHARS;
      const entry: Entry = {
        drawnEdges,
        rounds,
        mode: mode?.name ?? "watch",
        tour,
        isWriting: Boolean(this.#app.lessonBar),
        ...(isShort ? {} : { link }),
      };
      const write = now.epoch === saved.epoch ? history.replaceState : history.pushState;
      if (this.#saved === saved) write.call(history, entry, "", isShort ? link : location.href.split("#")[0]);
    } catch {
      // The options are being refused, or the instance is too large for a link. The address stays as it was.
    }
    if (this.#saved === saved) this.#saved = now;
    await new Promise((resume) => setTimeout(resume, PAUSE_MILLISECONDS));
    this.#isSaving = false;
    await this.update();
  }
}
