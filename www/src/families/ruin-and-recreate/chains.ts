/** The steps of an ejection chain between subtrees. */

import { costChange, type Explainers } from "../../explain/explanation.js";
import { count, number as n } from "../../text/format.js";

export const chainExplainers = {
  "piece-picked": ({ piece, cut, length, allowance, transfers }, { name, words }) => ({
    title: `Picked ${name(cut[1])}${piece.length > 1 ? ` and the ${count(piece.length - 1, words.node)} below it` : ""}`,
    crumb: "piece",
    working: [
      `cutting ${cut.map(name).join("–")} saves ${n(length)}`,
      `new edges may cost that + allowed rise ${n(allowance)}`,
    ],
    checks: [
      {
        holds: transfers > 0,
        text: transfers
          ? `a chain of ${count(transfers, "transfer")} is cheap enough`
          : "no new home was found at that price",
      },
    ],
    text: `This piece, drawn at random, looks for a new parent in a neighbouring ${words.group}. If that has no room, it must pass on a piece of its own.`,
    marks: { nodes: piece, removed: [cut] },
  }),

  "piece-moved": ({ piece, cut, joined, lengths, change, load, capacity }, { name, words, document }) => {
    const fits = load <= capacity * (1 + 1e-12);
    return {
      title: `Hung ${name(joined[1])} from ${joined[0] === (document.depot ?? 0) ? `the ${words.depot}` : name(joined[0])}`,
      crumb: "transfer",
      working: [
        `d(${joined.map(name).join(", ")}) − d(${cut.map(name).join(", ")})`,
        `= ${n(lengths[1])} − ${n(lengths[0])} = ${n(change)}`,
      ],
      checks: [
        {
          holds: fits,
          text: `its new ${words.group} carries ${n(load)} ${fits ? "≤" : ">"} ${n(capacity)}, the capacity`,
        },
      ],
      text: fits
        ? "There is room, so the chain ends here."
        : `That is too much, so one of its pieces must move on. Full ${words.group}s can trade in no other way.`,
      marks: { nodes: piece, added: [joined], removed: [cut], culprits: fits ? [] : [joined[0]] },
    };
  },

  "subtrees-respanned": ({ change }, { words }) => ({
    title: change < -1e-6 ? `Rewired the ${words.group}s that changed` : "No rewiring helps",
    crumb: "rewiring",
    working: change < -1e-6 ? costChange(change) : undefined,
    text: `Each changed ${words.group} becomes the minimum spanning tree of its ${words.node}s and the ${words.depot}, the shortest way to wire them.`,
  }),
} satisfies Explainers;
