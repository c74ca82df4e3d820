/** `<branchline-code>`: a plain text field at once, and the editor in its place when that script has come. */

import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import { live } from "lit/directives/live.js";
import { fromNeighbour } from "../../engine/module.js";
import { define } from "../canvas-element.js";
import { inputOf } from "../fields.js";
import type { Editor, LineMark } from "./editor.js";

class CodeElement extends LitElement {
  static override styles = css`
    :host { display: block; height: 320px; min-width: 0; overflow: hidden; border: 1px solid var(--line); border-radius: 8px; background: var(--paper); font: 12.5px / 1.55 var(--mono); }
    :host(:focus-within) { outline: 2px solid var(--accent); outline-offset: -1px; }
    :host > div { height: 100%; }
    textarea { box-sizing: border-box; width: 100%; height: 100%; padding: 4px 8px 4px 32px; border: 0; outline: 0; background: none; color: inherit; font: inherit; white-space: pre; resize: none; }
  `;
  static override properties = {
    code: {},
    mark: { hasChanged: (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b) },
  };
  declare code: string;
  declare mark: LineMark | undefined;
  declare typed: (code: string) => void;
  declare run: (() => void) | undefined;
  readonly #holder = document.createElement("div");
  #editor?: Editor;

  constructor() {
    super();
    // The playground's shortcuts, and its reading of pasted tables, must not act on what is typed here.
    for (const type of ["keydown", "keypress", "keyup", "paste"])
      this.addEventListener(type, (event) => event.stopPropagation());
  }

  protected override async firstUpdated(): Promise<void> {
    // Without the script, the plain field still serves.
    const create = await fromNeighbour("branchline-editor.js", () => globalThis.branchlineEditor).catch(() => {});
    if (!create) return;
    this.#editor = create(this.#holder, {
      code: this.code,
      typed: (code) => this.#type(code),
      run: () => this.run?.(),
    });
    this.#editor.mark(this.mark);
    this.requestUpdate();
  }

  #type(code: string): void {
    this.code = code;
    this.typed(code);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("code")) this.#editor?.setCode(this.code);
    if (changed.has("mark") || changed.has("code")) this.#editor?.mark(this.mark);
  }

  protected override render() {
    const plain = html`<textarea aria-label="Code" spellcheck="false" autocapitalize="off" .value=${live(this.code)} @input=${(event: Event) => this.#type(inputOf(event).value)}></textarea>`;
    return html`${this.#editor ? nothing : plain}${this.#holder}`;
  }
}

define("branchline-code", CodeElement);

export function codeField(code: string, typed: (code: string) => void, run?: () => void, mark?: LineMark) {
  return html`<branchline-code .code=${live(code)} .typed=${typed} .run=${run} .mark=${mark}></branchline-code>`;
}
