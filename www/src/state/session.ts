/** What one playground holds, and everything that can be done to it. The views only read and call this. */

import { Client } from "../engine/client.js";
import { describe, failure, toFailure } from "../engine/failure.js";
import type { Catalogue, Loaded, View } from "../engine/host.js";
import type {
  Failure,
  InstanceDocument,
  ProblemSpec,
  ReadOptions,
  RunOptions,
  SolverSpec,
  Value,
} from "../wasm/branchline.js";
import { END, Player, type Script } from "./player.js";

/** The reader refuses more; this spares reading it into memory first. */
const FILE_BYTES = 64 << 20;

export interface Notice {
  tone: "error" | "warning" | "info";
  title: string;
  text: string;
}

/** A reading flag that the user must settle before a file can be used. */
export interface Prompt {
  subject: string;
  failure: Failure;
  answer(flags: ReadOptions): Promise<void>;
}

/** An instance and what is run on it. */
export interface Study {
  loaded: Loaded;
  options: RunOptions;
}

export interface SessionEvents {
  changed(): void;
  shown(view: View, previous: View | undefined): void;
  failed(failure: Failure): void;
}

export class Session {
  readonly client = new Client();
  readonly player: Player;
  catalogue: Catalogue = { problems: [], examples: [] };
  study?: Study;
  notices: Notice[] = [];
  prompt?: Prompt;

  readonly #events: SessionEvents;
  /** The last study that a solver accepted, to return to when one is refused. */
  #accepted?: Study;

  constructor(events: SessionEvents) {
    this.#events = events;
    this.player = new Player(this.client, {
      started: (script, options) => this.#started(script, options),
      shown: (view, previous) => {
        events.shown(view, previous);
        events.changed();
      },
      failed: (error, script) => this.#runFailed(error, script),
      changed: events.changed,
    });
  }

  get problem(): ProblemSpec | undefined {
    return this.catalogue.problems.find(({ id }) => id === this.study?.loaded.info.problem);
  }

  get solver(): SolverSpec | undefined {
    const solvers = this.problem?.solvers;
    return solvers?.find(({ id }) => id === this.study?.options.solver) ?? solvers?.[0];
  }

  changed(): void {
    this.#events.changed();
  }

  /** Does some work, and shows a failure as a notice. What was on screen stays. */
  async attempt(title: string, work: () => Promise<unknown>): Promise<boolean> {
    try {
      if (this.catalogue.problems.length === 0) this.catalogue = await this.client.call("catalogue");
      await work();
      return true;
    } catch (error) {
      this.#report(title, toFailure(error));
      return false;
    } finally {
      this.changed();
    }
  }

  notify(notice: Notice): void {
    this.notices = [...this.notices.filter(({ tone, text }) => tone !== "error" && text !== notice.text), notice];
    this.changed();
  }

  dismiss(notice: Notice): void {
    this.notices = this.notices.filter((other) => other !== notice);
    this.changed();
  }

  openExample(id?: string, flags: ReadOptions = {}): Promise<boolean> {
    return this.attempt("The example could not be opened", async () => {
      this.adopt(await this.client.call("example", id ?? this.catalogue.examples[0]?.id ?? "", flags));
    });
  }

  generate(problem: string, params: Record<string, Value>): Promise<boolean> {
    return this.attempt("No instance was generated", async () => {
      this.adopt(await this.client.call("generate", problem, params));
    });
  }

  openLink(address: string): Promise<boolean> {
    return this.attempt("The link could not be opened", async () => {
      const { loaded, options, step, warnings } = await this.client.call("openLink", address);
      if (loaded.lacks) throw loaded.lacks;
      this.adopt(loaded, options, step);
      for (const text of warnings) this.notify({ tone: "warning", title: "An older or newer link", text });
    });
  }

  /** `use` takes the instance, after any questions about it. */
  openFile(file: File, flags: ReadOptions = {}, use = (loaded: Loaded) => this.adopt(loaded)): Promise<boolean> {
    return this.attempt(`${file.name} could not be opened`, async () => {
      if (file.size > FILE_BYTES) {
        throw failure(
          `The file has ${Math.ceil(file.size / 2 ** 20)} MB.`,
          "Branchline reads at most 64 MB: use a smaller instance.",
        );
      }
      const bytes = await file.arrayBuffer().catch(() => {
        throw failure("The browser could not read it.", "Drop a file, not a folder.");
      });
      await this.#read(file.name, new Uint8Array(bytes), { name: file.name.replace(/\.\w+$/, ""), ...flags }, use);
    });
  }

  /** Keeps the instance, under another problem, capacity or rounding. */
  change(flags: ReadOptions, fields: Partial<InstanceDocument> = {}): Promise<boolean> {
    return this.attempt("The instance is unchanged", async () => {
      if (!this.study) return;
      const { loaded, options } = this.study;
      if (flags.problem)
        return this.#read(loaded.info.name, JSON.stringify(loaded.document), flags, (loaded) => this.adopt(loaded));
      const changed = await this.client.call("change", { ...loaded.document, ...fields }, flags);
      this.notices = [];
      this.#run({ loaded: changed, options }, this.#stepAfterChange());
    });
  }

  edit(fields: Partial<InstanceDocument>): Promise<boolean> {
    return this.change({}, fields);
  }

  chooseSolver(solver: string, params: Record<string, Value> = {}): void {
    if (!this.study) return;
    this.player.playing = false;
    this.#run({ loaded: this.study.loaded, options: { solver, params, seed: this.study.options.seed ?? 1 } }, 0);
  }

  configure(change: RunOptions, step = this.#stepAfterChange()): void {
    if (!this.study) return;
    const { loaded, options } = this.study;
    this.notices = this.notices.filter(({ tone }) => tone !== "error");
    this.#run({ loaded, options: { ...options, ...change } }, step);
  }

  setParam(key: string, value: Value): void {
    this.configure({ params: { ...this.study?.options.params, [key]: value } });
  }

  /** What follows the `#` in a link to the current step. */
  async fragment(): Promise<string> {
    if (!this.study) return "";
    const { loaded, options } = this.study;
    const replay = options.seconds ? { ...options, ...this.player.runView?.replay } : options;
    return this.client.call("fragment", loaded.document, replay, this.player.runStep);
  }

  /** Turns to another instance. The solver stays if the problem does. */
  adopt(loaded: Loaded, options?: RunOptions, step = 0): void {
    const fits = loaded.info.problem === this.problem?.id && loaded.info.nodes <= (this.solver?.maxNodes ?? 0);
    this.prompt = undefined;
    this.notices = loaded.info.warnings.map((text) => ({ tone: "warning", title: loaded.info.name, text }));
    this.player.playing = false;
    this.#run({ loaded, options: options ?? (fits ? this.study?.options : undefined) ?? {} }, step);
  }

  /** A construction shows a change's effect at once; a search starts again. */
  #stepAfterChange(): number {
    const { player } = this;
    if (this.solver?.effort.type !== "construction") return 0;
    return player.playing || (player.heading > 0 && !player.isAtEnd) ? player.heading : END;
  }

  async #read(
    subject: string,
    source: string | Uint8Array,
    flags: ReadOptions,
    use: (loaded: Loaded) => void,
  ): Promise<void> {
    try {
      const loaded = await this.client.call("read", source, flags);
      if (loaded.lacks) throw loaded.lacks;
      this.prompt = undefined;
      use(loaded);
    } catch (error) {
      const asked = toFailure(error);
      // A refused answer is asked for again, with the reason.
      const question = asked.question ?? this.prompt?.failure.question;
      if (!question) throw error;
      const answer = (more: ReadOptions) => this.#read(subject, source, { ...flags, ...more }, use);
      this.prompt = { subject, failure: { ...asked, question }, answer };
    }
    this.changed();
  }

  #run(study: Study, step: number): void {
    if (study.loaded.info.nodes !== this.study?.loaded.info.nodes || study.loaded.info.problem !== this.problem?.id) {
      this.player.view = this.player.runView = undefined;
    }
    this.study = study;
    this.player.load({ document: study.loaded.document, options: study.options }, step);
  }

  #started(script: Script, options: RunOptions): void {
    if (script.options !== this.study?.options) return;
    this.study = this.#accepted = { ...this.study, options: { ...script.options, ...options } };
    const detour = Math.max(2, this.study.loaded.info.nodes / 18);
    this.player.paces = { run: this.solver?.pace || detour, detour };
  }

  #runFailed(error: unknown, script: Script): void {
    const wasRefused = script.options === this.study?.options && this.study !== this.#accepted;
    this.#report(wasRefused ? "The solver did not start" : "The run stopped", toFailure(error));
    if (wasRefused && this.#accepted) this.#run(this.#accepted, this.player.step);
  }

  #report(title: string, reason: Failure): void {
    this.notify({ tone: "error", title, text: describe(reason) });
    this.#events.failed(reason);
  }
}
