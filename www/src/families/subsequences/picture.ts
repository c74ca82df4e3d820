/** Strings and their common subsequence, as the page shows them. */

import { html } from "lit";
import { textField } from "../../controls/fields.js";
import type { Picture, Shown } from "../../explain/picture.js";
import { count, label, number } from "../../text/format.js";
import type { InstanceDocument, Solution } from "../../wasm/branchline.js";

/** More would hide the thread that was chosen. */
const MOST_RIVALS = 4;

const split = new WeakMap<InstanceDocument, string[][]>();

function stringsOf(document: InstanceDocument): string[][] {
  const strings = split.get(document) ?? (document.strings ?? []).map((text) => [...text]);
  split.set(document, strings);
  return strings;
}

/** Each letter of the subsequence is taken as early in each string as it can be, as far as all strings hold it. */
function matched(document: InstanceDocument, solution: Solution) {
  const letters = "subsequence" in solution ? [...solution.subsequence] : [];
  const strings = stringsOf(document);
  const places = strings.map((string) => {
    const own: number[] = [];
    for (const letter of letters) {
      const place = string.indexOf(letter, (own.at(-1) ?? -1) + 1);
      if (place < 0) break;
      own.push(place);
    }
    return own;
  });
  const held = Math.min(...places.map(({ length }) => length));
  const names = strings.map((_, string) => label(document, string));
  return { names, strings, letters: letters.slice(0, held), places: places.map((own) => own.slice(0, held)) };
}

function rivalsOf({ fact }: Shown) {
  if (fact?.kind !== "letter-appended") return undefined;
  const others = fact.offers.filter(({ letter }) => letter !== fact.letter).sort((a, b) => b.left - a.left);
  return others.slice(0, MOST_RIVALS).map(({ pointers }) => pointers.map((pointer) => pointer - 1));
}

function pheromoneOf({ fact }: Shown) {
  return fact?.kind === "beam-ended" || fact?.kind === "letters-marked" ? fact.pheromone?.levels : undefined;
}

export const picture: Picture = {
  view: (shown) => ({
    type: "threads",
    ...matched(shown.document, shown.solution),
    rivals: rivalsOf(shown),
    pheromone: pheromoneOf(shown),
  }),
  legend: (shown) =>
    [
      "Each thread joins one letter of the subsequence in all the strings.",
      rivalsOf(shown)?.length ? "Dotted ones could have come in place of the last." : "",
      pheromoneOf(shown)?.length ? "The stronger a letter's shade, the more pheromone it has." : "",
    ].join(" "),
  summary(document) {
    const lengths = stringsOf(document).map(({ length }) => length);
    const range = new Set([Math.min(...lengths), Math.max(...lengths)]);
    return `${count(lengths.length, "string")} of ${[...range].map((length) => number(length)).join(" to ")} letters`;
  },
  rows(solution, document) {
    const { names, letters, places } = matched(document, solution);
    const head = ["letter", ...names.map((name) => `place in ${name}`)];
    return [head, ...letters.map((letter, index) => [letter, ...places.map((own) => (own[index] ?? 0) + 1)])];
  },
  textHelp: "One string a line, with or without a name and a comma before it. FASTA is read too.",
  fields(session, document, node) {
    const { strings = [], labels } = document;
    const names = strings.map((_, string) => label(document, string));
    const copy = {
      strings: [...strings, strings[node] ?? ""],
      ...(labels && { labels: [...labels, `${labels[node]} again`] }),
    };
    const without = { strings: strings.toSpliced(node, 1), ...(labels && { labels: labels.toSpliced(node, 1) }) };
    return html`<h2>String ${names[node]}</h2>
      ${textField("Name", names[node] ?? "", (name) => session.edit(() => ({ labels: names.with(node, name) })))}
      ${textField("Letters", strings[node] ?? "", (text) => session.edit(() => ({ strings: strings.with(node, text.trim()) })), "wide")}
      <div class="chips">
        <button @click=${() => session.edit(() => copy)}>Add a copy</button>
        <button ?disabled=${strings.length < 3} @click=${() => session.edit(() => without)}>Remove</button>
      </div>`;
  },
};
