/** The terms that any solver may use. A family's own meaning of one comes first. */

import type { Terms } from "../../explain/glossary.js";

export const terms: Terms = {
  evaluation: "Working out the cost of one solution or move. It measures a search's work alike on any machine.",
  budget: "The evaluations or seconds after which a search is stopped.",
  checker: "Code that shares nothing with the solvers, and works out a result's cost and feasibility afresh.",
  "local search|descent": "Making one small change after another, each for the better, until none is left that helps.",
  "local optimum|local optima":
    "A solution that no single small change improves, though a better one may exist further off.",
  neighbourhood: "All the solutions that one move of a given kind can reach from the present one.",
  population: "The solutions that a search keeps at one time, and breeds new ones from.",
  generation: "One round in which a population breeds children, and the fitter ones stay.",
  crossover: "Making a child out of parts of two parents.",
  "mutation|mutant": "A small random change to a solution, which brings in what no parent had.",
  tournament: "A few candidates are drawn at random, and the best of them wins.",
  "roulette wheel|roulette": "A random choice in which each option's chance is its share of the total weight.",
  median: "The middle value: half lie below it, and half above.",
  "minimum spanning tree|MST": "The shortest set of edges that connects all nodes.",
  "lower bound": "A cost that no solution can beat.",
};
