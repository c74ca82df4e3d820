/** Explains a term where it appears, on hover and on focus. */

import { html } from "lit";
import { capitalised, plural } from "../text/format.js";

/**
 * What each term means, in a sentence or two for someone who has not read the paper. A key may list spellings, as
 * "tabu|tabu list". A plural in -s is found too, and so is a word in lower case at the start of a sentence.
 */
export type Terms = Readonly<Record<string, string>>;

/** Turns text into a template in which the terms are marked. */
export type Gloss = (text: string) => unknown;

export class Glossary {
  readonly #meanings = new Map<string, string>();
  readonly #pattern: RegExp;

  /** Where two know a term, the earlier wins. */
  constructor(sources: readonly Terms[]) {
    for (const [key, meaning] of sources.toReversed().flatMap((terms) => Object.entries(terms))) {
      for (const term of key.split("|")) {
        const isWord = /^[a-z]../.test(term);
        for (const form of isWord ? [term, capitalised(term)] : [term]) {
          this.#meanings.set(form, meaning);
          if (isWord && !this.#meanings.has(plural(form))) this.#meanings.set(plural(form), meaning);
        }
      }
    }
    const longestFirst = [...this.#meanings.keys()].sort((a, b) => b.length - a.length);
    const choice = longestFirst.map((term) => term.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("|") || "(?!)";
    this.#pattern = new RegExp(`(?<![\\p{L}\\d])(${choice})(?![\\p{L}\\d])`, "u");
  }

  /** For one block of text. It marks each term only once, so that the block is not all underlines. */
  gloss(): Gloss {
    const told = new Set<string>();
    return (text) =>
      text.split(this.#pattern).map((part, index) => {
        const meaning = index % 2 === 1 ? this.#meanings.get(part) : undefined;
        if (!meaning || told.has(meaning)) return part;
        told.add(meaning);
        return html`<dfn class="term" tabindex="0" aria-description=${meaning} @keydown=${dismiss}>${part}</dfn>`;
      });
  }
}

/** Escape hides the meaning, and leaves the focus where it is. */
function dismiss({ key, currentTarget: term }: KeyboardEvent): void {
  if (key !== "Escape" || !(term instanceof HTMLElement)) return;
  term.classList.add("dismissed");
  term.addEventListener("blur", () => term.classList.remove("dismissed"), { once: true });
}
