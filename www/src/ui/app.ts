/** What the views get: the session, and the little state that only the page has. */

import type { TemplateResult } from "lit";
import { Lookup } from "../state/lookup.js";
import type { Session } from "../state/session.js";
import { Survey } from "../state/survey.js";
import type { Profile } from "../wasm/branchline.js";

export interface Dialog {
  title: string;
  body(): TemplateResult;
  isWide?: boolean;
}

export class App {
  readonly session: Session;
  dialog?: Dialog | undefined;
  showsBound = false;
  /** The slice of the landscape in view, once the user has chosen one. */
  third?: number | undefined;
  /** The member of a population to replay. */
  rank = 0;
  showsAnalysis = false;
  pointedEdge?: number | undefined;
  readonly lookups = {
    analysis: new Lookup<Profile[] | null>(() => this.session.changed()),
    intercosts: new Lookup<Float64Array>(() => this.session.changed()),
  };
  readonly survey = new Survey(() => this.session.changed());
  /** Whether this is the whole page, with the address, the wheel and the keys to itself. */
  ownsPage = false;

  constructor(session: Session) {
    this.session = session;
  }

  set(change: Partial<App>): void {
    Object.assign(this, change);
    this.session.changed();
  }

  close(): void {
    this.session.prompt = undefined;
    this.set({ dialog: undefined });
  }
}
