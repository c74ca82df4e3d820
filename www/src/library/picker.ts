/** The list of public benchmark sets, for the playground and for experiments. */

import { html, nothing } from "lit";
import { inputOf } from "../controls/fields.js";
import { count } from "../text/format.js";
import type { BenchmarkFile, BenchmarkSet } from "../wasm/branchline.js";
import type { Mirror } from "./mirror.js";

export function nameOf({ path }: BenchmarkFile): string {
  return path.replace(/^.*\/|\.[a-z]+$/gi, "");
}

export interface Picking {
  sets: readonly BenchmarkSet[];
  mirror: Mirror;
  takeFile(file: BenchmarkFile, set: BenchmarkSet): unknown;
  takeSet?(set: BenchmarkSet): unknown;
}

export function libraryPicker({ sets, mirror, takeFile, takeSet }: Picking) {
  const bySize = (a: BenchmarkFile, b: BenchmarkFile) => a.path.localeCompare(b.path, "en", { numeric: true });
  const entry = (set: BenchmarkSet) => html`<details class="set" ?open=${sets.length === 1}>
    <summary><b>${set.name}</b> · ${count(set.files.length, "file")} · ${set.authors}</summary>
    <div class="chips">
      ${takeSet ? html`<button class="primary" @click=${() => takeSet(set)}>All of ${set.name}</button>` : nothing}
      ${set.files.toSorted(bySize).map((file) => html`<button title="${Math.ceil(file.bytes / 1000)} kB" @click=${() => takeFile(file, set)}>${nameOf(file)}</button>`)}
    </div>
  </details>`;
  const setMirror = (event: Event) => {
    mirror.typed = inputOf(event).value.trim();
  };
  return html`<p>${sets.length ? "Public instances, downloaded when you ask and checked against their hashes. If you publish results on a set, cite its authors." : "The library has no set for this problem."}</p>
    <div class="scroller form">${sets.map(entry)}</div>
    <label class="field wide">
      <span>Mirror</span>
      <input type="url" aria-label="Mirror" placeholder=${mirror.preset || "none: files come from GitHub"} .value=${mirror.typed} @input=${setMirror} />
      <small>The address of a folder that <code>branchline fetch</code> has filled, if your course has one.</small>
    </label>`;
}
