/** The instances on which `best` is held against the strongest peers. docs/results.md says which others it was tuned on. */

import { files } from "../shared.js";

const named = (folder, ending, names) => names.split(" ").map((name) => ({ file: `${folder}/${name}${ending}` }));
const size = ({ file }) => Number(/-n(\d+)/.exec(file)[1]);

/** The length of a route goes round in fours through set X, so it is halved in blocks of four. */
function twentyX() {
  const bySize = files("routing/cvrp-X", /vrp$/).sort((a, b) => size(a) - size(b));
  return bySize.filter((_, index) => Math.floor(index / 4) % 4 === 1);
}

const CVRP = ["FILO2", "AILS-II"];

export const work = () => [
  { name: "x", title: "20 X", jobs: twentyX(), seconds: 5, peers: CVRP },
  {
    name: "long",
    title: "Six of them",
    jobs: [4, 7, 9, 14, 16, 19].map((index) => twentyX()[index]),
    seconds: 60,
    peers: CVRP,
  },
  ...[
    ["routing/cvrp-belgium", "Leuven2"],
    ["routing-extra/belgium", "Brussels2"],
    ["routing-extra/belgium", "Flanders2"],
  ].map(([folder, title]) => ({
    name: "belgium",
    title,
    jobs: named(folder, ".vrp", title),
    seconds: 30,
    peers: CVRP,
  })),
  {
    name: "homberger",
    title: "Six Gehring-Homberger",
    jobs: named("routing-extra/homberger", ".vrp", "C1_10_1 C2_10_8 R1_10_8 R2_10_1 RC1_10_1 RC2_10_8"),
    seconds: 10,
    peers: ["PyVRP"],
  },
  {
    name: "tours",
    title: "Six tours",
    jobs: named("routing/tsplib", ".tsp", "fl1577 d1655 vm1748 u1817 u2319 pr2392"),
    seconds: 10,
    peers: ["LKH"],
  },
  {
    name: "te80",
    title: "Six te80",
    jobs: [5, 10, 20].flatMap((capacity) =>
      named("trees/cmst/capmstnew", ".dat", "te80-2 te80-4").map((job) => ({ ...job, capacity })),
    ),
    seconds: 5,
    peers: [],
  },
];
