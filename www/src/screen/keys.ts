/** Keyboard shortcuts, and the overlay that lists them. They give way to any control that uses the key itself. */

import { html } from "lit";
import type { App, Dialog } from "../app/app.js";
import { showSolutionTable } from "../dialogs/solution-table.js";
import { END, SPEEDS } from "../state/player.js";
import { pageSize } from "./inner-scrubber.js";

type Shortcut = [key: string, shown: string, meaning: string, act: (app: App) => unknown];

function changeSpeed({ session: { player } }: App, by: number): void {
  player.setSpeed(SPEEDS[SPEEDS.indexOf(player.speed) + by] ?? player.speed);
}

function turnPage({ session: { player } }: App, pages: number): void {
  const inside = player.snapshot?.frame.inside;
  if (inside) player.stepBy(pages * pageSize(inside.length));
}

const SHORTCUTS: Shortcut[] = [
  [" ", "Space", "Play or pause", ({ session: { player } }) => (player.isBusy ? player.pause() : player.play())],
  ["ArrowRight", "→", "Step forward", ({ session }) => session.player.stepBy(1)],
  ["ArrowLeft", "←", "Step back", ({ session }) => session.player.stepBy(-1)],
  ["Home", "Home", "Back to the start", ({ session }) => session.player.seek(0)],
  ["End", "End", "Jump to the end", ({ session }) => session.player.seek(END)],
  ["n", "N", "Next improvement", ({ session }) => session.player.seekImprovement()],
  ["i", "I", "Step inside", (app) => app.mode ?? app.session.player.stepIn()],
  ["o", "O", "Step out", ({ session }) => session.player.stepOut()],
  ["]", "]", "Inside a long step: a page on", (app) => turnPage(app, 1)],
  ["[", "[", "Inside a long step: a page back", (app) => turnPage(app, -1)],
  [">", ">", "Faster", (app) => changeSpeed(app, 1)],
  ["<", "<", "Slower", (app) => changeSpeed(app, -1)],
  ["t", "T", "The solution as a table", showSolutionTable],
  ["?", "?", "This help", (app) => app.set({ dialog: helpDialog(app) })],
];

const OTHER_KEYS = [
  ["Ctrl+Z, Ctrl+Y", "Undo, redo"],
  ["Arrows, Page Up, Page Down", "On the map, in Edit and Try it: choose a node"],
  ["Enter", "On the map: click that node"],
  ["Shift+arrows", "In Edit: move it"],
  ["A, Delete, D", "In Edit: add a node, delete it, make it the depot"],
  ["+, −", "In Edit: change its demand"],
];

export function helpDialog(app: App): Dialog {
  const rows = [...SHORTCUTS.map(([, shown, meaning]) => [shown, meaning]), ...OTHER_KEYS];
  const toggle = () => app.set({ usesLetters: !app.usesLetters });
  return {
    title: "Keys",
    body: () => html`<table class="list" aria-label="Keys"><tbody>${rows.map(([keys, meaning]) => html`<tr><th scope="row"><kbd>${keys}</kbd></th><td>${meaning}</td></tr>`)}</tbody></table>
      <div class="chips"><button aria-pressed=${app.usesLetters} @click=${toggle}>Shortcuts by a single letter or sign</button></div>`,
  };
}

/** Whether the event's target has a use of its own for typing, or for this key. */
export function isTaken(event: Event, key = ""): boolean {
  const [target] = event.composedPath();
  const isLetter = key.trim().length === 1;
  const typing = 'textarea, input:not([type="range"], [type="checkbox"])';
  const users = `dialog, ${isLetter || !key ? typing : "input"}${key ? ", select" : ""}${key === " " ? ", button, summary" : ""}`;
  return event.defaultPrevented || (target instanceof Element && target.closest(users) !== null);
}

export function pressKey(app: App, event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
  if (ctrlKey || metaKey) {
    const letter = key.toLowerCase();
    if (!"zy".includes(letter) || isTaken(event) || app.isLocked) return;
    const isRedo = letter === "y" || shiftKey;
    event.preventDefault();
    if (!app.mode?.undo?.(isRedo)) app.session.travel(isRedo);
    return;
  }
  const shortcut = SHORTCUTS.find(([wanted]) => wanted === key);
  if (!shortcut || altKey || isTaken(event, key) || (key.trim().length === 1 && !app.usesLetters)) return;
  event.preventDefault();
  shortcut[3](app);
}
