/** What the playground does only as a whole page: take settings from the query, and report to a page that frames it. */

import type { LitElement } from "lit";

const QUERY_ATTRIBUTES = [
  "controls",
  "locked",
  "autoplay",
  "loop",
  "problem",
  "example",
  "solver",
  "seed",
  "at",
  "student",
];

export function isFramed(): boolean {
  return window.parent !== window;
}

/** Nothing that would fetch from an address of the sender's choosing is taken. */
export function takeQuery(element: HTMLElement): void {
  document.body.style.margin = "0";
  for (const [name, value] of new URLSearchParams(location.search)) {
    if (QUERY_ATTRIBUTES.includes(name) || (name === "lesson" && /^\d+$/.test(value)))
      element.setAttribute(name, value);
  }
}

/** The framing page's origin is unknown, and it gets nothing but what it has put on screen. */
export function tellParent(type: string, fields: object): void {
  if (isFramed()) window.parent.postMessage({ source: "branchline", type, ...fields }, "*");
}

/** The height that the content needs, whatever the frame has now, so that a frame can also shrink. */
export function reportHeight(element: LitElement, signal: AbortSignal): void {
  if (!isFramed()) return;
  let reported = 0;
  const observer = new ResizeObserver(() => {
    element.style.height = "auto";
    const height = element.offsetHeight;
    element.style.height = "";
    if (height !== reported) tellParent("height", { height });
    reported = height;
  });
  void element.updateComplete.then(() => observer.observe(element.renderRoot.querySelector(".app") ?? element));
  signal.addEventListener("abort", () => observer.disconnect());
}
