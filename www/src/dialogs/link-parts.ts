/** What goes with a link that is handed out. */

import { html, nothing } from "lit";
import { encode } from "uqr";
import { number } from "../text/format.js";

/** Some mail programs and course platforms cut longer addresses. */
const SAFE_LINK = 8_000;
/** A denser code cannot be read from a seat. */
const QR_LINK = 1_500;

export function qrCode(link: string) {
  if (link.length > QR_LINK) return html`<p class="quiet">It is too long for a QR code.</p>`;
  const { size, data } = encode(link, { ecc: "L", border: 4 });
  const dark = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return html`<svg class="qr" role="img" aria-label="QR code of the link" viewBox="0 0 ${size} ${size}"><path d=${dark} /></svg>`;
}

export function lengthWarning({ length }: string, instead = "the HTML file") {
  return length > SAFE_LINK
    ? html`<p class="check bad">The link has ${number(length)} characters, and mail or a course platform may cut it. Send ${instead} instead.</p>`
    : nothing;
}
