/** Short working heuristics to start from, chosen by what a problem declares. */

import type { ProblemSpec } from "../../wasm/branchline.js";

const TOUR = `// Nearest neighbour
function* solve({ instance, distance }) {
  const tour = [instance.depot];
  const left = [...instance.others];
  while (left.length > 0) {
    const here = tour.at(-1);
    left.sort((a, b) => distance(here, a) - distance(here, b));
    const next = left.shift();
    tour.push(next);
    yield { tour, note: \`On to \${instance.labels[next]}\` };
  }
}
`;

const TOUR_SEARCH = `// Random 2-opt moves
function* solve({ instance, random, cost }) {
  let tour = [instance.depot, ...instance.others];
  let least = cost({ tour });
  yield { tour, note: "The cities in their order" };
  const place = () => 1 + Math.floor(random() * instance.nodes);
  for (let tries = 0; tries < 10000; tries++) {
    const [i, j] = [place(), place()].sort((a, b) => a - b);
    const turned = tour.slice(i, j).reverse();
    const other = tour.toSpliced(i, j - i, ...turned);
    const length = cost({ tour: other });
    if (length < least) {
      [tour, least] = [other, length];
      yield { tour, note: \`Turned \${j - i} cities round\` };
    }
  }
}
`;

const ROUTES = `// Nearest neighbour
function* solve({ instance, distance, allows }) {
  const { depot, demands, capacity, labels } = instance;
  const routes = [];
  let left = [...instance.others];
  while (left.length > 0) {
    const route = [];
    routes.push(route);
    let load = 0;
    // allows() knows every rule, but takes longer than a sum.
    const fits = (node) =>
      load + demands[node] <= capacity && allows([...route, node]);
    do {
      const here = route.at(-1) ?? depot;
      left.sort((a, b) => distance(here, a) - distance(here, b));
      const next = left.find(fits) ?? left[0];
      left = left.filter((node) => node !== next);
      route.push(next);
      load += demands[next];
      yield { routes, note: \`On to \${labels[next]}\` };
    } while (left.some(fits));
  }
}
`;

const ROUTE_SEARCH = `// Random relocations
function* solve({ instance, random, cost }) {
  const pick = (count) => Math.floor(random() * count);
  let routes = instance.others.map((node) => [node]);
  let least = cost({ routes });
  yield { routes, note: "A route for each customer" };
  for (let tries = 0; tries < 10000; tries++) {
    const other = routes.map((route) => [...route]);
    const from = other[pick(other.length)];
    const to = other[pick(other.length)];
    const [node] = from.splice(pick(from.length), 1);
    to.splice(pick(to.length + 1), 0, node);
    const used = other.filter((route) => route.length > 0);
    const length = cost({ routes: used });
    if (length < least) {
      [routes, least] = [used, length];
      yield { routes, note: \`Moved \${instance.labels[node]}\` };
    }
  }
}
`;

const SPLIT_ROUTES = `// Nearest neighbour, until the vehicle is empty
function* solve({ instance, distance }) {
  const { depot, capacity, labels } = instance;
  const wanted = [...instance.demands];
  const left = [...instance.others];
  const [routes, amounts] = [[], []];
  while (left.length > 0) {
    const [route, given] = [[], []];
    routes.push(route);
    amounts.push(given);
    for (let load = capacity; load > 0 && left.length > 0; ) {
      const here = route.at(-1) ?? depot;
      left.sort((a, b) => distance(here, a) - distance(here, b));
      const next = left[0];
      const amount = Math.min(load, wanted[next]);
      route.push(next);
      given.push(amount);
      load -= amount;
      wanted[next] -= amount;
      if (wanted[next] === 0) left.shift();
      yield { routes, amounts, note: \`\${amount} for \${labels[next]}\` };
    }
  }
}
`;

/** What keeps a growing tree within a limit: lines before the loop, the test of an edge, and lines after taking one. */
type Limit = [before: string, test: string, after: string];

const CAPACITY: Limit = [
  `  // Each node's subtree, named by its first node, and their loads.
  const { demands, capacity } = instance;
  const [subtree, load] = [[], demands.map(() => 0)];
`,
  "(load[subtree[from]] ?? 0) + demands[to] > capacity",
  `    subtree[to] = subtree[from] ?? to;
    load[subtree[to]] += demands[to];
`,
];

const DIAMETER: Limit = [
  `  // No node may lie more than half the diameter from the first.
  const depth = { [instance.depot]: 0 };
`,
  "depth[from] + 1 > instance.diameter / 2",
  "    depth[to] = depth[from] + 1;\n",
];

function tree([before, test, after]: Limit = ["", "", ""]): string {
  return `// The shortest edge out of the tree
function* solve({ instance, distance }) {
  const inside = [instance.depot];
  const outside = new Set(instance.others);
  const edges = [];
${before}  while (outside.size > 0) {
    let [best, least] = [null, Infinity];
    for (const from of inside) {
      for (const to of outside) {
${test && `        if (${test}) continue;\n`}        const length = distance(from, to);
        if (length < least) [best, least] = [[from, to], length];
      }
    }
    if (!best) return;
    const [from, to] = best;
    edges.push([from, to]);
    inside.push(to);
    outside.delete(to);
${after}    yield { edges, note: \`Joined \${instance.labels[to]}\` };
  }
}
`;
}

const NETWORK = `// Grow along the streets, then prune
function* solve({ instance, distance, cost }) {
  const joined = new Set([instance.depot]);
  const streets = instance.edges.toSorted(
    (one, other) => distance(...one) - distance(...other),
  );
  const leadsOut = ([a, b]) => joined.has(a) !== joined.has(b);
  let edges = [];
  for (let edge; (edge = streets.find(leadsOut)); ) {
    edges.push(edge);
    joined.add(edge[0]).add(edge[1]);
    yield { edges, note: "The shortest street out" };
  }
  for (const edge of edges.toReversed()) {
    const fewer = edges.filter((other) => other !== edge);
    if (cost({ edges: fewer }) < cost({ edges })) {
      edges = fewer;
      yield { edges, note: "It is cheaper without this street" };
    }
  }
}
`;

/** All streets keep every rule wherever anything does, which a tree does not if a customer needs two paths. */
const REDUNDANT_NETWORK = `// Take every street, then drop the longest
function* solve({ instance, distance, cost }) {
  const streets = instance.edges.toSorted(
    (one, other) => distance(...other) - distance(...one),
  );
  let edges = streets;
  yield { edges, note: "Every street" };
  for (let before = []; before !== edges; ) {
    before = edges;
    for (const edge of before) {
      const fewer = edges.filter((other) => other !== edge);
      if (cost({ edges: fewer }) < cost({ edges })) {
        edges = fewer;
        yield { edges, note: "It is cheaper without this street" };
      }
    }
  }
  yield { edges: [], note: "Or build nothing at all" };
}
`;

const HUBS = `// Random hubs, and each node to its nearest
function* solve({ instance, distance, random }) {
  const all = [instance.depot, ...instance.others];
  for (let round = 1; round <= 200; round++) {
    const hubs = new Set();
    while (hubs.size < instance.hubs) {
      hubs.add(Math.floor(random() * instance.nodes));
    }
    const hubOf = [];
    for (const node of all) {
      const nearer = (a, b) =>
        distance(node, b) < distance(node, a) ? b : a;
      hubOf[node] = hubs.has(node) ? node : [...hubs].reduce(nearer);
    }
    yield { hubOf, note: \`Draw \${round}\` };
  }
}
`;

export function templatesOf({ page, flags }: ProblemSpec): [string, ...string[]] {
  if (page.families.includes("splitDeliveries")) return [SPLIT_ROUTES];
  if (page.linking === "routes")
    return flags.includes("capacity") || flags.includes("vehicles") ? [ROUTES, ROUTE_SEARCH] : [TOUR, TOUR_SEARCH];
  if (page.linking === "facilities") return [NETWORK];
  if (page.kinds.includes("vital")) return [REDUNDANT_NETWORK];
  if (flags.includes("hubs")) return [HUBS];
  return [tree(flags.includes("capacity") ? CAPACITY : flags.includes("diameter") ? DIAMETER : undefined)];
}
