/** Experiments to start from, beside the papers' tables. */

import type { Experiment, Param, ProblemSpec, SolverSpec, Tuner, Tuning } from "../wasm/branchline.js";

export const TUNERS: Record<Tuner, string> = {
  "iterated-race": "Iterated F-Race",
  "random-race": "Random F-Race",
  "factorial-race": "Factorial F-Race",
  "random-factorial-race": "Random factorial F-Race",
  grid: "Grid",
  "queen-mother": "Queen-mother GA",
};

const TUNING_INSTANCES = 80;

/** A race needs many instances before anyone can drop out, and gets only half of them. */
export function enoughToTuneOn(rows: Experiment["rows"]): Experiment["rows"] {
  const least = Math.ceil(TUNING_INSTANCES / rows.length);
  return rows.map((row) => (row.generate ? { ...row, count: Math.max(row.count ?? 1, least) } : row));
}

export function comparison(problem: ProblemSpec): Experiment {
  const { solvers } = problem;
  const chosen = new Set([solvers[0], solvers[Math.floor(solvers.length * 0.6)], solvers.at(-1)]);
  return {
    experiment: 1,
    title: `${problem.name}: a comparison`,
    problem: problem.id,
    rows: [{ name: "30 nodes", generate: { nodes: 30 }, count: 10 }],
    columns: [...chosen].map((solver) => ({ run: { solver: solver?.id } })),
    seeds: 3,
    evaluations: 5_000,
  };
}

/** Every construction that runs once, and then the descents and tabu searches that go on from one. None without a local search. */
export function textbook(problem: ProblemSpec): Experiment | undefined {
  if (problem.improver === "best") return undefined;
  const solvers = [
    ...problem.solvers.filter(({ group, effort }) => group === "construction" && effort.type === "construction"),
    ...problem.solvers.filter(({ group, effort }) => group === "improvement" && effort.type === "search"),
    ...problem.solvers.filter(
      ({ group, takesSolution, id }) => group === "metaheuristic" && takesSolution && id !== "best",
    ),
  ];
  return {
    experiment: 1,
    title: `${problem.name}: the textbook methods`,
    problem: problem.id,
    rows: ["uniform", "clustered"].map((layout) => ({
      name: `50 nodes, ${layout}`,
      generate: { nodes: 50, layout },
      count: 10,
    })),
    columns: [...solvers.map(({ id }) => id), "best"].map((solver) => ({ run: { solver } })),
    evaluations: 10_000,
  };
}

export function isTunable({ domain }: Param): boolean {
  return domain.type !== "text";
}

/** The queen-mother GA knows only a savings heuristic's three parameters, each up to 2. */
export function hasQueen({ solvers }: ProblemSpec, solver?: SolverSpec): boolean {
  return solver === solvers[0] && solvers.some(({ id }) => id === "queen-mother");
}

export function tuningOf(
  problem: ProblemSpec,
  solver = problem.solvers.find(({ params }) => params.some(isTunable)),
): Tuning {
  const isSavings = hasQueen(problem, solver);
  const params = solver?.params.filter(isTunable).slice(0, 3) ?? [];
  return {
    run: { solver: solver?.id },
    vary: Object.fromEntries(params.map(({ key }) => [key, isSavings ? [0, 2] : null])),
    runs: isSavings ? 2_000 : 300,
    // The random factorial design is only a yardstick for the other, so it waits to be asked for.
    tuners: (Object.keys(TUNERS) as Tuner[]).filter(
      (tuner) => tuner !== "random-factorial-race" && (isSavings || tuner !== "queen-mother"),
    ),
  };
}

export function tuning(problem: ProblemSpec): Experiment {
  const tune = tuningOf(problem);
  // Around a central depot, plain savings is already about as good as any one setting.
  const hasDepot = problem.generator.some(({ key }) => key === "depot");
  const rows = [
    { name: "50 nodes", generate: { nodes: 50, ...(hasDepot ? { depot: "corner" } : {}) }, count: TUNING_INSTANCES },
  ];
  return { experiment: 1, title: `Tuning ${tune.run.solver}`, problem: problem.id, rows, tune, evaluations: 2_000 };
}
