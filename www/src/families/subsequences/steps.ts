import type { Explainers } from "../../explain/explanation.js";

export const explainers = {
  "letter-appended": ({ letter, offers }) => ({
    title: `Appended ${letter}`,
    working: offers.map((offer) => `${offer.letter} leaves ${offer.left}`),
    text: "Of the letters that every string still has, it leaves the most of the string with the least left.",
  }),
} satisfies Explainers;
