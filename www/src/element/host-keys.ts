/** Shares the keyboard with the page around an embed: no key acts twice, and a presenter's keys reach the slides. */

import { isTaken } from "../screen/keys.js";
import { isFramed, tellParent } from "./site.js";

/** What a presenter's remote sends, with the old codes by which slide libraries know them. */
const PRESENTER_KEYS: Record<string, number> = { PageUp: 33, PageDown: 34, Escape: 27 };

function targetOf(event: Event): HTMLElement | undefined {
  return event.composedPath().find((target) => target instanceof HTMLElement);
}

/** A slider gives these up, or a presenter who has touched one could not go on. */
function isForPresenter(event: KeyboardEvent): boolean {
  const isModified = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
  const isInDialog = event.composedPath().some((target) => target instanceof HTMLDialogElement);
  if (!(event.key in PRESENTER_KEYS) || isModified || isInDialog || isTaken(event)) return false;
  if (targetOf(event)?.matches('[type="range"]')) event.preventDefault();
  return true;
}

/** The host sees only the element as the target, so it cannot tell that a field within it is being typed in. */
export function shareKeysWithHost(element: HTMLElement, signal: AbortSignal): void {
  const share = (event: KeyboardEvent) => {
    if (!isForPresenter(event)) {
      if (isTaken(event, event.key)) event.stopPropagation();
    } else if (event.type === "keydown") {
      // Otherwise a figure on a slide that has gone would still get the arrow keys.
      targetOf(event)?.blur();
    }
  };
  for (const type of ["keydown", "keypress", "keyup"] as const) element.addEventListener(type, share, { signal });
}

/** No key leaves a frame by itself. */
export function passKeysToParent(signal: AbortSignal): void {
  const pass = (event: KeyboardEvent) => {
    if (!isForPresenter(event)) return;
    const { key } = event;
    const keyCode = PRESENTER_KEYS[key];
    tellParent("key", { key });
    // A frame knows its element only on its own origin. On any other, reveal.js takes this message as a key.
    if (frameElement) frameElement.dispatchEvent(new KeyboardEvent("keydown", { key, keyCode, bubbles: true }));
    else parent.postMessage(JSON.stringify({ method: "triggerKey", args: [keyCode] }), "*");
    if (key === "Escape" || document.documentElement.scrollHeight <= innerHeight) parent.focus();
  };
  if (isFramed()) addEventListener("keydown", pass, { signal });
}
