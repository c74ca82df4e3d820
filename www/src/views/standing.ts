/** What became of one candidate in a choice. */
export type Standing = "taken" | "passed" | "forbidden";

export function standingOf(isTaken: boolean, isForbidden = false): Standing {
  return isTaken ? "taken" : isForbidden ? "forbidden" : "passed";
}
