/** Two objectives and some points of their front, as the page shows them. */

import { html, nothing } from "lit";
import { type Choice, numberField, selectField, textField } from "../../controls/fields.js";
import type { Picture, Shown } from "../../explain/picture.js";
import type { Session } from "../../state/session.js";
import { count, number } from "../../text/format.js";
import type { Front } from "../../views/front/index.js";
import type { Pair } from "../../views/front/plot.js";
import type { Functions, InstanceDocument, Solution } from "../../wasm/branchline.js";
import { TEST_PROBLEMS, truthOf } from "./truth.js";

const TOLD_VARIABLES = 4;
const OWN = "own";

function partsOf(solution: Solution) {
  const { points, objectives } = "objectives" in solution ? solution : { points: [], objectives: [] };
  return { variables: points, values: objectives.map(([first = 0, second = 0]): Pair => [first, second]) };
}

function marksOf({ fact }: Shown, values: readonly Pair[]): Partial<Front> {
  switch (fact?.kind) {
    case "point-bred":
      return { focus: values.length - 1, parents: fact.parents, hasGuest: true };
    case "points-ranked":
      return { layer: fact.worst.map(([point]) => point), discarded: values[fact.loser], hasGuest: true };
    case "point-replaced":
      return { focus: fact.child ?? undefined, discarded: fact.discarded };
    case "point-pulled":
      return {
        focus: fact.point,
        showsStep: true,
        arrows: values.map((_, point) => (point === fact.point ? fact.arrow : undefined)),
      };
    case "gradient-taken":
    case "points-nudged":
      return { arrows: fact.arrows };
    case "stride-tried":
    case "line-searched":
      return { from: fact.from };
    default:
      return {};
  }
}

function nameOf({ objectives: [name = "", second] }: Functions): string {
  return second !== undefined ? "Own formulas" : name === "schaffer" ? "Schaffer" : name.toUpperCase();
}

/** What a change of the objectives brings with it: the paper's reference point, or formulas to start from. */
function switched({ points, variables }: Functions, name: string): Functions {
  if (name === OWN)
    return { objectives: ["x^2", "(x - 2)^2"], variables: 1, points, reference: [4, 4], bounds: [-1, 3] };
  const far = name === "schaffer" ? 1 : name === "zdt6" ? 10 : 5;
  return { objectives: [name], variables: Math.max(2, variables), points, reference: [far, far] };
}

function settings(session: Session, { functions }: InstanceDocument) {
  if (!functions) return nothing;
  const { objectives, points, variables, reference, alpha } = functions;
  const change = (changed: Partial<Functions>) => session.edit(() => ({ functions: { ...functions, ...changed } }));
  const choose = (name: string) => {
    const chosen = switched(functions, name);
    return session.edit(() => ({ functions: chosen, name: nameOf(chosen), labels: [] }));
  };
  const options = TEST_PROBLEMS.map((name): Choice => [name, nameOf({ ...functions, objectives: [name] })]);
  const isOwn = objectives.length > 1;
  const formula = (text: string, index: number) =>
    textField(`f${index + 1}`, text, (typed) => change({ objectives: objectives.with(index, typed) }), "wide");
  return html`${selectField("Objectives", [...options, [OWN, "Own formulas"]], isOwn ? OWN : (objectives[0] ?? ""), choose)}
    ${isOwn ? objectives.map(formula) : nothing}
    ${numberField({ label: "Points", value: points, min: 1, max: 200, step: 1, set: (points) => change({ points }) })}
    ${numberField({ label: "Variables", value: variables, min: 1, max: 100, step: 1, set: (variables) => change({ variables }) })}
    ${typeof alpha === "number" ? numberField({ label: "Exponent", value: alpha, min: 0.1, max: 4, set: (alpha) => change({ alpha }) }, "At 0.5, the front is straight.") : nothing}
    ${numberField({ label: "Reference f₁", value: reference[0], set: (value) => change({ reference: [value, reference[1]] }) })}
    ${numberField({ label: "Reference f₂", value: reference[1], set: (value) => change({ reference: [reference[0], value] }) })}`;
}

export const picture: Picture = {
  view(shown) {
    const [{ functions }, { variables, values }] = [shown.document, partsOf(shown.solution)];
    const told = (x: readonly number[]) =>
      `x = ${x
        .slice(0, TOLD_VARIABLES)
        .map((value) => number(value, 3))
        .join(", ")}${x.length > TOLD_VARIABLES ? ", …" : ""}`;
    return {
      type: "front",
      points: values,
      details: variables.map(told),
      reference: functions?.reference ?? [1, 1],
      truth: functions ? truthOf(functions) : [],
      ...marksOf(shown, values),
    };
  },
  legend(shown) {
    const { arrows, from, layer } = marksOf(shown, []);
    return [
      "Shaded: the hypervolume. Hollow points add none.",
      shown.document.functions?.objectives.length === 1 ? "Dashed: the true front." : "",
      arrows ? "Arrows: where the gradient pulls." : "",
      from ? "Lines: the way that each point came." : "",
      layer ? "Boxes: what one point alone covers." : "",
    ].join(" ");
  },
  summary: ({ functions }) =>
    functions
      ? `${nameOf(functions)}, ${count(functions.points, "point")}, ${count(functions.variables, "variable")}`
      : "",
  rows(solution) {
    const { variables, values } = partsOf(solution);
    const head = ["point", "f1", "f2", ...(variables[0] ?? []).map((_, index) => `x${index + 1}`)];
    const rows = values.map((pair, point) => [point + 1, ...pair, ...(variables[point] ?? [])]);
    return [head, ...rows.sort(([, a = 0], [, b = 0]) => a - b)];
  },
  textHelp:
    "A setting a line. For objectives of your own, replace the function and its alpha by lines such as f1 = x1^2, f2 = (x1 - 2)^2 and bounds = -1 3.",
  settings,
};
