/** Why a customer cannot be added to a route, or a move cannot be made. */

import { number as n } from "../text/format.js";
import { duration } from "../text/time.js";
import type { Breach } from "../wasm/branchline.js";
import type { Context } from "./explanation.js";

/** In a few words, as beside a bar. */
export function breachText(breach: Breach | null, { name, document }: Context): string | undefined {
  switch (breach?.type) {
    case undefined:
      return undefined;
    case "load":
      return `load ${n(breach.load)} > ${n(document.capacity ?? 0)}`;
    case "duration":
      return `duration ${n(breach.duration)} > ${n(document.routeLimit ?? 0)}`;
    case "late":
      return `late at ${name(breach.node)} by ${duration(document, breach.by)}`;
    case "tabu":
      return `${breach.edge.map(name).join("–")} is tabu until iteration ${n(breach.until)}`;
  }
}
