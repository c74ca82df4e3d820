/** Brings what a press has opened into sight, since it may be below the fold. */

import { ref } from "lit/directives/ref.js";

export class Reveal {
  /** Set by the press. Otherwise the element appears quietly, and neither scrolls a host's page nor ends any typing. */
  isDue = false;

  /** For an element with a `tabindex`. */
  readonly target = ref((element) => {
    if (!this.isDue || !(element instanceof HTMLElement)) return;
    this.isDue = false;
    queueMicrotask(() => {
      element.focus({ preventScroll: true });
      element.scrollIntoView({ block: "nearest" });
    });
  });
}
