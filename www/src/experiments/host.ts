import type { Mirror } from "../library/mirror.js";

/** What the experiments need of the playground around them. They are a script of their own, loaded on demand. */
export interface ExperimentsHost {
  mirror: Mirror;
  /** The playground's, for a first experiment. */
  problem: string | undefined;
  /** The address that links are made on. */
  page: string;
  leave(): void;
  replay(link: string): Promise<void>;
  /** Told the experiment's fragment, which is empty if it has none. */
  linked(fragment: string): void;
}
