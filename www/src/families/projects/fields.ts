/** The fields that change a project. */

import { html } from "lit";
import { numberField, selectField } from "../../controls/fields.js";
import type { Session } from "../../state/session.js";
import { label } from "../../text/format.js";
import type { InstanceDocument, Project } from "../../wasm/branchline.js";
import { projectOf, resourceName } from "./project.js";

function change(session: Session, fields: (project: Project) => Partial<Project>): Promise<boolean> {
  return session.edit((document) => ({ project: { ...projectOf(document), ...fields(projectOf(document)) } }));
}

function whole(name: string, value: number | undefined, set: (value: number) => unknown) {
  return numberField({ label: name, value, min: 0, max: 1e6, step: 1, set });
}

export function settings(session: Session, document: InstanceDocument) {
  return projectOf(document).capacities.map((capacity, resource) =>
    whole(`Capacity of ${resourceName(document, resource)}`, capacity, (value) =>
      change(session, ({ capacities }) => ({ capacities: capacities.with(resource, value) })),
    ),
  );
}

export function fields(session: Session, document: InstanceDocument, activity: number) {
  const project = projectOf(document);
  const [needs = [], before = []] = [project.demands[activity], project.predecessors[activity]];
  const waitFor = (others: number[]) =>
    change(session, ({ predecessors }) => ({ predecessors: predecessors.with(activity, others) }));
  const others = project.durations.flatMap((_, other) =>
    other === activity || before.includes(other) ? [] : [[String(other), label(document, other)] as const],
  );
  const drop = (other: number) =>
    html`<button @click=${() => waitFor(before.filter((own) => own !== other))}>Do not wait for ${label(document, other)}</button>`;
  return html`<h2>Activity ${label(document, activity)}</h2>
    ${whole("Duration", project.durations[activity], (value) => change(session, ({ durations }) => ({ durations: durations.with(activity, value) })))}
    ${needs.map((demand, resource) =>
      whole(`Needs of ${resourceName(document, resource)}`, demand, (value) =>
        change(session, ({ demands }) => ({
          demands: demands.with(activity, (demands[activity] ?? []).with(resource, value)),
        })),
      ),
    )}
    ${selectField("Also wait for", [["", "choose…"], ...others], "", (other) => other && waitFor([...before, Number(other)]))}
    <div class="chips">${before.map(drop)}</div>`;
}
