/** The settings for road data: the size of the fleet, open routes, and how long travel takes. */

import { html, nothing } from "lit";
import { type Choice, fileButton, numberField, selectField } from "../controls/fields.js";
import type { Session } from "../state/session.js";
import type { InstanceDocument, ProblemSpec } from "../wasm/branchline.js";

export function roadFields(session: Session, { flags, words }: ProblemSpec, document: InstanceDocument) {
  const kinds: Choice[] = [
    ["closed", "closed"],
    ["open", "open"],
  ];
  const help = `A closed route returns to the ${words.depot}. An open one ends at its last stop.`;
  const routes = document.fleet?.open ? "open" : "closed";
  return [
    flags.includes("vehicles") ? fleetField(session, document) : nothing,
    flags.includes("routes")
      ? selectField("Route type", kinds, routes, (routes) => session.change({ routes }), help)
      : nothing,
    flags.includes("speed") ? travelFields(session, document) : nothing,
  ];
}

function fleetField(session: Session, { fleet }: InstanceDocument) {
  const field = numberField(
    {
      label: "Most vehicles",
      value: fleet?.limit,
      min: 1,
      step: 1,
      placeholder: "any",
      set: (vehicles) => session.change({ vehicles }),
      clear: () => session.change({ vehicles: "free" }),
    },
    "The most routes that a solution may have. Leave it empty for a free fleet.",
  );
  const offer = session.fleetOffer(fleet);
  return [field, offer ? html`<p><button class="link" @click=${offer.take}>${offer.label}</button></p>` : nothing];
}

function travelFields(session: Session, { timing }: InstanceDocument) {
  const speed = numberField(
    {
      label: "Speed an hour",
      value: timing?.speed,
      min: 0,
      placeholder: timing?.matrix ? "by table" : "none",
      set: (speed) => session.change({ speed }),
      clear: () => session.edit(() => ({ timing: { ...timing, speed: undefined } })),
    },
    "The distance that a vehicle covers in an hour. Without a speed or a table, travel takes as long as its distance.",
  );
  const label = timing?.matrix ? "Replace the travel times" : "Add travel times";
  const take = async ([file]: File[]) => file && session.change({ times: await file.text() });
  return [speed, html`<div class="chips">${fileButton(label, `${label}…`, take)}</div>`];
}
