/** The instance's reading flags, and the numbers that belong to it as a whole. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { type Choice, numberField, selectField, sliderField, switchField } from "../controls/fields.js";
import { facilitiesButton } from "../dialogs/prompt.js";
import { pictureOf } from "../explain/picture.js";
import { usesDemands } from "../state/nodes.js";
import type { Session, Study } from "../state/session.js";
import { count, number } from "../text/format.js";
import type { Info, InstanceDocument, ProblemSpec, Rounding } from "../wasm/branchline.js";
import { backgroundSettings } from "./background-settings.js";
import { roadFields } from "./road-settings.js";

const ROUNDINGS: Choice[] = [
  ["exact", "exact"],
  ["nint", "nearest whole"],
  ["ceil", "rounded up"],
  ["tenths", "cut to tenths"],
];

export function instanceSection(app: App, { loaded }: Study, problem: ProblemSpec) {
  const { session } = app;
  const { info, document, relaxation } = loaded;
  const about = html`<details><summary>About this problem</summary><p>${problem.summary}</p></details>`;
  if (problem.page.picture) {
    const picture = pictureOf(problem);
    return html`<section>
      <h2>Instance</h2>
      <p class="quiet">${picture?.summary(document)}</p>
      ${info.reading ? html`<p class="quiet">Read as ${info.reading}.</p>` : nothing}
      ${picture?.settings?.(session, document)} ${about}
    </section>`;
  }
  const withFacilities = session.catalogue.problems.find(({ flags }) => flags.includes("facilities"));
  const demand = usesDemands(problem) ? info.totalDemand : null;
  const facts = [
    count(info.nodes - (problem.words.depot && demand !== null ? 1 : 0), problem.words.node),
    demand !== null && `total demand ${number(demand)}`,
    document.matrix?.[0]?.length && "distances differ by direction",
    document.routeLimit && `routes up to ${number(document.routeLimit)}`,
  ];
  return html`<section>
    <h2>Instance</h2>
    <p class="quiet">${facts.filter(Boolean).join(", ")}</p>
    ${info.reading ? html`<p class="quiet">Read as ${info.reading}.</p>` : nothing}
    ${problem.flags.includes("capacity") ? numberField({ label: "Capacity", value: info.capacity, set: (capacity) => session.change({ capacity }) }) : nothing}
    ${roadFields(session, problem, document)}
    ${problem.flags.includes("diameter") ? diameterField(session, info) : nothing}
    ${problem.flags.includes("hubs") ? hubFields(session, document) : nothing}
    ${withFacilities && document.lengths && !document.assignmentCosts ? facilitiesButton((facilities) => session.change({ problem: withFacilities.id, facilities })) : nothing}
    ${problem.page.features.includes("cost-weights") ? weightFields(session, document.weights ?? [1, 1]) : nothing}
    ${selectField("Distances", ROUNDINGS, info.rounding, (rounding) => session.change({ rounding: rounding as Rounding }))}
    ${relaxation ? switchField(`Show the ${relaxation.name}`, app.showsBound, (showsBound) => app.set({ showsBound })) : nothing}
    ${loaded.globe ? backgroundSettings(app) : nothing}
    ${about}
  </section>`;
}

function diameterField(session: Session, { diameter, nodes }: Info) {
  const max = Math.max(diameter ?? 0, Math.min(nodes, Math.ceil(4 * Math.sqrt(nodes))));
  const set = (diameter: number) => session.change({ diameter }, "diameter");
  return sliderField(
    { label: "Diameter D", value: diameter, min: 2, step: 1, set },
    max,
    1,
    "The most edges on a path. Drag it down to see greed fail.",
  );
}

function weightFields(session: Session, [edges, pairs]: [number, number]) {
  return [
    numberField({
      label: "Weight of edges",
      value: edges,
      min: 0,
      set: (edges) => session.edit(() => ({ weights: [edges, pairs] })),
    }),
    numberField({
      label: "Weight of intercosts",
      value: pairs,
      min: 0,
      set: (pairs) => session.edit(() => ({ weights: [edges, pairs] })),
    }),
  ];
}

function hubFields(session: Session, { hubs, factors = [1, 1, 1], superPeer }: InstanceDocument) {
  const variants: Choice[] = [
    ["median", "p-hub median"],
    ["super-peer", "super-peers"],
  ];
  const price = (label: string, index: 0 | 1 | 2) =>
    numberField({
      label,
      value: factors?.[index],
      min: 0,
      set: (value) =>
        session.edit(() => ({
          factors: Object.assign([...(factors ?? [1, 1, 1])], { [index]: value }) as typeof factors,
        })),
    });
  return [
    selectField("Variant", variants, superPeer ? "super-peer" : "median", (variant) => session.change({ variant })),
    numberField({ label: "Hubs", value: hubs, min: 1, step: 1, set: (hubs) => session.change({ hubs }) }),
    superPeer ? nothing : [price("Price to a hub", 0), price("Between hubs", 1), price("From a hub", 2)],
  ];
}
