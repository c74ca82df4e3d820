/** Every family, by one line. */

export { annealing } from "./annealing/index.js";
export { common } from "./common/index.js";
export { facilities } from "./facilities/index.js";
export { genetic } from "./genetic/index.js";
export { hubs } from "./hubs/index.js";
export { minimumTrees } from "./minimum-trees/index.js";
export { networks } from "./networks/index.js";
export { ruinAndRecreate } from "./ruin-and-recreate/index.js";
export { savings } from "./savings/index.js";
export { splitDeliveries } from "./split-deliveries/index.js";
export { timeWindows } from "./time-windows/index.js";
export { tours } from "./tours/index.js";
export { trees } from "./trees/index.js";
export { tuning } from "./tuning/index.js";
