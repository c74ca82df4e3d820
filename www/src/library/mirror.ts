/** Where a course keeps its copy of the benchmark library. */

const MIRROR_KEY = "branchline-mirror";

/** The address that the user has typed wins over the one that the page's author has set. */
export class Mirror {
  preset = "";
  #typed?: string;

  get typed(): string {
    try {
      return this.#typed ?? localStorage.getItem(MIRROR_KEY) ?? "";
    } catch {
      return "";
    }
  }

  set typed(address: string) {
    try {
      localStorage.setItem(MIRROR_KEY, address);
      this.#typed = undefined;
    } catch {
      this.#typed = address;
    }
  }

  get address(): string {
    return this.typed || this.preset;
  }
}
