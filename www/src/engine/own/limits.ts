/** What a heuristic may use. docs/own-heuristic.md lists these. */

/** From one yield to the next. */
export const STEP_SECONDS = 5;
export const MEMORY_MEGABYTES = 128;
export const CODE_CHARACTERS = 20_000;
/** A run ends after so many steps, or once their solutions and notes have so many characters. */
export const STEPS = 100_000;
export const RUN_CHARACTERS = 64_000_000;
/** Of one step's note, and of what it logs. */
export const TEXT_CHARACTERS = 2_000;
/** Of one solution as JSON. */
export const SOLUTION_CHARACTERS = 200_000;
