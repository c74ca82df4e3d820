import { html } from "lit";
import type { App, Dialog } from "../app/app.js";
import { onEnter, paramField } from "../controls/fields.js";
import type { ProblemSpec, Value } from "../wasm/branchline.js";

/** It starts from the recipe of the instance on screen, if that has one. */
export function generateDialog(app: App, problem: ProblemSpec): Dialog {
  const recipe = app.session.study?.loaded.document.recipe;
  const values: Record<string, Value> = { ...(recipe?.problem === problem.id ? recipe.params : {}) };
  const set = (key: string, value: Value) => {
    values[key] = value;
  };
  const generate = () => {
    app.close();
    void app.session.generate(problem.id, values);
  };
  return {
    title: "Generate an instance",
    body: () => html`<div class="form" @keydown=${onEnter(generate)}>${problem.generator.map((param) => paramField(param, values, set))}</div>
      <div class="actions"><button class="primary" @click=${generate}>Generate</button></div>`,
  };
}
