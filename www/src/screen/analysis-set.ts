/** The instances that a tuner learns from. */

import { html } from "lit";
import { choices, fileButton, inputOf } from "../controls/fields.js";
import { iconButton } from "../controls/icons.js";
import { bytesOf } from "../state/opener.js";
import type { Session, Study } from "../state/session.js";
import type { InstanceDocument } from "../wasm/branchline.js";

export function analysisSet(session: Session, { loaded, options }: Study) {
  const { problem, name } = loaded.info;
  const companions = options.companions ?? [];
  const add = (document: InstanceDocument) =>
    session.configure({ companions: [...(session.study?.options.companions ?? []), document] });
  const addExample = (event: Event) => {
    const id = inputOf(event).value;
    return session.attempt("Nothing was added", async () =>
      add((await session.client.call("example", id, { problem })).document),
    );
  };
  const addFiles = async (files: File[]) => {
    for (const file of files) {
      const read = async () =>
        session.read(file.name, await bytesOf(file), { flags: { problem }, use: ({ document }) => add(document) });
      await session.attempt(`${file.name} could not be opened`, read);
    }
  };
  const examples = session.catalogue.examples.filter((example) => example.problem === problem);
  return html`<section>
    <h2>Analysis set</h2>
    <ul class="items">
      <li><span>${name}</span><small>in view</small></li>
      ${companions.map(
        (companion) => html`<li><span>${companion.name || "Untitled"}</span>
          ${iconButton("close", `Remove ${companion.name ?? ""}`, () => session.configure({ companions: companions.filter((other) => other !== companion) }))}</li>`,
      )}
    </ul>
    <div class="row">
      <select class="grow" aria-label="Add an example" @change=${addExample}>
        ${choices([["", "Add an example"], ...examples.map(({ id, name }) => [id, name] as const)], "")}
      </select>
      ${fileButton("Add files", "Files…", addFiles, true)}
    </div>
  </section>`;
}
