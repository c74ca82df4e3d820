/** Stops as the cells of a strip. */

import type { Context } from "../../explain/explanation.js";
import { number } from "../../text/format.js";
import type { Cell } from "../../views/strips/strips.js";
import type { Slice } from "../../wasm/branchline.js";

/** The customer, over the amount that it gets there. */
export function cellOf({ node, amount }: Slice, { name }: Context): Cell {
  return { text: name(node), detail: number(amount, 1), tip: `${name(node)} gets ${number(amount)}` };
}

/** The places at which a trip starts, but for the first. */
export function cutsOf(stops: readonly Slice[]): number[] {
  return stops.flatMap(({ group }, place) => (place > 0 && stops[place - 1]?.group !== group ? [place] : []));
}
