import type { BuildTask } from "./build-task.js";

/** Further ways to find a solution, as buttons beside Undo and Clear. An exercise has them if it allows code. */
export const BUILD_TOOLS: ((task: BuildTask) => unknown)[] = [];
