import { html, nothing } from "lit";
import type { Notice } from "../state/session.js";
import { iconButton } from "./icons.js";

export function noticeCard(notice: Notice, dismiss: () => void, mayOffer = true) {
  const offer = mayOffer ? notice.offer : undefined;
  return html`<div class="notice ${notice.tone}" role=${notice.tone === "error" ? "alert" : "status"}>
    <div><b>${notice.title}</b><p>${notice.text}</p>${offer ? html`<button @click=${offer.take}>${offer.label}</button>` : nothing}</div>
    ${iconButton("close", "Dismiss", dismiss)}
  </div>`;
}
