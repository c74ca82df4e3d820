/** Why a route cannot take a customer. */

import { number as n } from "../text/format.js";
import { duration } from "../text/time.js";
import type { Obstacle } from "../wasm/branchline.js";
import type { Context } from "./explanation.js";

export function obstacleText(obstacle: Obstacle | null, { name, document }: Context): string | undefined {
  if (!obstacle) return undefined;
  return obstacle.type === "overloaded"
    ? `load ${n(obstacle.load)} > ${n(document.capacity ?? 0)}`
    : `late at ${name(obstacle.node)} by ${duration(document, obstacle.arrival - obstacle.due)}`;
}
