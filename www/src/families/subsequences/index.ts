import type { Family } from "../../explain/family.js";
import { threads } from "../../views/threads/index.js";
import { picture } from "./picture.js";
import { explainers } from "./steps.js";

export const subsequences = { explainers, pictures: { threads: picture }, kinds: { threads } } satisfies Family;
