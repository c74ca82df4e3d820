import { readFileSync } from "node:fs";
import { load } from "branchline";
import { expect, test } from "vitest";

const engine = await load();
const lessons = JSON.parse(readFileSync(new URL("../../www/src/lessons/lessons.json", import.meta.url)));

function visit({ example, flags = {}, run: options, step = 0 }) {
  const instance = engine.example(example).with(flags);
  const steps = [...engine.start(instance, options)];
  return { instance, options, ...steps.at(step === "end" ? -1 : step - 1) };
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

const CLAIMS = {
  kind: (stop, kind) => stop.kind === kind,
  reason: (stop, reason) => stop.refusal?.reason === reason,
  groups: (stop, groups) => (stop.groups ?? engine.start(stop.instance).finish().solution.routes.length) === groups,
  cheaperThan: (stop, other, stops, by) => stop.cost < stops[other - 1].cost * (1 - by / 100),
  dearerThan: (stop, other, stops, by) => stop.cost > stops[other - 1].cost * (1 + by / 100),
  inwards: (stop, share) => inwards(stop) >= share,
  nearBound: ({ cost, instance }, by) =>
    cost <= (1 + by / 100) * engine.start(instance.with({ diameter: 1000 }), { solver: "cbtc" }).finish().cost,
};

test("there are six lessons", () => {
  expect(lessons).toHaveLength(6);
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
