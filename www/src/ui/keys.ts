/** Keyboard shortcuts. They give way to any control that uses the key itself. */

import { END } from "../state/player.js";
import type { App } from "./app.js";

interface Shortcut {
  key: string;
  act(app: App): void;
}

const SHORTCUTS: Shortcut[] = [
  { key: " ", act: ({ session: { player } }) => (player.isBusy ? player.pause() : player.play()) },
  { key: "ArrowRight", act: ({ session }) => session.player.stepBy(1) },
  { key: "ArrowLeft", act: ({ session }) => session.player.stepBy(-1) },
  { key: "Home", act: ({ session }) => session.player.seek(0) },
  { key: "End", act: ({ session }) => session.player.seek(END) },
];

export function pressKey(app: App, event: KeyboardEvent): void {
  const [target] = event.composedPath();
  const users = `input, select, textarea, dialog${event.key === " " ? ", button, summary" : ""}`;
  const isTaken = event.defaultPrevented || (target instanceof Element && target.closest(users));
  const shortcut = SHORTCUTS.find(({ key }) => key === event.key);
  if (!shortcut || isTaken || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  shortcut.act(app);
}
