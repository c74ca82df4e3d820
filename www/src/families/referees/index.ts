import type { Family } from "../../explain/family.js";
import { timetable } from "../../views/timetable/index.js";
import { constructionExplainers } from "./construction.js";
import { picture } from "./picture.js";
import { searchExplainers } from "./search.js";

export const referees = {
  explainers: { ...constructionExplainers, ...searchExplainers },
  pictures: { timetable: picture },
  kinds: { timetable },
  terms: {
    slot: "One position in a game's crew. It asks for a least skill.",
    target: "How many games a referee would like. Each game more or fewer adds 1 to the deviation.",
    deviation: "The cost: the difference between games and target, summed over all referees.",
    "integer programme|MIP":
      "A model with whole-number variables and linear rules, which branch and bound solves exactly if it is given enough nodes.",
    "binary|binaries": "A variable that is 0 or 1, such as whether this referee takes that slot.",
    node: "In branch and bound, one linear programme with some variables fixed.",
    pivot: "One step of the simplex method, which solves the linear programmes.",
    perturbation: "A random change that the local search would not make or undo by itself.",
  },
} satisfies Family;
