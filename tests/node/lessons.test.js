import { readFileSync } from "node:fs";
import { load } from "branchline";
import { expect, test } from "vitest";

const engine = await load();
const lessons = JSON.parse(readFileSync(new URL("../../www/src/lessons/lessons.json", import.meta.url)));

function stepOf(steps, index) {
  for (const step of steps) if (step.index === index) return step;
}

function visit({ example, flags = {}, run: options, step = 0, inside = [] }) {
  const instance = engine.example(example).with(flags);
  const run = engine.start(instance, options);
  let shown;
  // A stop before the first step makes its claims of the run's end.
  for (shown of run) if (shown.index === step) break;
  if (inside.length > 0) shown = stepOf(run.inside(...inside.slice(0, -1)), inside.at(-1));
  return { instance, options, ...shown };
}

/** The percentage of edges that point within 45° of the centre. */
function inwards({ instance, options }) {
  const { x, y } = instance.toJSON();
  const [cx, cy] = [x, y].map((values) => values.reduce((sum, value) => sum + value) / values.length);
  const { edges } = engine.start(instance, options).finish().solution;
  const isInward = ([a, b]) => {
    const [dx, dy, mx, my] = [x[a] - x[b], y[a] - y[b], (x[a] + x[b]) / 2 - cx, (y[a] + y[b]) / 2 - cy];
    return Math.abs(dx * mx + dy * my) > Math.abs(dx * my - dy * mx);
  };
  return (100 * edges.filter(isInward).length) / edges.length;
}

function edgesOf({ instance, options }) {
  const { edges } = engine.start(instance, options).finish().solution;
  return edges
    .map((edge) => edge.toSorted().join("-"))
    .sort()
    .join();
}

function antsChance({ to, choices, rest }) {
  return choices.find(({ city }) => city === to).weight / choices.reduce((sum, { weight }) => sum + weight, rest);
}

const CLAIMS = {
  kind: (stop, kind) => stop.kind === kind,
  /** Values by their paths in the step, to two decimals. */
  facts: (stop, facts) =>
    Object.entries(facts).every(([path, claimed]) => {
      const found = path.split(".").reduce((value, key) => value?.[key], stop);
      return typeof claimed === "number" ? Math.abs(found - claimed) < 0.005 : String(found) === String(claimed);
    }),
  reason: (stop, reason) => stop.refusal?.reason === reason,
  groups: (stop, groups) => (stop.groups ?? engine.start(stop.instance).finish().solution.routes.length) === groups,
  cheaperThan: (stop, other, stops, by) => stop.cost < stops[other - 1].cost * (1 - by / 100),
  dearerThan: (stop, other, stops, by) => stop.cost > stops[other - 1].cost * (1 + by / 100),
  climbs: ({ taken }, claimed) => taken.delta > 0 === claimed,
  sameEdgesAs: (stop, other, stops) => edgesOf(stop) === edgesOf(stops[other - 1]),
  inwards: (stop, share) => inwards(stop) >= share,
  moreInwardsThan: (stop, other, stops) => inwards(stop) > inwards(stops[other - 1]),
  longerEdgeWins: ({ candidates: [winner, loser], cycle }) => winner.length > loser.length && cycle === null,
  closesCycle: ({ cycle }) => Array.isArray(cycle),
  beatsParents: ({ treeCost }, _, [{ costs }]) => treeCost < Math.min(...costs),
  takesLikeliest: ({ to, choices }, claimed) => (choices[0].city === to) === claimed,
  hasEvenPheromone: ({ choices }, claimed) =>
    (new Set(choices.map(({ pheromone }) => pheromone)).size === 1) === claimed,
  chanceAbove: (stop, chance) => antsChance(stop) > chance,
  chanceBelow: (stop, chance) => antsChance(stop) < chance,
  nearBound: ({ cost, instance }, by) =>
    cost <= (1 + by / 100) * engine.start(instance.with({ diameter: 1000 }), { solver: "cbtc" }).finish().cost,
};

test("the released lessons keep their numbers, which embeds name them by", () => {
  expect(lessons.slice(0, 6).map(({ title }) => title)).toEqual([
    "Why savings work",
    "What λ does",
    "Why Esau-Williams is short-sighted",
    "Evolving a merge list",
    "Why communication trees point to the centre",
    "Why greedy fails under a tight diameter",
  ]);
});

test.for(lessons)("$title shows what it claims", ({ stops }) => {
  const visited = stops.map(visit);
  stops.forEach(({ text, shows: { by = 0, ...claims } }, index) => {
    expect(Object.keys(claims), text).not.toEqual([]);
    for (const [claim, value] of Object.entries(claims))
      expect(CLAIMS[claim](visited[index], value, visited, by), `${claim}: ${text}`).toBe(true);
    for (const [, figure] of text.matchAll(/(\d+)%/g)) expect([by, claims.nearBound], text).toContain(Number(figure));
  });
});
