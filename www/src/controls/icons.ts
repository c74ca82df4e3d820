import { html } from "lit";

/** Paths on a 24-unit square. */
const OUTLINES = {
  plus: "M12 6v12M6 12h12",
  minus: "M6 12h12",
  fit: "M5 9V5h4M15 5h4v4M19 15v4h-4M9 19H5v-4",
  close: "M7 7l10 10M17 7L7 17",
  back: "M14.5 6l-6 6 6 6",
  forward: "M9.5 6l6 6-6 6",
  first: "M7 6v12M17 6l-6 6 6 6",
  last: "M17 6v12M7 6l6 6-6 6",
  in: "M6 5v7a3 3 0 0 0 3 3h10M15 11l4 4-4 4",
  out: "M19 17h-7a3 3 0 0 1-3-3V5M5 9l4-4 4 4",
  "page-back": "M11.5 7l-5 5 5 5M17.5 7l-5 5 5 5",
  "page-forward": "M6.5 7l5 5-5 5M12.5 7l5 5-5 5",
  shuffle: "M19 12a7 7 0 1 1-2.3-5.2M19 4.5V9h-4.5",
  open: "M4 8V6h5l2 2h9v10H4z",
  share: "M12 15V4M8 8l4-4 4 4M6 12v7h12v-7",
  save: "M12 4v11M8 11l4 4 4-4M6 19h12",
  book: "M12 7c-2-1.5-5-1.5-7.5-1v12c2.5-.5 5.5-.5 7.5 1 2-1.5 5-1.5 7.5-1V6C17 5.5 14 5.5 12 7zv12",
  help: "M9 9.5a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4M12 18v.1",
  better: "M5 7h6v9h8M16 13l3 3-3 3",
  flask: "M9 4h6M10 4v6l-5 8.5a1 1 0 0 0 1 1.5h12a1 1 0 0 0 1-1.5L14 10V4M7.5 15h9",
  screen: "M4 5h16v11H4zM12 16v4M8.5 20h7",
  check: "M5.5 12.5l4.2 4.2 8.8-9.4",
};
const SOLIDS = {
  play: "M8.5 6v12l10-6z",
  pause: "M8 6.5h1.5v11H8zM14.5 6.5H16v11h-1.5z",
};

export type Icon = keyof typeof OUTLINES | keyof typeof SOLIDS;

export function icon(name: Icon) {
  const path = { ...OUTLINES, ...SOLIDS }[name];
  return html`<svg class="icon ${name in SOLIDS ? "solid" : ""}" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}

/** A disabled button would drop the keyboard's focus, so it is only marked as such. */
export function iconButton(name: Icon, label: string, act: () => void, isOff = false) {
  return html`<button type="button" class="round" aria-label=${label} title=${label} aria-disabled=${isOff} @click=${() => isOff || act()}>${icon(name)}</button>`;
}

export const logo = html`<svg class="logo" viewBox="0 0 24 24" aria-hidden="true">
  <path d="M4 20L11 13V4M11 13h9M15.5 13L20 8" /><circle cx="11" cy="4" r="2" /><circle cx="20" cy="13" r="2" /><circle cx="20" cy="7.5" r="2" /><rect x="1.5" y="17.5" width="5" height="5" rx="1" />
</svg>`;

/** Its name gives way to its picture where there is little room. */
export function action(picture: Icon, name: string, act: () => unknown) {
  return html`<button aria-label=${name} title=${name} @click=${act}>${icon(picture)}<span class="wordy ${picture === "share" || picture === "save" ? "known" : ""}">${name}</span></button>`;
}
