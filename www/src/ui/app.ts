/** What the views get: the session, and the little state that only the page has. */

import type { TemplateResult } from "lit";
import type { Session } from "../state/session.js";

export interface Dialog {
  title: string;
  body(): TemplateResult;
  isWide?: boolean;
}

export class App {
  readonly session: Session;
  dialog?: Dialog | undefined;
  showsBound = false;
  /** Whether this is the whole page, with the address, the wheel and the keys to itself. */
  ownsPage = false;

  constructor(session: Session) {
    this.session = session;
  }

  set(change: Partial<Pick<App, "dialog" | "showsBound">>): void {
    Object.assign(this, change);
    this.session.changed();
  }

  close(): void {
    this.session.prompt = undefined;
    this.set({ dialog: undefined });
  }
}
