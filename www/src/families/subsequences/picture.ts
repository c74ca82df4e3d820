/** Strings and their common subsequence, as the page shows them. */

import type { Picture } from "../../explain/picture.js";
import { count, label } from "../../text/format.js";
import type { InstanceDocument, Solution } from "../../wasm/branchline.js";

/** Each letter of the subsequence is taken as early in each string as it can be. */
function matched({ strings: texts = [] }: InstanceDocument, solution: Solution) {
  const letters = "subsequence" in solution ? [...solution.subsequence] : [];
  const strings = texts.map((text) => [...text]);
  const places = strings.map((string) => {
    let place = -1;
    return letters.map((letter) => {
      place = string.indexOf(letter, place + 1);
      return place;
    });
  });
  return { letters, strings, places };
}

export const picture: Picture = {
  view: ({ document, solution }) => ({ type: "threads", ...matched(document, solution) }),
  legend: () => "Each thread joins one letter of the subsequence in all the strings. Threads never cross.",
  summary: ({ strings = [] }) => count(strings.length, "string"),
  rows(solution, document) {
    const { letters, places } = matched(document, solution);
    const head = ["letter", ...places.map((_, string) => `place in ${label(document, string)}`)];
    return [head, ...letters.map((letter, index) => [letter, ...places.map((own) => (own[index] ?? 0) + 1)])];
  },
  textHelp: "One string a line.",
};
