import type { Family } from "../../explain/family.js";
import { clusters } from "../../views/clusters/index.js";
import { gantt } from "../../views/gantt/index.js";
import { clustering } from "./clustering.js";
import { picture } from "./picture.js";
import { explainers } from "./steps.js";

export const flowShops = {
  explainers: { ...explainers, ...clustering },
  pictures: { shop: picture },
  kinds: { gantt, clusters },
  terms: {
    "total flowtime|flowtime":
      "The sum of the times at which the jobs leave the last machine. The lower it is, the less work lies about.",
    makespan: "The time at which the last job leaves the last machine.",
    NEH: "The heuristic of Nawaz, Enscore and Ham: take the jobs by their total time, and insert each at its best place.",
    "idle time": "Time in which a machine waits, because its next job has not left the machine before.",
    "prefix|prefixes": "The first jobs of an order.",
    "beam search|beam":
      "Building many solutions side by side, and keeping only a fixed number of the most promising at each length.",
    cluster: "The orders within a radius of some swaps around one order, its centre.",
    centre: "The best order that a cluster has met.",
    "path relinking|relink|relinked":
      "Turning one order into another swap by swap, in the hope of a better one on the way.",
    temperature: "How readily a worse order is accepted. One that is worse by this much has a chance of 37%.",
  },
} satisfies Family;
