/** What became of one candidate in a choice. */
export type Standing = "taken" | "passed" | "forbidden";
