/** The steps of SMS-EMOA and of the gradient methods. */

import type { Explainers } from "../../explain/explanation.js";
import { count, number } from "../../text/format.js";

const digits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

/** Three digits, however small it is. */
function fine(value: number): string {
  const text = value !== 0 && Math.abs(value) < 1e-6 ? value.toExponential(1) : digits.format(value || 0);
  return text.replaceAll("-", "−");
}

function effect(change: number, what = "the hypervolume") {
  const text =
    change === 0 ? `${what} stays the same` : `${what} ${change > 0 ? "rises" : "falls"} by ${fine(Math.abs(change))}`;
  return { holds: change > 0, text };
}

export const explainers = {
  "points-scattered": ({ isGiven }) => ({
    title: isGiven ? "Took the given points" : "Scattered the points",
    text: `${isGiven ? "The search goes on from them." : "Every variable is drawn at random."} Each point dominates all that lies above it and to its right. The hypervolume is the area of all that together, up to the reference point.`,
  }),
  "point-bred": ({ parents, variables, mutated }) => {
    const [first, second, child] = variables.map(
      (x) =>
        `${x
          .slice(0, 4)
          .map((value) => number(value, 3))
          .join(", ")}${x.length > 4 ? ", …" : ""}`,
    );
    const mutation = mutated.length
      ? `Then mutation has shifted ${mutated.map((variable) => `x${variable + 1}`).join(" and ")}.`
      : "This time, mutation has left all as they are.";
    return {
      title: "Bred a child",
      working: [`point ${parents[0] + 1}: ${first}`, `point ${parents[1] + 1}: ${second}`, `child: ${child}`],
      text: `Each variable is the first parent's or, as likely, lands near that of either parent. ${mutation}`,
    };
  },
  "points-ranked": ({ layers, worst, loser }) => {
    const area = worst.find(([point]) => point === loser)?.[1];
    const opening =
      layers === 1
        ? "No point is dominated, so any may have to go."
        : `The points form ${number(layers)} layers, and one of the last has to go.`;
    const reason =
      worst.length === 1
        ? "It has only one."
        : typeof area === "number"
          ? `Of its ${number(worst.length)} points, the crossed one alone covers the least.${worst.some(([, own]) => typeof own !== "number") ? " The two ends are always kept." : ""}`
          : "It has only its two ends, so chance decides.";
    return {
      title: `Point ${loser + 1} adds least`,
      working: typeof area === "number" ? [`width × height of its box = ${fine(area)}`] : undefined,
      text: `${opening} ${reason}`,
    };
  },
  "point-replaced": ({ child, wasDominated, change }) => {
    const isKept = typeof child === "number";
    const fault = wasDominated ? "was dominated" : "added the least area";
    const fall = change < 0 ? " The hypervolume can fall, since the two ends are kept whatever they add." : "";
    return {
      title: isKept ? "Kept the child" : "Discarded the child",
      ...(change > 0 && { tone: "good" }),
      checks: [effect(change)],
      text: isKept
        ? `The ringed child takes the place of the crossed point, which ${fault}.${fall}`
        : `The child, at the cross, ${fault}. So all stays as it was.`,
    };
  },
  "front-evolved": ({ children, change }) => ({
    title: `Bred ${number(children)} children`,
    checks: [effect(change)],
    text: "After each, the point that added least was discarded. Evolution can jump to another part of the front, which no gradient can.",
  }),
  "point-pulled": ({ point, slopes: [across, up], arrow, isDominated }) => {
    const isStill = arrow.every((part) => part === 0);
    const reason = !isDominated
      ? "A move to the left gains a strip as high as its step in the stairs, and a move down one as wide as its step. The penalty of a dominated point behind it can hold it back."
      : across === 0 && up === 0
        ? "It is dominated, so a small move gains no area, and without the penalty nothing pulls it."
        : "It adds no area yet, and is pulled the shortest way across the stairs.";
    return {
      title: `The pull on point ${point + 1}`,
      working: [`∂S/∂f₁ = ${fine(across)},  ∂S/∂f₂ = ${fine(up)}`, "∂S/∂x = ∂S/∂f₁ · ∂f₁/∂x + ∂S/∂f₂ · ∂f₂/∂x"],
      text: `${reason} ${isStill ? "No variable of it can gain anything." : "The arrow shows what its variables can make of that."}`,
    };
  },
  "gradient-taken": ({ length, penalty, evaluations }) => ({
    title: "Took the gradient",
    working: [`its length: ${fine(length)}`, ...(penalty > 0 ? [`the penalty: ${fine(penalty)}`] : [])],
    text: `Each arrow shows how its point moves if all variables go the steepest way up. The gradient shrinks as the points near their best places, though the longest arrow is always drawn as long. It counts as ${count(evaluations, "evaluation")}: one for each variable of each point.`,
  }),
  "stride-tried": ({ stride, change }) => ({
    title: `${change > 0 ? "Took" : "Refused"} the stride ${fine(stride)}`,
    tone: change > 0 ? "good" : "bad",
    working: [`x ← x ${stride < 0 ? "−" : "+"} ${fine(Math.abs(stride))} · gradient`],
    checks: [effect(change, "the hypervolume less any penalty")],
    text:
      change > 0
        ? "It pays, so the points stay there, and the same stride is tried again."
        : stride > 0
          ? "The points go back, and try the opposite way."
          : "Both ways have failed. The points go back, and the stride is multiplied by τ.",
  }),
  "line-searched": ({ trials, moves, change }) => ({
    title: moves ? "Moved along the gradient" : "No stride helps",
    crumb: "line search",
    checks: [effect(change, "the hypervolume less any penalty")],
    text: `The line search took ${number(moves)} of the ${count(trials, "stride")} that it tried. ${moves ? "From here the steepest way is another, so the gradient is taken anew." : "The points are at a local optimum, or at a kink where the gradient misleads. The ascent ends."}`,
  }),
  "points-nudged": ({ longest, change }) => ({
    title: "Moved every variable uphill",
    working: [`the longest step: ${fine(longest)} of the variable's range`],
    checks: [effect(change)],
    text: "Of the gradient, only the signs count. A variable's step grows by a fifth while its sign stays, and halves when it has overshot. So steep and flat variables arrive together.",
  }),
} satisfies Explainers;
