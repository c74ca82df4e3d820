/** What the screens, modes and dialogs get: the session, and the state that only the page has. */

import type { Dialog } from "../controls/modal.js";
import { assetUrl, fromNeighbour } from "../engine/module.js";
import type { PanelHost, PanelState } from "../explain/family.js";
import type { Gloss } from "../explain/glossary.js";
import { glossaryOf } from "../families/index.js";
import type { Lesson } from "../lessons/lesson.js";
import { Mirror } from "../library/mirror.js";
import type { Edge } from "../state/edges.js";
import { OPENSTREETMAP } from "../state/globe.js";
import type { Session } from "../state/session.js";
import type { Race } from "../wasm/branchline.js";
import type { ExerciseHost, ExerciseScreen, Exercises, Rounds } from "./exercise.js";
import type { Mode, ModeName } from "./mode.js";

export type { Dialog };

export type Modes = Record<ModeName, new (app: App) => Mode>;

export interface Tour {
  lesson: Lesson;
  index: number;
  /** Set until the stop's run has replaced the one before. */
  isTurning?: boolean;
}

export class App implements PanelHost {
  readonly session: Session;
  dialog?: Dialog | undefined;
  /** An answer to the import dialog that is still being read. */
  answering?: Promise<unknown>;
  /** None while watching. */
  mode?: Mode | undefined;
  tour?: Tour | undefined;
  /** Set while a lesson is being written. */
  lessonBar?: ((app: App) => unknown) | undefined;
  /** What has been built by hand, kept while another mode is in use. */
  drawnEdges: Edge[] = [];
  rounds?: Rounds | undefined;
  /** While it is set, the session has no study. */
  exercise?: ExerciseScreen | undefined;
  /** The element sets these. */
  exercises?: { fetch(): Promise<Exercises>; host(): ExerciseHost };
  showsBound = false;
  showsDistances = false;
  /** Neither a link nor a reload turns the background map on, since its server learns where the user looks. */
  showsTiles = false;
  tileSource = OPENSTREETMAP;
  pointedEdge?: number | undefined;
  pointedNode?: number | undefined;
  usesLetters = true;
  /** Large type, and only the picture, the step and the player. */
  isPresenting = false;
  /** Whether the page is being put back as it was before a reload. */
  isRestoring = false;
  /** Whether this is Branchline's own page, and whether that is a tab of its own, with the wheel to itself. */
  isSite = false;
  ownsTab = false;
  /** Whether the instance may not be changed. */
  isLocked = false;
  /** Set once the experiments have been opened. They go on while they are hidden. */
  experiments?: { isShown: boolean; link: string };
  readonly mirror = new Mirror();
  readonly #fetchModes: () => Promise<Modes>;
  /** Rises with each change of mode, so that one whose script is still on its way gives way to a later one. */
  #changes = 0;
  readonly #panelStates = new Map<PanelState<object>, object>();

  constructor(session: Session, fetchModes: () => Promise<Modes>) {
    this.session = session;
    this.#fetchModes = fetchModes;
  }

  stateOf<State extends object>(kind: PanelState<State>): State {
    const held = this.#panelStates.get(kind);
    if (held instanceof kind) return held;
    const state = new kind(this.session);
    this.#panelStates.set(kind, state);
    return state;
  }

  gloss(): Gloss {
    const { solver } = this.session;
    return solver ? glossaryOf(solver).gloss() : (text) => text;
  }

  set(change: Partial<App>): void {
    Object.assign(this, change);
    this.session.changed();
  }

  close(): void {
    this.session.prompt = undefined;
    this.set({ dialog: undefined });
  }

  /** Watching begins at once, and any other mode when its script has come. */
  async enter(name: ModeName | "watch"): Promise<void> {
    if (name === "watch") return this.switchTo(() => undefined);
    const change = ++this.#changes;
    await this.session.attempt("The mode could not be opened", async () => {
      const modes = await this.#fetchModes();
      if (change !== this.#changes) return;
      // A mode works on the run's own steps.
      this.session.player.stepOut(0);
      this.switchTo(() => new modes[name](this));
    });
  }

  /** Without a link, they show what was last worked on. */
  showExperiments(link = ""): Promise<boolean> {
    return this.session.attempt("The experiments could not be opened", async () => {
      await fromNeighbour("branchline-experiments.js", () => customElements.get("branchline-experiments"));
      if (this.session.player.isBusy) this.session.player.pause();
      [this.experiments, this.dialog] = [{ isShown: true, link }, undefined];
    });
  }

  async openExercise(source: string | File[]): Promise<void> {
    await (await this.exercises?.fetch())?.openExercise(this, source);
  }

  hideExperiments(): void {
    this.set({ experiments: this.experiments && { ...this.experiments, isShown: false } });
  }

  /** The problem may have changed to one that lacks the mode. */
  leaveModeIfNotOffered(): void {
    const { mode, session } = this;
    if (mode && session.problem?.page.modes.includes(mode.name) === false) this.enter("watch");
  }

  switchTo(make: () => Mode | undefined): void {
    this.#changes++;
    this.mode?.leave?.();
    this.set({ mode: make() });
  }

  /** The address that links are made on. */
  get page(): string {
    return this.isSite ? (location.href.split(/[?#]/)[0] ?? "") : assetUrl("./");
  }

  get race(): Race | undefined {
    return this.mode?.race;
  }

  /** What follows the `#` in a link to what is on screen. */
  async fragment(): Promise<string> {
    const { study, client, replayOptions, player } = this.session;
    if (!study) return this.exercise?.fragment ?? "";
    const [{ document }, drawn] = [study.loaded, this.mode?.drawn];
    const [{ runStep, runInside }, predicts] = [player, this.mode?.name === "predict"];
    return client.call("fragment", document, replayOptions, runStep, this.race, runInside, drawn, predicts);
  }

  /** Takes several rows as a table, and leaves anything else to its field. */
  paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isData = text.trim().includes("\n") || /^\s*(\w+ *= *)?[[({]/.test(text);
    if (!isData || this.isLocked) return;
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
    for (const state of this.#panelStates.values())
      if ("stop" in state && typeof state.stop === "function") state.stop();
    this.exercise?.rest();
    this.session.side.stop();
    if (player.isBusy) player.pause();
    void player.settled().then(() => client.close());
  }
}
