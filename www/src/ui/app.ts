/** What the views get: the session, and the state that only the page has. */

import { assetUrl, fromNeighbour } from "../engine/module.js";
import type { Edge } from "../explain/explanation.js";
import type { Lesson } from "../lessons/lesson.js";
import { Mirror } from "../library/download.js";
import { Building } from "../modes/building.js";
import { Editing } from "../modes/editing.js";
import type { Mode } from "../modes/mode.js";
import { Predicting } from "../modes/predicting.js";
import { Racing } from "../modes/racing.js";
import { Lookup } from "../state/lookup.js";
import { bytesOf } from "../state/opener.js";
import type { Session } from "../state/session.js";
import { Survey } from "../state/survey.js";
import type { Profile, Race } from "../wasm/branchline.js";
import type { Dialog } from "./modal.js";

export type { Dialog };

const MODES = { edit: Editing, build: Building, predict: Predicting, race: Racing };

export class App {
  readonly session: Session;
  dialog?: Dialog | undefined;
  /** An answer to the import dialog that is still being read. */
  answering?: Promise<unknown>;
  /** None while watching. */
  mode?: Mode | undefined;
  tour?: { lesson: Lesson; index: number } | undefined;
  /** What has been built by hand, kept while another mode is in use. */
  drawnEdges: Edge[] = [];
  showsBound = false;
  showsAnalysis = false;
  /** The slice of the landscape in view, once the user has chosen one. */
  third?: number | undefined;
  /** The member of a population to replay. */
  rank = 0;
  pointedEdge?: number | undefined;
  pointedNode?: number | undefined;
  usesLetters = true;
  /** Whether this is Branchline's own page, and whether that is a tab of its own, with the wheel to itself. */
  isSite = false;
  ownsTab = false;
  /** Whether the instance may not be changed. */
  isLocked = false;
  /** Set once the experiments have been opened. They go on while they are hidden. */
  experiments?: { isShown: boolean; link: string };
  readonly mirror = new Mirror();
  readonly lookups = {
    analysis: new Lookup<Profile[] | null>(() => this.session.changed()),
    intercosts: new Lookup<Float64Array>(() => this.session.changed()),
  };
  readonly survey = new Survey(() => this.session.changed());

  constructor(session: Session) {
    this.session = session;
  }

  set(change: Partial<App>): void {
    Object.assign(this, change);
    this.session.changed();
  }

  close(): void {
    this.session.prompt = undefined;
    this.set({ dialog: undefined });
  }

  enter(name: keyof typeof MODES | "watch"): void {
    this.#switchTo(() => (name === "watch" ? undefined : new MODES[name](this)));
  }

  /** Without a link, they show what was last worked on. */
  showExperiments(link = ""): Promise<boolean> {
    return this.session.attempt("The experiments could not be opened", async () => {
      await fromNeighbour("branchline-experiments.js", () => customElements.get("branchline-experiments"));
      if (this.session.player.isBusy) this.session.player.pause();
      [this.experiments, this.dialog] = [{ isShown: true, link }, undefined];
    });
  }

  hideExperiments(): void {
    this.set({ experiments: this.experiments && { ...this.experiments, isShown: false } });
  }

  /** A link has been opened. */
  follow(race: Race | null): void {
    if (race || this.mode instanceof Racing) this.#switchTo(() => (race ? new Racing(this, race) : undefined));
  }

  #switchTo(make: () => Mode | undefined): void {
    this.mode?.leave?.();
    this.set({ mode: make() });
  }

  /** The address that links are made on. */
  get page(): string {
    return this.isSite ? (location.href.split(/[?#]/)[0] ?? "") : assetUrl("./");
  }

  get race(): Race | undefined {
    return this.mode instanceof Racing ? this.mode.race : undefined;
  }

  /** What follows the `#` in a link to what is on screen. */
  async fragment(): Promise<string> {
    const { study, client, replayOptions, player } = this.session;
    return study ? client.call("fragment", study.loaded.document, replayOptions, player.runStep, this.race) : "";
  }

  /** An instance replaces the one on screen; a solution is checked and drawn on it. */
  openFile(file: File): Promise<boolean> {
    const { session } = this;
    return session.attempt(`${file.name} could not be opened`, async () => {
      const bytes = await bytesOf(file);
      if (!session.study || !(await session.client.call("isSolution", bytes))) {
        if (this.mode instanceof Building) this.enter("watch");
        return session.read(file.name, bytes, { previews: true });
      }
      const sketch = await session.client.call("appraise", session.study.loaded.document, bytes);
      this.#switchTo(() => new Building(this, { name: file.name, sketch }));
    });
  }

  /** Takes several rows as a table, and leaves anything else to its field. */
  paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!text.trim().includes("\n") || this.isLocked) return;
    event.preventDefault();
    this.dialog = undefined;
    void this.session.attempt("The pasted text could not be read", () =>
      this.session.read("Pasted table", text, { previews: true }),
    );
  }

  /** Frees every worker. They start again when they are needed. */
  rest(): void {
    const { player, client } = this.session;
    this.mode?.leave?.();
    this.survey.stop();
    this.session.side.stop();
    if (player.isBusy) player.pause();
    void player.settled().then(() => client.close());
  }
}
