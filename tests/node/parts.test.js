/** What the page shows beside a cost must add up to it. */

import { expect, test } from "vitest";
import { instantiate } from "../../scripts/contents.js";

const wasm = await instantiate("branchline_bg.wasm");

const sum = (values) => values.reduce((total, value) => total + value, 0);
const figures = ({ figures }) => sum(figures.map(({ value }) => value));
const lengths = ({ lengths }) => sum(lengths);

/** While a tour is made from a tree, the cost is that of the whole walk, of which a part is drawn as layers. */
function walkLength(layers, { x, y }) {
  const edges = layers.flatMap(({ role, edges }) =>
    ["doubled", "matching", "walk-ahead"].includes(role) ? edges : [],
  );
  return sum(edges.map(([a, b]) => Math.hypot(x[a] - x[b], y[a] - y[b])));
}

/** Each problem's cost from its drawing. Null where the page shows no parts, since the cost is by traffic. */
const PARTS = {
  cvrp: lengths,
  fsm: (drawing, { vehicles }) => lengths(drawing) + sum([...drawing.vehicles].map((type) => vehicles[type].fixedCost)),
  cmst: lengths,
  mst: lengths,
  ocst: null,
  qmst: figures,
  bdmst: lengths,
  tsp: (drawing, document, layers) => lengths(drawing) + walkLength(layers, document),
  sdvrp: lengths,
  vrptw: lengths,
  phub: null,
  confl: figures,
  pcsn: figures,
};
const INNER_STEPS = 4;

test("every problem with a map is listed", () => {
  expect(Object.keys(PARTS).sort()).toEqual(
    wasm
      .problems()
      .filter(({ page }) => !page.picture)
      .map(({ id }) => id)
      .sort(),
  );
});

test.for(wasm.problems().filter(({ id }) => PARTS[id]))("the parts of a $id cost add up at every step", (problem) => {
  const instance = wasm.Instance.generate(problem.id, '{"nodes":11,"seed":2}');
  const document = JSON.parse(instance.document());
  for (const { id: solver } of problem.solvers) {
    const timeline = new wasm.Timeline(new wasm.Run(instance, JSON.stringify({ solver, evaluations: 120 })));
    let compared = 0;
    const compare = ({ views, current, cost: best }, place) => {
      for (const { drawing, layers, main, cost } of views) {
        const shown = main ? (current ?? best) : cost;
        // A giant tour that is not yet cut has no routes to price.
        const isUncut = drawing.edges.length === 0 && layers.some(({ role }) => role === "giant-tour");
        if (typeof shown !== "number" || isUncut) continue;
        expect.soft(PARTS[problem.id](drawing, document, layers), `${solver} at ${place}`).toBeCloseTo(shown, 6);
        compared++;
      }
    };
    for (let step = 0; timeline.frame().outcome === null; step++) {
      while (!timeline.seek(step, 1));
      const frame = timeline.frame();
      compare(frame, step);
      for (let inner = 1; frame.opens && inner <= INNER_STEPS; inner++) {
        const within = timeline.frameInside([inner]);
        compare(within, `${step}.${inner}`);
        if (inner === within.inside.length) break;
      }
    }
    expect(compared).toBeGreaterThan(1);
    timeline.free();
  }
});

test.for(["pcsn", "confl", "qmst"])(
  "so do those of a %s solution while it is built by hand, in any order",
  (problem) => {
    const instance = wasm.Instance.generate(problem, '{"nodes":60,"seed":3}');
    const { edges } = new wasm.Run(instance, '{"solver":"best","evaluations":200}').finish().solution;
    expect(edges.length).toBeGreaterThan(2);
    for (const order of [edges, edges.toReversed()]) {
      for (let drawn = 0; drawn <= order.length; drawn++) {
        const { drawing, verdict } = instance.sketch(Uint32Array.from(order.slice(0, drawn).flat()));
        expect(figures(drawing), `${drawn} edges`).toBeCloseTo(verdict.cost, 6);
      }
    }
  },
);
