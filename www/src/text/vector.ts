/** The parameters of a savings formula, as people read them. */

import { number } from "./format.js";

export function vectorText(symbols: readonly string[], vector: readonly number[]): string {
  return symbols.map((symbol, axis) => `${symbol} = ${number(vector[axis] ?? 0, 4)}`).join(", ");
}
