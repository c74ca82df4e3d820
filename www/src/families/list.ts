/** Every family, by one line. */

import { common } from "./common/index.js";
import { savings } from "./savings/index.js";

/** What the first screen needs, and what all problems share. */
export const AT_HAND = { common, savings };

/** Each is fetched for the problems that name it in their `PageSpec`. */
export const FETCHED = {
  annealing: async () => (await import("./annealing/index.js")).annealing,
  facilities: async () => (await import("./facilities/index.js")).facilities,
  fronts: async () => (await import("./fronts/index.js")).fronts,
  flowShops: async () => (await import("./flow-shops/index.js")).flowShops,
  genetic: async () => (await import("./genetic/index.js")).genetic,
  hubs: async () => (await import("./hubs/index.js")).hubs,
  localSearch: async () => (await import("./local-search/index.js")).localSearch,
  minimumTrees: async () => (await import("./minimum-trees/index.js")).minimumTrees,
  networks: async () => (await import("./networks/index.js")).networks,
  own: async () => (await import("./own/index.js")).own,
  projects: async () => (await import("./projects/index.js")).projects,
  proofs: async () => (await import("./proofs/index.js")).proofs,
  referees: async () => (await import("./referees/index.js")).referees,
  routeConstruction: async () => (await import("./route-construction/index.js")).routeConstruction,
  ruinAndRecreate: async () => (await import("./ruin-and-recreate/index.js")).ruinAndRecreate,
  splitDeliveries: async () => (await import("./split-deliveries/index.js")).splitDeliveries,
  subsequences: async () => (await import("./subsequences/index.js")).subsequences,
  sudoku: async () => (await import("./sudoku/index.js")).sudoku,
  timeWindows: async () => (await import("./time-windows/index.js")).timeWindows,
  tourConstruction: async () => (await import("./tour-construction/index.js")).tourConstruction,
  tours: async () => (await import("./tours/index.js")).tours,
  tradeOffs: async () => (await import("./trade-offs/index.js")).tradeOffs,
  treeAnalysis: async () => (await import("./tree-analysis/index.js")).treeAnalysis,
  trees: async () => (await import("./trees/index.js")).trees,
  treeTours: async () => (await import("./tree-tours/index.js")).treeTours,
  tuning: async () => (await import("./tuning/index.js")).tuning,
};
