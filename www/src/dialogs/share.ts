/** The link, its QR code, and the ways to embed the run, with a preview. */

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { encode } from "uqr";
import type { App } from "../app/app.js";
import { shownViews } from "../app/shown.js";
import { download, fileName } from "../controls/download.js";
import { type Choice, numberField, selectField, switchField } from "../controls/fields.js";
import { paletteOf } from "../controls/palette.js";
import { type Embedding, frameHeight, iframeSnippet, scriptSnippet, singleFile } from "../exports/embedding.js";
import { toSvg } from "../exports/pictures.js";
import { number } from "../text/format.js";

/** Some mail programs and course platforms cut longer addresses. */
const SAFE_LINK = 8_000;
/** A denser code cannot be read from a seat. */
const QR_LINK = 1_500;
/** A column of text on a common phone. */
const PHONE_WIDTH = 340;
const CONTROLS: Choice[] = [
  ["picture", "picture only"],
  ["player", "player"],
  ["all", "everything"],
];

function qrCode(link: string) {
  const { size, data } = encode(link, { ecc: "L", border: 4 });
  const dark = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return html`<svg class="qr" role="img" aria-label="QR code of the link" viewBox="0 0 ${size} ${size}"><path d=${dark} /></svg>`;
}

class Sharing {
  readonly #app: App;
  readonly #fragment: string;
  readonly #page: string;
  readonly #embedding: Embedding = { controls: "player", locked: false, autoplay: false, loop: "" };
  #isEmbedding = false;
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
    const copy = async (event: Event) => {
      const input = (event.currentTarget as Element).parentElement?.querySelector("input");
      input?.select();
      try {
        await navigator.clipboard.writeText(text);
        this.#say("Copied.");
      } catch {
        input?.focus();
        this.#say("It is selected: copy it with Ctrl+C.");
      }
    };
    return html`<div class="row">
      <input class="grow" readonly aria-label=${name} .value=${text} />
      <button class=${isFirst ? "primary" : ""} ?autofocus=${isFirst} @click=${copy}>${isFirst ? "Copy" : `Copy ${name.toLowerCase()}`}</button>
    </div>`;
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

  body() {
    const tab = (isEmbedding: boolean, name: string) => {
      const turn = () => {
        this.#isEmbedding = isEmbedding;
        this.#say("");
      };
      return html`<button aria-pressed=${isEmbedding === this.#isEmbedding} @click=${turn}>${name}</button>`;
    };
    const length = this.#page.length + this.#fragment.length;
    return html`<div class="tabs" role="group" aria-label="Share as">${tab(false, "A link")}${tab(true, "Embed")}</div>
      ${length > SAFE_LINK ? html`<p class="check bad">The link has ${number(length)} characters, and mail or a course platform may cut it. Send the HTML file instead.</p>` : nothing}
      ${this.#isEmbedding ? this.#embed() : this.#link()}
      <p class="quiet" role="status">${this.#status}</p>
      ${this.#isEmbedding ? this.#preview() : nothing}`;
  }

  #link() {
    const link = `${this.#page}#${this.#fragment}`;
    return html`<p>It holds the instance, the solver, its settings and the step. Nothing is uploaded.</p>
      ${this.#copyable("Link", link, true)}
      ${link.length <= QR_LINK ? qrCode(link) : html`<p class="quiet">It is too long for a QR code.</p>`}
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
