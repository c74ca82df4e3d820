/** `<branchline-playground>`: the page and the embed. */

import { html, LitElement, nothing, type PropertyValues } from "lit";
import { dialogFrame } from "../dialogs/frame.js";
import { describe } from "../engine/failure.js";
import type { View } from "../engine/host.js";
import { explain } from "../explain/index.js";
import { Session } from "../state/session.js";
import { styles } from "../styles/index.js";
import { App } from "../ui/app.js";
import { define } from "../ui/canvas-element.js";
import { inspector } from "../ui/inspector.js";
import { pressKey } from "../ui/keys.js";
import { settings } from "../ui/settings.js";
import { stage } from "../ui/stage.js";
import { toolbar } from "../ui/toolbar.js";
import { transport } from "../ui/transport.js";
import { numberIn, openSource, SOURCE_ATTRIBUTES } from "./source.js";

export class Playground extends LitElement {
  static override styles = styles;
  static override properties = {
    ...Object.fromEntries([...SOURCE_ATTRIBUTES, "solver", "seed", "controls"].map((name) => [name, {}])),
    autoplay: { type: Boolean },
    page: { type: Boolean },
  };
  declare link?: string;
  declare src?: string;
  declare example?: string;
  declare problem?: string;
  declare pick?: string;
  declare capacity?: string;
  declare diameter?: string;
  declare rounding?: string;
  declare solver?: string;
  declare seed?: string;
  /** `picture`, `player` or `all`. */
  declare controls?: string;
  declare autoplay?: boolean;
  /** Makes it the whole page, with the address, the wheel and the keys to itself. */
  declare page?: boolean;

  readonly #session = new Session({
    changed: () => this.requestUpdate(),
    shown: (view, previous) => this.#announce(view, previous),
    failed: (failure) => this.#fire("error", { ...failure, message: describe(failure) }),
  });
  readonly #app = new App(this.#session);
  #listening?: AbortController;
  #isDropping = false;
  #isReady = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const scope: GlobalEventHandlers = this.page ? window : this;
    scope.addEventListener("keydown", (event) => pressKey(this.#app, event), { signal });
    for (const type of ["dragover", "dragleave", "drop"] as const)
      scope.addEventListener(type, (event) => this.#drag(event), { signal });
    if (this.page) addEventListener("hashchange", () => void this.#open(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    this.#app.survey.client.close();
    this.#session.player.playing = false;
    void this.#session.player.settled().then(() => this.isConnected || this.#session.client.close());
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#app.ownsPage = Boolean(this.page);
    if (!this.hasUpdated || [...SOURCE_ATTRIBUTES, "solver", "seed"].some((name) => changed.has(name)))
      void this.#open();
  }

  async #open(): Promise<void> {
    const session = this.#session;
    this.#isReady = false;
    const opened = await openSource(session, this.page && location.hash.length > 1 ? { link: location.hash } : this);
    if (!opened && !session.study && this.page) {
      const { notices } = session;
      if (await session.openExample()) session.notices = notices;
    }
    if (!opened) return;
    await session.attempt("The run could not be set up", async () => {
      if (this.solver) session.chooseSolver(this.solver);
      if (this.seed) session.configure({ seed: numberIn("seed", this.seed) }, session.player.heading);
      if (this.autoplay) session.player.play();
    });
  }

  #announce({ frame, arrived }: View, previous?: View): void {
    const { step, fact, cost, evaluations, outcome } = frame;
    const isFirst = !this.#isReady;
    this.#isReady = true;
    if (isFirst) this.#fire("ready", this.#session.study?.loaded.info);
    if (this.#session.player.detour) return;
    if (arrived && fact) this.#fire("step", { index: step, ...fact, cost, evaluations });
    if (outcome && (isFirst || JSON.stringify(outcome) !== JSON.stringify(previous?.frame.outcome)))
      this.#fire("finish", outcome);
  }

  /** An `error` that bubbled would reach the host's `window.onerror`. */
  #fire(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: type !== "error" }));
  }

  #drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files") || this.#level() !== "all") return;
    event.preventDefault();
    this.#isDropping = event.type === "dragover";
    const [file] = event.type === "drop" ? event.dataTransfer.files : [];
    if (file) void this.#session.openFile(file);
    this.requestUpdate();
  }

  #level(): string {
    return this.controls === "none"
      ? "picture"
      : (["picture", "player"].find((level) => level === this.controls) ?? "all");
  }

  protected override render() {
    const [app, level] = [this.#app, this.#level()];
    const { study, problem, player } = this.#session;
    const explanation =
      study && problem && player.view && explain(player.view.frame, study.loaded.document, problem.words);
    return html`<div class="app ${level}" tabindex="-1">
      ${level === "all" ? toolbar(app) : nothing} ${stage(app, explanation)}
      ${level === "picture" ? nothing : [transport(app), inspector(app, explanation)]} ${level === "all" ? settings(app) : nothing}
      ${this.#isDropping ? html`<div class="drop">Drop the file to open it</div>` : nothing} ${dialogFrame(app)}
    </div>`;
  }
}

define("branchline-playground", Playground);
