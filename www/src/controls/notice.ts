import { html } from "lit";
import type { Notice } from "../state/session.js";
import { iconButton } from "./icons.js";

export function noticeCard(notice: Notice, dismiss: () => void) {
  return html`<div class="notice ${notice.tone}" role=${notice.tone === "error" ? "alert" : "status"}>
    <div><b>${notice.title}</b><p>${notice.text}</p></div>
    ${iconButton("close", "Dismiss", dismiss)}
  </div>`;
}
