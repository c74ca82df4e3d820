import { html } from "lit";

/** A heading and details beside a point, on the side of it that has more room. */
export function tip(canvas: HTMLElement, [x, y]: readonly [number, number], [heading, ...details]: readonly string[]) {
  const { clientWidth, clientHeight } = canvas;
  const across = x < clientWidth / 2 ? `left:${x + 14}px` : `right:${clientWidth - x + 14}px`;
  const down = y < clientHeight / 2 ? `top:${y + 14}px` : `bottom:${clientHeight - y + 14}px`;
  return html`<div class="tip" role="tooltip" .style=${`${across};${down}`}>
    <b>${heading}</b>${details.map((line) => html`<div>${line}</div>`)}
  </div>`;
}
