/** `<branchline-playground>`: the page and the embed. */

import { html, LitElement, nothing, type PropertyValues } from "lit";
import type { PlaygroundApi, PlaygroundAttributes } from "../api/element.js";
import { App } from "../app/app.js";
import { define } from "../controls/canvas-element.js";
import { describe } from "../engine/failure.js";
import type { Snapshot } from "../engine/host.js";
import type { ExperimentsHost } from "../experiments/host.js";
import { fetchFamilies } from "../families/index.js";
import { fetchModes, followLink, openFiles } from "../modes/index.js";
import { isTaken, pressKey } from "../screen/keys.js";
import { layout, levelOf } from "../screen/layout.js";
import { FullScreen, pressWhilePresenting } from "../screen/presenting.js";
import { END } from "../state/player.js";
import { Session } from "../state/session.js";
import { styles } from "../styles/index.js";
import type { Outcome, ReadOptions } from "../wasm/branchline.js";
import { Address, EXPERIMENTS, isExperiments } from "./address.js";
import { passKeysToParent, shareKeysWithHost } from "./host-keys.js";
import { isFramed, reportHeight, takeQuery, tellParent } from "./site.js";
import { openSource, SOURCE_ATTRIBUTES } from "./source.js";

/** Lit makes a property for each attribute. */
const WithAttributes = LitElement as (new () => LitElement & PlaygroundAttributes) &
  Omit<typeof LitElement, "prototype">;

export class Playground extends WithAttributes implements PlaygroundApi {
  static override styles = styles;
  static override properties = {
    ...Object.fromEntries([...SOURCE_ATTRIBUTES, "controls", "loop", "mirror"].map((name) => [name, {}])),
    ...Object.fromEntries(["autoplay", "locked", "page"].map((name) => [name, { type: Boolean }])),
  };

  readonly #session: Session = new Session({
    prepare: fetchFamilies,
    changed: () => this.requestUpdate(),
    shown: (snapshot, previous) => this.#announce(snapshot, previous),
    failed: (failure) => this.#fire("error", { ...failure, message: describe(failure) }),
    linked: (activity) => followLink(this.#app, activity),
    exercise: (source) => this.#app.openExercise(source),
  });
  readonly #app: App = new App(this.#session, fetchModes);
  readonly #address = new Address(this.#app);
  readonly #fullScreen = new FullScreen(this, this.#app);
  /** An embed far down its page costs nothing until it is near the screen. */
  readonly #watcher = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.#wake(),
    { rootMargin: "100px" },
  );
  #listening?: AbortController;
  #opening?: Promise<void>;
  #isDropping = false;
  #isReady = false;

  get step(): number {
    return this.#session.player.runStep;
  }

  get inside(): number[] {
    return [...this.#session.player.runInside];
  }

  get result(): Outcome | null {
    return this.#session.player.runSnapshot?.frame.outcome ?? null;
  }

  play(): void {
    void this.#wake().then(() => this.#app.exercise ?? this.#session.player.play());
  }

  pause(): void {
    void this.#wake().then(() => this.#app.exercise ?? this.#session.player.pause());
  }

  async seek(step: number, inside: readonly number[] = []): Promise<void> {
    await this.#wake();
    if (this.#app.exercise) return;
    this.#session.player.goTo([step, ...inside].map((number) => Math.min(Math.floor(number) || 0, END)));
    await this.#session.player.shown();
  }

  async load(content: string | Uint8Array, flags: ReadOptions = {}): Promise<boolean> {
    const session = this.#session;
    await this.#wake();
    this.#isReady = false;
    const isRead = await session.attempt("The instance could not be opened", () =>
      session.read("Untitled", content, { flags }),
    );
    if (session.prompt?.failure) session.announce(session.prompt.failure);
    await session.player.settled();
    return isRead && !session.prompt;
  }

  async getLink(): Promise<string> {
    await this.#wake();
    return `#${await this.#app.fragment()}`;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const app = this.#app;
    app.set({ isSite: Boolean(this.page), ownsTab: Boolean(this.page) && !isFramed() });
    app.exercises = {
      fetch: () => import("../exercises/index.js"),
      host: () => ({
        student: this.student,
        progress: this.progress,
        report: (result) => this.#fire("result", result),
      }),
    };
    const press = (event: KeyboardEvent) => (app.exercise ? app.exercise.press?.(event) : pressKey(app, event));
    const scope: GlobalEventHandlers = this.page ? window : this;
    scope.addEventListener("keydown", (event) => app.experiments?.isShown || press(event), { signal });
    scope.addEventListener("keydown", (event) => pressWhilePresenting(app, event), { signal, capture: true });
    scope.addEventListener(
      "paste",
      (event) => app.experiments?.isShown || app.exercise || isTaken(event) || app.paste(event),
      {
        signal,
      },
    );
    for (const type of ["dragover", "dragleave", "drop"] as const)
      scope.addEventListener(type, (event) => this.#drag(event), { signal });
    if (this.page) {
      takeQuery(this);
      reportHeight(this, signal);
      addEventListener("popstate", () => this.#reopen(), { signal });
      this.#address.watchInput(signal);
      passKeysToParent(signal);
    } else {
      shareKeysWithHost(this, signal);
    }
    this.#watcher.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    this.#watcher.disconnect();
    // An element that is only being moved is back before this.
    void Promise.resolve(this.#opening).then(() => this.isConnected || this.#app.rest());
  }

  protected override willUpdate(changed: PropertyValues): void {
    const [first, last] = (this.loop || `0-${END}`).split("-").map(Number);
    this.#app.leaveModeIfNotOffered();
    if (this.#session.study) {
      this.#app.exercise?.rest();
      this.#app.exercise = undefined;
    }
    this.#app.mirror.preset = this.mirror ?? "";
    this.#app.isLocked = Boolean(this.locked) || levelOf(this.controls) !== "all";
    this.#session.player.loop = typeof this.loop === "string" ? [first || 0, last || END] : undefined;
    if (this.hasUpdated && this.#opening && SOURCE_ATTRIBUTES.some((name) => changed.has(name))) this.#reopen();
    else if (this.page) void this.#wake();
  }

  protected override updated(): void {
    if (this.#app.ownsTab) void this.#address.update();
    this.#fullScreen.update();
  }

  #wake(): Promise<void> {
    this.#opening ??= this.#open();
    return this.#opening;
  }

  #reopen(): void {
    this.#opening = Promise.resolve(this.#opening).then(() => this.#open());
  }

  async #open(): Promise<void> {
    const session = this.#session;
    const entry = this.page ? this.#address.read() : {};
    const { link } = entry;
    const wanted = link ?? this.link ?? "";
    if (isExperiments(wanted)) {
      await this.#app.showExperiments(wanted === EXPERIMENTS ? "" : wanted);
      if (!session.study) await openSource(this.#app, {});
      return this.#address.resume();
    }
    this.#app.hideExperiments();
    this.#isReady = false;
    const opened = await openSource(this.#app, link ? { link } : this);
    if (!opened && !session.study && this.page) {
      const { notices } = session;
      if (await session.openExample()) session.notices = notices;
    }
    await session.player.settledOrPlaying();
    if (opened) await this.#address.restore(entry);
    this.#address.resume();
    if (opened && session.study && this.autoplay && !matchMedia("(prefers-reduced-motion: reduce)").matches)
      session.player.play();
  }

  #announce({ frame, arrived }: Snapshot, previous?: Snapshot): void {
    const { step, cost, evaluations, outcome, inside, opens } = frame;
    const fact = frame.fact && { ...frame.fact, ...(opens && { opens }) };
    const isFirst = !this.#isReady;
    this.#isReady = true;
    if (isFirst) this.#fire("ready", this.#session.study?.loaded.info);
    if (this.#session.player.detour) return;
    if (inside) this.#fire("inside", { ...fact, step, path: inside.path });
    else if (arrived && fact) this.#fire("step", { index: step, ...fact, cost, evaluations });
    if (outcome && (isFirst || JSON.stringify(outcome) !== JSON.stringify(previous?.frame.outcome)))
      this.#fire("finish", outcome);
  }

  /** An `error` that bubbled would reach the host's `window.onerror`. */
  #fire(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: type !== "error" }));
    if (this.page && type !== "step" && type !== "inside") tellParent(type, { detail });
  }

  #drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files") || this.#app.isLocked || this.#app.experiments?.isShown) return;
    event.preventDefault();
    const [{ exercise }, files] = [this.#app, [...event.dataTransfer.files]];
    this.#isDropping = event.type === "dragover" && !exercise;
    if (event.type === "drop") void (exercise ? exercise.drop?.(files) : openFiles(this.#app, files));
    this.requestUpdate();
  }

  protected override render() {
    const app = this.#app;
    const { experiments } = app;
    const host: ExperimentsHost = {
      mirror: app.mirror,
      problem: this.#session.problem?.id,
      leave: () => app.hideExperiments(),
      replay: async (link) => {
        await this.#session.openLink(link);
        app.hideExperiments();
      },
      linked: (link) => app.ownsTab && this.#address.showExperiment(link),
      page: app.page,
    };
    return html`${experiments?.isShown ? nothing : (app.exercise?.render() ?? layout(app, levelOf(this.controls), this.#isDropping))}
      ${experiments ? html`<branchline-experiments ?hidden=${!experiments.isShown} .link=${experiments.link} .host=${host}></branchline-experiments>` : nothing}`;
  }
}

define("branchline-playground", Playground);

/** For the loader that `scripts/bundle.js` puts around the script. */
export { fetchChunk } from "../engine/module.js";
