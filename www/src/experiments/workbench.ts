/** The experiment on the page, and everything that can be done to it. The views only read and call this. */

import type { Dialog } from "../controls/modal.js";
import { Client } from "../engine/client.js";
import { describe, failure, toFailure } from "../engine/failure.js";
import { wholeEngine } from "../engine/module.js";
import { fetchBenchmark } from "../library/download.js";
import type { Notice } from "../state/session.js";
import { Undo } from "../state/undo.js";
import type { Experiment, Paper, ProblemSpec, Report, RunRecord } from "../wasm/branchline.js";
import type { ExperimentsHost } from "./host.js";
import { Scheduler } from "./scheduler.js";
import { Storage } from "./storage.js";
import { comparison } from "./templates.js";

const REPORT_MILLISECONDS = 400;
const DOWNLOADS_AT_ONCE = 6;

/** What the storage knows of the page. `shown` has results on screen, and `running` goes on after a reload. */
interface Desk {
  experiment: Experiment;
  phase: "new" | "shown" | "running";
}

export class Workbench {
  readonly planner = new Client();
  readonly changed: () => void;
  readonly host: () => ExperimentsHost;
  readonly undo = new Undo<Experiment>();
  problems: ProblemSpec[] = [];
  papers: Paper[] = [];
  experiment?: Experiment;
  report?: Report | undefined;
  scheduler?: Scheduler | undefined;
  /** What it is doing before the first run. */
  preparing?: string | undefined;
  notices: Notice[] = [];
  dialog?: Dialog | undefined;
  axis: "byEvaluations" | "bySeconds" = "byEvaluations";

  /** JSON text by key. Every finished run is here, whether or not the storage takes it. */
  readonly #records = new Map<string, string>();
  readonly #storage = new Storage((isFull) => this.#storageFailed(isFull));
  #hasWarned = false;
  #doneAtStart = 0;
  /** Rises with each edit, Run and Cancel, which outdate any work in hand. */
  #turn = 0;

  constructor(changed: () => void, host: () => ExperimentsHost) {
    [this.changed, this.host] = [changed, host];
  }

  get problem(): ProblemSpec | undefined {
    return this.problems.find(({ id }) => id === this.experiment?.problem);
  }

  /** Every finished run, as the command line's file of results has them. */
  get results(): string {
    return [...this.#records.values()].map((record) => `${record}\n`).join("");
  }

  get secondsLeft(): number | undefined {
    const { scheduler, report } = this;
    if (!scheduler || !report || report.done <= this.#doneAtStart) return undefined;
    return (scheduler.seconds * (report.total - report.done)) / (report.done - this.#doneAtStart);
  }

  /** Does some work, and shows a failure as a notice. */
  async attempt(title: string, work: () => Promise<unknown>): Promise<void> {
    await work().catch((error: unknown) => this.notify({ tone: "error", title, text: describe(toFailure(error)) }));
    this.changed();
  }

  notify(notice: Notice): void {
    this.notices = [...this.notices.filter(({ title }) => title !== notice.title), notice];
    this.changed();
  }

  show(dialog: Dialog | undefined): void {
    this.dialog = dialog;
    this.changed();
  }

  /** Opens a link or, without one, what was last worked on. */
  open(link: string): Promise<void> {
    return this.attempt("The experiment could not be opened", async () => {
      const desk = this.experiment ? undefined : await this.#wake();
      const linked = link ? await this.planner.call("readExperiment", link) : undefined;
      if (linked && !(await this.#isOnScreen(linked))) this.replace(linked);
      else if (desk && desk.phase !== "new") void this.run(desk.phase === "running");
    });
  }

  async #isOnScreen(other: Experiment): Promise<boolean> {
    const own = await this.planner.call("readExperiment", JSON.stringify(this.experiment));
    return JSON.stringify(own) === JSON.stringify(other);
  }

  async #wake(): Promise<Desk | undefined> {
    await wholeEngine();
    [{ problems: this.problems }, this.papers] = [
      await this.planner.call("catalogue"),
      await this.planner.call("papers"),
    ];
    for (const record of await this.#storage.all("records")) this.#hold(String(record));
    const desk = (await this.#storage.get("desk", "current")) as Desk | undefined;
    const problem = this.problems.find(({ id }) => id === this.host().problem) ?? this.problems[0];
    this.experiment = desk?.experiment ?? (problem && comparison(problem));
    this.#announce();
    return desk;
  }

  edit(change: Partial<Experiment>): void {
    if (this.experiment) this.replace({ ...this.experiment, ...change });
  }

  /** The records stay, so the runs that the new experiment shares with the old are done already. */
  replace(experiment: Experiment): void {
    if (this.experiment) this.undo.record(this.experiment);
    this.#adopt(experiment);
  }

  back(): void {
    const earlier = this.experiment && this.undo.back(this.experiment);
    if (earlier) this.#adopt(earlier);
  }

  #adopt(experiment: Experiment): void {
    [this.experiment, this.report] = [experiment, undefined];
    this.notices = this.notices.filter(({ tone }) => tone === "warning");
    this.cancel();
    this.#announce();
  }

  #announce(): void {
    const { experiment } = this;
    const tell = (fragment: string) => experiment === this.experiment && this.host().linked(fragment);
    if (experiment) this.planner.call("experimentFragment", experiment).then(tell, () => tell(""));
  }

  #keepDesk(): void {
    const phase = this.scheduler && !this.scheduler.isPaused ? "running" : this.report ? "shown" : "new";
    if (this.experiment) this.#storage.put("desk", "current", { experiment: this.experiment, phase } satisfies Desk);
    this.changed();
  }

  cancel(): void {
    this.#turn++;
    this.scheduler?.cancel();
    this.scheduler = this.preparing = undefined;
    this.#keepDesk();
  }

  pause(isPaused: boolean): void {
    this.scheduler?.pause(isPaused);
    this.#keepDesk();
  }

  /** Without `works`, it only shows the results that there are. */
  run(works = true): Promise<void> {
    const [turn, { experiment }] = [++this.#turn, this];
    const isCurrent = () => turn === this.#turn;
    this.notices = this.notices.filter(({ tone }) => tone === "warning");
    return this.attempt("The experiment could not be run", async () => {
      try {
        if (experiment && (await this.#prepare(experiment, isCurrent)) && works) await this.#work(isCurrent);
      } finally {
        if (isCurrent()) this.cancel();
      }
    });
  }

  async #prepare(experiment: Experiment, isCurrent: () => boolean): Promise<boolean> {
    this.preparing = "Preparing…";
    this.changed();
    const paths = await this.planner.call("experimentFiles", experiment);
    const waiting = paths.entries();
    const fetchRest = async () => {
      for (const [index, path] of waiting) {
        if (!isCurrent()) return;
        this.preparing = `Fetching file ${index + 1} of ${paths.length}…`;
        this.changed();
        // The study knows of a file that is missing, and fails only its runs.
        await this.#fetch(path).catch(() => {});
      }
    };
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, fetchRest));
    if (!isCurrent()) return false;
    await Promise.all([
      this.planner.call("plan", experiment),
      this.planner.call("addRecords", [...this.#records.values()]),
    ]);
    await this.#refresh(isCurrent);
    return isCurrent();
  }

  async #fetch(path: string): Promise<void> {
    const held = await this.#storage.get("files", path);
    if (held instanceof Uint8Array && (await this.planner.call("receiveBenchmark", path, held).catch(() => false)))
      return;
    const waiting = (text: string) => {
      this.preparing &&= text;
      this.changed();
    };
    this.#storage.put("files", path, await fetchBenchmark(this.planner, path, this.host().mirror, waiting));
  }

  async #work(isCurrent: () => boolean): Promise<void> {
    const scheduler = new Scheduler(this.planner, (record) => this.#keep(record));
    [this.scheduler, this.preparing, this.#doneAtStart] = [scheduler, undefined, this.report?.done ?? 0];
    this.#keepDesk();
    const work = scheduler.run();
    for (let isOver = false, took = 0; !isOver && isCurrent(); ) {
      // A large report takes a while, and must not keep the planner from handing out tasks.
      const rest = new Promise<boolean>((wake) => setTimeout(wake, Math.max(REPORT_MILLISECONDS, 10 * took), false));
      isOver = await Promise.race([work.then(() => true), rest]);
      const began = performance.now();
      await this.#refresh(isCurrent);
      took = performance.now() - began;
    }
  }

  async #refresh(isCurrent: () => boolean): Promise<void> {
    const report = await this.planner.call("report");
    if (isCurrent()) this.report = report;
    this.changed();
  }

  /** Returns the key, if the run has a result. A failed run is tried again next time. */
  #hold(record: string): string | undefined {
    const { key, cost }: RunRecord = JSON.parse(record);
    if (typeof key !== "string" || typeof cost !== "number") return undefined;
    this.#records.set(key, record);
    return key;
  }

  #keep(record: string): void {
    const key = this.#hold(record);
    if (key) this.#storage.put("records", key, record);
  }

  /** Takes a file of results, from this page or from the command line. */
  async addResults(text: string): Promise<void> {
    const records = await this.planner.call("readRecords", text);
    if (records.length === 0) throw failure("The file holds no results.", "Open one that Branchline has written.");
    for (const record of records) this.#keep(record);
    this.cancel();
    await this.run(false);
  }

  async forget(): Promise<void> {
    this.report = undefined;
    this.cancel();
    this.#records.clear();
    this.#hasWarned = false;
    await Promise.all([this.#storage.clear("records"), this.#storage.clear("files")]);
  }

  #storageFailed(isFull: boolean): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    this.notify({
      tone: "warning",
      title: isFull ? "The browser's storage is full" : "This page may not use the browser's storage",
      text: "The runs go on, and their results stay in this tab, but a reload would lose the latest. Save them with Export, Results file, and open that file later to go on.",
    });
  }
}
