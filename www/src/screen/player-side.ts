/** The player's explanation. Below the picture it shows the step alone, and More unfolds the rest. */

import { html, noChange } from "lit";
import { Directive, directive, type ElementPart } from "lit/directive.js";
import type { App } from "../app/app.js";

/** Keeps in `--held` the greatest height since the key or the width changed, so that the picture does not jump at each step. */
class HoldHeight extends Directive {
  #observer?: ResizeObserver;
  #key = "";

  render(_key: string) {
    return noChange;
  }

  override update({ element }: ElementPart, [key]: [string]) {
    const box = element as HTMLElement;
    if (key !== this.#key) box.style.removeProperty("--held");
    this.#key = key;
    let width = 0;
    // An observer that changed the size at once would be reported to the host as an error.
    const hold = () => {
      box.style.setProperty("--held", box.offsetWidth === width ? `${box.offsetHeight}px` : null);
      width = box.offsetWidth;
    };
    this.#observer ??= new ResizeObserver(() => requestAnimationFrame(hold));
    this.#observer.observe(box);
    return noChange;
  }
}

const holdHeight = directive(HoldHeight);

class Fold {
  isOpen = false;
}

export function playerSide(app: App, inspector: unknown) {
  const { solver, player } = app.session;
  const fold = app.stateOf(Fold);
  const toggle = () => {
    fold.isOpen = !fold.isOpen;
    app.session.changed();
  };
  return html`<div class="side ${fold.isOpen ? "unfolded" : ""}" ${holdHeight([solver?.id, player.opened.length, fold.isOpen].join())}>
    ${inspector}<button class="link more" aria-expanded=${fold.isOpen} @click=${toggle}>${fold.isOpen ? "Less" : "More"}</button>
  </div>`;
}
