import type { Family } from "../../explain/family.js";
import { sequentialExplainers } from "./sequential.js";
import { splitExplainers } from "./split.js";
import { workedTables } from "./worked.js";

export const routeConstruction = {
  explainers: { ...sequentialExplainers, ...splitExplainers },
  worked: workedTables,
  terms: {
    saving: "By how much one route through two customers is shorter than a trip to each.",
    "2-opt": "Takes two edges out of a round trip, and reverses the stretch between them.",
    detour: "By how much a route grows if it calls at one more customer between two of its stops.",
    "giant tour": "One round trip through all customers, as if a vehicle could carry everything.",
    label: "The least cost of serving the giant tour up to a customer, with a route that ends there.",
    split: "Cutting a giant tour into routes that fit, in the cheapest way.",
    "c₁": "What a place in the route costs a customer: its detour and, with time windows, the delay at the next stop.",
    "c₂": "What a customer gains by its best place over a trip of its own. The highest is inserted.",
  },
} satisfies Family;
