/** The steps of a heuristic that is written in the page. Its notes are a stranger's text, and stay text. */

import { record } from "../../explain/explanation.js";
import type { Family } from "../../explain/family.js";

function lines(printed: string): string[] | undefined {
  return printed ? printed.trimEnd().split("\n") : undefined;
}

export const own = {
  explainers: {
    yielded: ({ note, line, violation, gain, added, removed, printed }, { cost }) => ({
      title: note || (line ? `The yield on line ${line}` : "A step of your code"),
      working: lines(printed),
      checks:
        violation === null
          ? [{ holds: true, text: "every rule is kept" }, ...(gain === null ? [] : [record(gain, cost)])]
          : [],
      text: violation ? `Not a solution yet. ${violation}` : "",
      marks: { added, removed },
    }),
    stopped: ({ failure: { line, cause, remedy }, printed }) => ({
      title: line ? `Stopped at line ${line}` : "Stopped",
      tone: "bad",
      working: lines(printed),
      checks: [{ holds: false, text: cause }],
      text: remedy,
    }),
  },
} satisfies Family;
