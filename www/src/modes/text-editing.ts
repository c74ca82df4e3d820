/** Edit, for a problem without a map: the instance as its plain text, and the fields of what is clicked in the picture. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { App } from "../app/app.js";
import { inputOf } from "../controls/fields.js";
import { describe, toFailure } from "../engine/failure.js";
import { pictureOf } from "../explain/picture.js";
import { Lookup } from "../state/lookup.js";
import type { Tool } from "../views/map/tool.js";
import type { InstanceDocument } from "../wasm/branchline.js";

/** It outlives the mode, so that a look at Watch loses nothing that was typed. */
class Typed {
  draft?: { text: string; problem: string; fault?: string } | undefined;
}

export class TextEditing {
  readonly #app: App;
  readonly #lookup: Lookup<string>;
  #selected?: number | undefined;

  constructor(app: App) {
    this.#app = app;
    this.#lookup = new Lookup(app.session);
  }

  get tool(): Tool {
    return {
      help: "The text beside the picture holds the whole instance.",
      selected: this.#selected,
      tap: (target) => {
        this.#selected = target && "node" in target ? target.node : undefined;
        this.#app.session.changed();
      },
    };
  }

  #setDraft(draft: Typed["draft"]): void {
    this.#app.stateOf(Typed).draft = draft;
    this.#app.session.changed();
  }

  async #apply(text: string, { problem, name }: InstanceDocument): Promise<void> {
    const { session } = this.#app;
    try {
      const { document } = await session.client.call("read", text, { problem, name });
      const cleared = (old: InstanceDocument) => Object.fromEntries(Object.keys(old).map((key) => [key, undefined]));
      if (await session.edit((old) => ({ ...cleared(old), ...document }))) this.#setDraft(undefined);
    } catch (error) {
      this.#setDraft({ text, problem, fault: describe(toFailure(error)) });
    }
  }

  inspector() {
    const { session } = this.#app;
    const [loaded, picture] = [session.study?.loaded, pictureOf(session.problem)];
    if (!loaded || !picture) return nothing;
    const { document, info } = loaded;
    const typed = this.#app.stateOf(Typed).draft;
    const draft = typed?.problem === document.problem ? typed : undefined;
    const written = this.#lookup.latest([document], () => session.client.call("instanceFile", document, "table"));
    const node = this.#selected !== undefined && this.#selected < info.nodes ? this.#selected : undefined;
    const type = (event: Event) => this.#setDraft({ text: inputOf(event).value, problem: document.problem });
    return html`<section>
        <h2>Edit</h2>
        <p>${picture.fields ? `Click any ${session.problem?.words.node} in the picture to change it, or type or paste your own instance below.` : "Change the instance below, or paste your own."}</p>
        <div class="chips">
          <button aria-disabled=${session.undo.past.length === 0} @click=${() => session.travel(false)}>Undo</button>
          <button aria-disabled=${session.undo.future.length === 0} @click=${() => session.travel(true)}>Redo</button>
        </div>
      </section>
      ${node !== undefined && picture.fields ? html`<section class="roomy">${picture.fields(session, document, node)}</section>` : nothing}
      <section>
        <h2>As text</h2>
        <p class="quiet">${picture.textHelp}</p>
        <textarea aria-label="The instance as text" rows="12" wrap="off" spellcheck="false" autocapitalize="off"
          .style=${"width:100%;padding:8px;font:12px/1.5 ui-monospace,monospace;resize:vertical"}
          ?disabled=${!draft && written === undefined} .value=${live(draft?.text ?? written ?? "")} @input=${type}></textarea>
        ${draft?.fault ? html`<p class="check bad" role="alert">${draft.fault}</p>` : nothing}
        <div class="chips">
          <button class="primary" aria-disabled=${!draft} @click=${() => draft && this.#apply(draft.text, document)}>Apply</button>
          <button aria-disabled=${!draft} @click=${() => this.#setDraft(undefined)}>Discard</button>
        </div>
      </section>`;
  }
}
