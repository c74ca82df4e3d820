/** What one playground holds, and everything that can be done to it. The views only read and call this. */

import { Client } from "../engine/client.js";
import { describe, toFailure } from "../engine/failure.js";
import type { Place } from "../engine/frame.js";
import type { Catalogue, Linked, Loaded, Snapshot } from "../engine/host.js";
import { OWN, solversOf } from "../engine/own/solver.js";
import { islandsFor } from "../engine/pool.js";
import { count } from "../text/format.js";
import type {
  Failure,
  Fleet,
  InstanceDocument,
  ProblemSpec,
  ReadOptions,
  RunOptions,
  Solution,
  SolverSpec,
  Value,
} from "../wasm/branchline.js";
import { isExercise } from "./exercise-links.js";
import { type Opening, open, type Prompt } from "./opener.js";
import { END, Player, type Script } from "./player.js";
import { SideRuns } from "./side-runs.js";
import { firstToShow, handles, suits } from "./suitability.js";
import { Undo } from "./undo.js";

const PATIENT_MILLISECONDS = 400;

export interface Notice {
  tone: "error" | "warning" | "info";
  title: string;
  text: string;
  /** A way out that changes the instance. */
  offer?: { label: string; take(): unknown } | undefined;
}

/** An instance and what is run on it. */
export interface Study {
  loaded: Loaded;
  options: RunOptions;
}

/** What a link holds beside its run. */
export type Activity = Pick<Linked, "race" | "drawn" | "predicts">;

export interface SessionEvents {
  /** No step of a run is shown before this has resolved. */
  prepare(problem: ProblemSpec, solver: SolverSpec): Promise<void>;
  changed(): void;
  shown(snapshot: Snapshot, previous: Snapshot | undefined): void;
  failed(failure: Failure): void;
  linked(activity: Activity): Promise<void>;
  /** A link holds an exercise or an answer, and no run. */
  exercise?(source: string): Promise<void>;
}

export class Session {
  readonly client = new Client();
  readonly player: Player;
  catalogue: Catalogue = { problems: [], examples: [] };
  study?: Study | undefined;
  notices: Notice[] = [];
  prompt?: Prompt | undefined;
  /** Parameters that the solver has just refused, so that a typed text can be mended. */
  refused?: RunOptions["params"];
  readonly undo = new Undo<Study>();
  readonly side = new SideRuns(this);

  readonly #events: SessionEvents;
  /** The last study that a solver accepted, to return to when one is refused. */
  #accepted?: Study;
  #altering = Promise.resolve(true);
  #latestChange?: { gesture: unknown };

  constructor(events: SessionEvents) {
    this.#events = events;
    this.player = new Player(this.client, {
      prepare: async ({ document, options }) => {
        const problem = this.catalogue.problems.find(({ id }) => id === document.problem);
        const solver = problem && solversOf(problem).find(({ id }) => id === options.solver);
        if (problem && solver) await events.prepare(problem, solver);
      },
      started: (script, options) => this.#started(script, options),
      shown: (snapshot, previous) => {
        const { fact } = snapshot.frame;
        events.shown(snapshot, previous);
        if (fact?.kind === "stopped") events.failed(fact.failure);
        events.changed();
      },
      failed: (error, script) => this.#runFailed(error, script),
      missed: (reason) =>
        this.#report("The step could not be opened", {
          ...reason,
          remedy: "Press Step inside to see which there are.",
        }),
      changed: events.changed,
    });
  }

  get problem(): ProblemSpec | undefined {
    return this.catalogue.problems.find(({ id }) => id === this.study?.loaded.info.problem);
  }

  get solver(): SolverSpec | undefined {
    const solvers = this.problem && solversOf(this.problem);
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

  /** Tells the host page of a failure that the user is being asked about. */
  announce(reason: Failure): void {
    this.#events.failed(reason);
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

  /** A problem's first example. A construction draws from its first step on, so that is the solver to meet it with. */
  openProblem({ id, solvers }: ProblemSpec): Promise<boolean> {
    const example = this.catalogue.examples.find(({ problem }) => problem === id);
    const solver = firstToShow(solvers)?.id;
    return this.attempt("The example could not be opened", async () => {
      this.client.expect(solver);
      this.adopt(await this.client.call("example", example?.id ?? "", {}), { solver });
    });
  }

  /** The example on which a solver is easy to follow. Given a kind of step, it opens the first of that kind. */
  openSmallExample({ id, small }: SolverSpec, kind?: string): Promise<boolean> {
    return this.attempt("The example could not be opened", async () => {
      if (!small) return;
      const loaded = await this.client.call("example", small.example, { problem: this.problem?.id });
      const options = { solver: id, params: small.params };
      const step = kind ? await this.client.call("firstOpening", loaded.document, options, kind) : 0;
      this.adopt(loaded, options, step > 0 ? [step, 1] : [0]);
    });
  }

  generate(problem: string, params: Record<string, Value>): Promise<boolean> {
    return this.attempt("No instance was generated", async () => {
      this.adopt(await this.client.call("generate", problem, params));
    });
  }

  openLink(address: string): Promise<boolean> {
    return this.attempt("The link could not be opened", async () => {
      if (this.#events.exercise && isExercise(address)) return this.#events.exercise(address);
      const { loaded, options, step, inside, warnings, ...activity } = await this.client.call("openLink", address);
      if (loaded.lacks) throw loaded.lacks;
      this.adopt(loaded, options, [step, ...inside]);
      await this.#events.linked(activity);
      for (const text of warnings) this.notify({ tone: "warning", title: "An older or newer link", text });
    });
  }

  /** Reads a file's content, with any questions about it. By default the instance goes on screen. */
  read(subject: string, source: string | Uint8Array, how: Partial<Opening> = {}): Promise<void> {
    const flags = { name: subject.replace(/\.[a-z]\w*$/i, ""), ...how.flags };
    const notice: Notice = { tone: "info", title: subject, text: "Reading…" };
    const timer = setTimeout(() => this.notify(notice), PATIENT_MILLISECONDS);
    return open(this, { subject, source, previews: false, use: (loaded) => this.adopt(loaded), ...how, flags }).finally(
      () => {
        clearTimeout(timer);
        this.dismiss(notice);
      },
    );
  }

  /** Keeps the instance, under another problem, capacity, bound or rounding. */
  change(flags: ReadOptions, gesture?: unknown): Promise<boolean> {
    const loaded = this.study?.loaded;
    if (!flags.problem || !loaded) return this.#alter(() => ({}), flags, gesture);
    return this.attempt("The instance is unchanged", () =>
      this.read(loaded.info.name, JSON.stringify(loaded.document), { flags }),
    );
  }

  /** Changes with the same gesture are one step for Undo, and only the latest that is waiting is made. */
  edit(edit: (document: InstanceDocument) => Partial<InstanceDocument>, gesture?: unknown): Promise<boolean> {
    return this.#alter((document) => ({ ...edit(document), recipe: undefined }), {}, gesture);
  }

  /** Undo, or redo. */
  travel(isRedo: boolean): void {
    const study = this.study && (isRedo ? this.undo.forward(this.study) : this.undo.back(this.study));
    this.notices = [];
    if (study) this.#run(study, this.#placeAfterChange());
  }

  /** One change at a time, each shown before the next, so that a drag never outruns the solver. */
  #alter(
    fields: (document: InstanceDocument) => Partial<InstanceDocument>,
    flags: ReadOptions,
    gesture: unknown,
  ): Promise<boolean> {
    const latest = { gesture };
    this.#latestChange = latest;
    const work = async (): Promise<void> => {
      const isOutdated =
        gesture !== undefined && this.#latestChange !== latest && this.#latestChange?.gesture === gesture;
      if (!this.study || isOutdated) return;
      const { document } = this.study.loaded;
      const loaded = await this.client.call("change", { ...document, ...fields(document) }, flags);
      // A file that was opened meanwhile must not give way to the instance before it.
      if (this.study.loaded.document !== document) return;
      this.notices = [];
      this.undo.record(this.study, gesture);
      const { solver } = this;
      const gaveWay = solver && !handles(solver, loaded) ? solver : undefined;
      const options = gaveWay ? { seed: this.study.options.seed ?? 1 } : { ...this.study.options, from: undefined };
      this.#run({ loaded, options }, this.#placeAfterChange());
      if (gaveWay)
        this.notify({
          tone: "info",
          title: `Now ${this.solver?.name}`,
          text: `${gaveWay.name} cannot do with this setting.`,
        });
      await this.player.settledOrPlaying();
    };
    this.#altering = this.#altering.then(() => this.attempt("The instance is unchanged", work));
    return this.#altering;
  }

  /** It is done at once, unless a heuristic's code has to be fetched. */
  async chooseSolver(solver: string, params: Record<string, Value> = {}): Promise<void> {
    const { problem } = this;
    if (solver === OWN.id && problem && params.code === undefined) {
      await this.attempt("The editor could not be opened", async () => {
        const code = (await import("./own/drafts.js")).latestCode(problem);
        if (problem === this.problem) await this.chooseSolver(solver, { code });
      });
      return;
    }
    if (!this.study) return;
    this.player.playing = false;
    // If it is refused, this instance stays, even one whose own run has not started yet.
    if (this.#accepted?.loaded !== this.study.loaded) this.#accepted = this.study;
    this.#run({ loaded: this.study.loaded, options: { solver, params, seed: this.study.options.seed ?? 1 } }, [0]);
  }

  /** A choice from a menu. On an instance that is worth it, a solver with islands gets one for each core. */
  pickSolver(solver: string): Promise<void> {
    return this.chooseSolver(solver, this.#onAllCores(solver));
  }

  #onAllCores(solver: string): Record<string, Value> {
    const spec = this.problem?.solvers.find(({ id }) => id === solver);
    const islands = islandsFor(this.study?.loaded.info.nodes ?? 0);
    return islands > 1 && spec?.params.some(({ key }) => key === "islands") ? { islands } : {};
  }

  /** The solver that the problem declares for improving a solution, or `best` if the instance is beyond that one. */
  get improver(): SolverSpec | undefined {
    const { problem, study } = this;
    const able = problem?.solvers.filter((solver) => study && suits(solver, study.loaded));
    return able?.find(({ id }) => id === problem?.improver) ?? able?.find(({ id }) => id === "best");
  }

  /** Lets a search go on from a solution, by default from the one on screen. */
  improve(solution?: Solution, solver = this.improver?.id ?? "best"): Promise<boolean> {
    if (this.player.isBusy) this.player.pause();
    return this.attempt("There is nothing to improve", async () => {
      await this.player.settled();
      const from = solution ?? (await this.client.call("solution"));
      if (!this.study) return;
      const options = { solver, params: this.#onAllCores(solver), seed: this.study.options.seed ?? 1, from };
      await this.client.call("begin", this.study.loaded.document, options);
      this.undo.record(this.study);
      this.#run({ loaded: this.study.loaded, options }, [0]);
      this.player.play();
    });
  }

  configure(change: RunOptions, place = this.#placeAfterChange()): void {
    if (!this.study) return;
    const { loaded, options } = this.study;
    this.notices = this.notices.filter(({ tone }) => tone !== "error");
    this.#run({ loaded, options: { ...options, ...change } }, place);
  }

  setParam(key: string, value: Value): void {
    this.configure({ params: { ...this.study?.options.params, [key]: value } });
  }

  /** The options with a budget in seconds replaced by the evaluations that it has paid for. */
  get replayOptions(): RunOptions {
    const options = this.study?.options ?? {};
    return options.seconds
      ? { ...options, seconds: null, evaluations: this.player.runSnapshot?.replay.evaluations ?? 1 }
      : options;
  }

  /** Turns to another instance. The solver stays if the problem does. */
  adopt(loaded: Loaded, options?: RunOptions, place: Place = [0]): void {
    const fits = loaded.info.problem === this.problem?.id && this.solver && suits(this.solver, loaded);
    if (this.study) this.undo.record(this.study);
    this.prompt = undefined;
    const { name, warnings } = loaded.info;
    const problem = this.catalogue.problems.find(({ id }) => id === loaded.info.problem);
    const offer = problem?.flags.includes("vehicles") ? this.fleetOffer(loaded.document.fleet) : undefined;
    this.notices = warnings.length ? [{ tone: "warning", title: name, text: warnings.join(" "), offer }] : [];
    this.player.playing = false;
    this.#run({ loaded, options: options ?? (fits ? { ...this.study?.options, from: undefined } : {}) }, place);
  }

  /** The way to apply the number of vehicles that a file states. */
  fleetOffer(fleet?: Fleet): Notice["offer"] {
    if (!fleet?.stated || fleet.limit) return undefined;
    return {
      label: `Keep to the file's ${count(fleet.stated, "vehicle")}`,
      take: () => this.change({ vehicles: "file" }),
    };
  }

  /** A construction shows a change's effect at once; a search starts again. */
  #placeAfterChange(): Place {
    const { player } = this;
    if (this.solver?.effort.type !== "construction") return [0];
    const isMidway = player.playing || player.opened.length > 0 || (player.heading > 0 && !player.isAtEnd);
    return [isMidway ? player.runHeading : END];
  }

  #run(study: Study, place: Place): void {
    const [before, { info }] = [this.study?.loaded.info, study.loaded];
    // An added node leaves the old picture usable until the new one comes.
    if (!before || info.nodes < before.nodes || info.problem !== before.problem || info.name !== before.name) {
      this.player.snapshot = this.player.runSnapshot = undefined;
    }
    [this.study, this.refused] = [study, undefined];
    this.player.load({ document: study.loaded.document, options: study.options }, place);
  }

  #started(script: Script, options: RunOptions): void {
    if (script.options !== this.study?.options) return;
    this.study = this.#accepted = { ...this.study, options: { ...script.options, ...options } };
    const detour = Math.max(2, this.study.loaded.info.nodes / 18);
    this.player.paces = { run: this.solver?.pace || detour, detour };
  }

  #runFailed(error: unknown, script: Script): void {
    const wasRefused = script.options === this.study?.options && this.study !== this.#accepted;
    const { solver } = this;
    const isTooLarge = wasRefused && solver?.small && solver.maxNodes < (this.study?.loaded.info.nodes ?? 0);
    const offer = isTooLarge ? { label: "Open a small example", take: () => this.openSmallExample(solver) } : undefined;
    const reason = toFailure(error);
    const suggestsBest = reason.question?.flag === "solver" && reason.question.choices.includes("best");
    const best = suggestsBest ? { label: "Try our best solver", take: () => this.#tryBest() } : undefined;
    this.#report(wasRefused ? "The solver did not start" : "The run stopped", reason, offer ?? best);
    if (!wasRefused || !this.#accepted) return;
    this.#run(this.#accepted, [this.player.runStep]);
    this.refused = script.options.params;
  }

  #tryBest(): void {
    this.notices = [];
    this.pickSolver("best");
    this.player.play();
  }

  #report(title: string, reason: Failure, offer?: Notice["offer"]): void {
    this.notify({ tone: "error", title, text: describe(reason), offer });
    this.#events.failed(reason);
  }
}
