import type { Family } from "../../explain/family.js";
import { beam } from "../../views/beam/index.js";
import { threads } from "../../views/threads/index.js";
import { picture } from "./picture.js";
import { explainers } from "./steps.js";

const terms = {
  subsequence: "What is left of a string when some letters are struck out. The others keep their order.",
  "prefix|prefixes": "The first letters of a common subsequence, which later ones may follow.",
  beam: "The prefixes, all of one length, that the search goes on with. Its width is the most that it holds.",
  "child|children": "A prefix of the beam with one letter more.",
  rest: "What follows in a string after the prefix's last letter.",
  bound:
    "No common subsequence with this prefix is longer: its length, plus each letter as often as the rest with the fewest of it has it.",
  dominated: "Another choice has used up no more of any string, so this one cannot lead further.",
  "greedy rank|rank sum":
    "Among one prefix's children, the one with the longest shortest rest has rank 1. A prefix's rank sum adds these up over all its letters.",
  pheromone:
    "A number from 0 to 1 under each letter of each string. It rises where good solutions use that letter, and falls elsewhere.",
  "convergence factor":
    "How decided the pheromone is: 0 when all values are a half, and 1 when all are at their limits.",
  α: "The beam's width.",
  μ: "How many children are drawn for each place in the beam.",
};

export const subsequences = {
  explainers,
  terms,
  pictures: { threads: picture },
  kinds: { beam, threads },
} satisfies Family;
