/** The link, its QR code, the ways to embed the run, with a preview, and the way to an exercise. */

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { App } from "../app/app.js";
import { shownViews } from "../app/shown.js";
import { copyable } from "../controls/copyable.js";
import { download, fileName } from "../controls/download.js";
import { type Choice, numberField, selectField, switchField } from "../controls/fields.js";
import { paletteOf } from "../controls/palette.js";
import { type Embedding, frameHeight, iframeSnippet, scriptSnippet, singleFile } from "../exports/embedding.js";
import { toSvg } from "../exports/pictures.js";
import { lengthWarning, qrCode } from "./link-parts.js";

/** A column of text on a common phone. */
const PHONE_WIDTH = 340;
const CONTROLS: Choice[] = [
  ["picture", "picture only"],
  ["player", "player"],
  ["all", "everything"],
];

const TABS = ["A link", "Embed", "Exercise"] as const;
type Tab = (typeof TABS)[number];

class Sharing {
  readonly #app: App;
  readonly #fragment: string;
  readonly #page: string;
  readonly #embedding: Embedding = { controls: "player", locked: false, autoplay: false, loop: "" };
  #tab: Tab = "A link";
  #maker?: (() => unknown) | undefined;
  #isNarrow = false;
  #status = "";

  constructor(app: App, fragment: string) {
    [this.#app, this.#fragment] = [app, fragment];
    this.#page = app.page;
  }

  #say(status: string): void {
    this.#status = status;
    this.#app.session.changed();
  }

  #copyable(name: string, text: string, isFirst = false) {
    return copyable(name, text, (status) => this.#say(status), isFirst);
  }

  #downloadButton(embedding: Embedding) {
    const { session } = this.#app;
    const name = session.study?.loaded.info.name ?? "";
    const save = async ({ currentTarget }: Event) => {
      const palette = paletteOf((currentTarget as HTMLElement).closest("dialog") ?? document.body);
      const figure = {
        title: name,
        page: this.#page,
        fragment: this.#fragment,
        svg: toSvg(shownViews(this.#app), palette, name),
      };
      const isSaved = await session.attempt("Nothing was saved", async () =>
        download(`${fileName(name)}.html`, await singleFile(figure, embedding)),
      );
      this.#say(isSaved ? "Saved. The file works without a network." : (session.notices.pop()?.text ?? ""));
    };
    return html`<button @click=${save}>Download as one HTML file</button>`;
  }

  async #turnTo(tab: Tab): Promise<void> {
    const { session, exercises } = this.#app;
    const fetchMaker = async () => {
      this.#maker ??= (await exercises?.fetch())?.exerciseMaker(this.#app);
    };
    if (tab === "Exercise" && !(await session.attempt("No exercise can be made", fetchMaker)))
      return this.#say(session.notices.pop()?.text ?? "");
    this.#tab = tab;
    this.#say("");
  }

  body() {
    const tab = (name: Tab) =>
      html`<button aria-pressed=${name === this.#tab} @click=${() => this.#turnTo(name)}>${name}</button>`;
    return html`<div class="tabs" role="group" aria-label="Share as">${TABS.map(tab)}</div>
      ${this.#tab === "Exercise" ? this.#maker?.() : this.#run()}`;
  }

  #run() {
    const isEmbedding = this.#tab === "Embed";
    return html`${lengthWarning(`${this.#page}#${this.#fragment}`)}
      ${isEmbedding ? this.#embed() : this.#link()}
      <p class="quiet" role="status">${this.#status}</p>
      ${isEmbedding ? this.#preview() : nothing}`;
  }

  #link() {
    const link = `${this.#page}#${this.#fragment}`;
    return html`<p>It holds the instance, the solver, its settings and the step. Nothing is uploaded.</p>
      ${this.#copyable("Link", link, true)}
      ${qrCode(link)}
      <div class="chips">${this.#downloadButton({ controls: "all", locked: false, autoplay: false, loop: "" })}</div>`;
  }

  #embed() {
    const embedding = this.#embedding;
    const set = (change: Partial<Embedding>) => {
      Object.assign(embedding, change);
      this.#say("");
    };
    const { controls, locked, autoplay, loop } = embedding;
    const frame = this.#app.session.player.snapshot?.frame;
    const whole = frame?.inside ? [1, frame.inside.length] : [0, frame?.frontier];
    const [first = 0, last = 1] = loop ? loop.split("-").map(Number) : whole;
    const bound = (name: string, value: number, range: (value: number) => string) =>
      numberField({ label: name, value, min: 0, step: 1, set: (value) => set({ loop: range(value) }) });
    return html`<div class="chips fields">
        ${selectField("Show", CONTROLS, controls, (controls) => set({ controls }))}
        ${switchField("Lock the instance", locked, (locked) => set({ locked }))}
        ${switchField("Autoplay", autoplay, (autoplay) => set({ autoplay }))}
        ${switchField("Loop", loop !== "", (loops) => set({ loop: loops ? `${first}-${last}` : "", autoplay: autoplay || loops }))}
        ${loop ? [bound("From step", first, (from) => `${from}-${Math.max(from + 1, last)}`), bound("To step", last, (to) => `${Math.min(first, Math.max(0, to - 1))}-${to}`)] : nothing}
      </div>
      ${this.#copyable("Iframe", iframeSnippet(this.#page, this.#fragment, embedding))}
      ${this.#copyable("Script", scriptSnippet(this.#fragment, embedding))}
      <div class="chips">${this.#downloadButton(embedding)}</div>`;
  }

  /** In a box of the size that the frame will have. */
  #preview() {
    const embedding = this.#embedding;
    const { controls, locked, autoplay, loop } = embedding;
    const width = (isNarrow: boolean, name: string) => {
      const turn = () => {
        this.#isNarrow = isNarrow;
        this.#say("");
      };
      return html`<button aria-pressed=${isNarrow === this.#isNarrow} @click=${turn}>${name}</button>`;
    };
    const box = `height:${frameHeight(this.#fragment, embedding)}px;margin:auto;max-width:${this.#isNarrow ? `${PHONE_WIDTH}px` : "none"}`;
    const preview = html`<branchline-playground link=${`#${this.#fragment}`} controls=${controls} ?locked=${locked} ?autoplay=${autoplay} loop=${loop || nothing}></branchline-playground>`;
    return html`<div class="tabs" role="group" aria-label="Preview in">${width(false, "A wide page")}${width(true, "A phone")}</div>
      <div class="preview" role="group" aria-label="Preview" .style=${box}>${keyed(JSON.stringify(embedding), preview)}</div>`;
  }
}

export async function showSharing(app: App): Promise<void> {
  await app.session.player.settled();
  const sharing = new Sharing(app, await app.fragment());
  app.set({ dialog: { title: "Share this run", isWide: true, body: () => sharing.body() } });
}
