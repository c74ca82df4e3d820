/** A step is shown as a list of views. */

import { number } from "../text/format.js";
import type { Heading, ViewKind } from "./kind.js";
import type * as list from "./list.js";
import { map } from "./map/index.js";
import type * as pictures from "./pictures.js";

export type Kinds = typeof list & typeof pictures;

export type ViewOf<Type extends keyof Kinds> = Heading & { type: Type } & Parameters<Kinds[Type]["describe"]>[0];
export type View = { [Type in keyof Kinds]: ViewOf<Type> }[keyof Kinds];

const KINDS: Partial<Kinds> = { map };

/** The kinds other than the map come with the families that use them. */
export async function fetchViews(): Promise<void> {
  addKinds(await import("./diagrams.js"));
}

export function addKinds(kinds: Partial<Kinds>): void {
  Object.assign(KINDS, kinds);
}

export function kindOf(view: View): ViewKind<View> {
  // The list's type ties each kind to its data, which the compiler cannot follow through a look-up.
  return KINDS[view.type] as ViewKind<View>;
}

export function mainMap(views: readonly View[]): ViewOf<"map"> | undefined {
  return views.find((view): view is ViewOf<"map"> => view.type === "map" && view.main === true);
}

export function costText({ cost, costWord = "cost", decimals }: Heading): string {
  return typeof cost === "number" ? `${costWord} ${number(cost, decimals ?? undefined)}` : "";
}

/** Empty if the view has no caption. */
export function headingText(view: Heading): string {
  return view.caption ? [view.caption, costText(view)].filter(Boolean).join(" · ") : "";
}

export function describe(view: View): string {
  return [headingText(view), kindOf(view).describe(view)].filter(Boolean).join(": ");
}
