/** The rows of an experiment: generated families, the library's sets and the user's own files. */

import { html, nothing } from "lit";
import { fileButton, inputOf, numberField, paramField } from "../controls/fields.js";
import { iconButton } from "../controls/icons.js";
import { describe, toFailure } from "../engine/failure.js";
import { libraryPicker, nameOf } from "../library/picker.js";
import { bytesOf } from "../state/opener.js";
import { count } from "../text/format.js";
import type { Experiment, InstanceDocument, InstanceSet, ProblemSpec, Value } from "../wasm/branchline.js";
import type { Workbench } from "./workbench.js";

/** What lies beside instances in a folder. */
const NO_INSTANCE = /^\.|^best-known|\.(sol|tour|opt|md)$/i;

function addRow(bench: Workbench, row: InstanceSet): void {
  bench.dialog = undefined;
  bench.edit({ rows: [...(bench.experiment?.rows ?? []), row] });
}

function showGenerator(bench: Workbench, problem: ProblemSpec): void {
  const generate: Record<string, Value> = {};
  let instances = 10;
  const set = (key: string, value: Value) => {
    generate[key] = value;
  };
  const setInstances = (value: number) => {
    instances = value;
  };
  const name = () =>
    Object.entries(generate)
      .map(([key, value]) => (key === "nodes" ? `${value} nodes` : `${key} ${value}`))
      .join(", ");
  bench.show({
    title: "Generate a family",
    body: () => html`<div class="form">
        ${numberField({ label: "Instances", value: instances, min: 1, max: 10_000, step: 1, set: setInstances }, "Their seeds count up from the one below.")}
        ${problem.generator.map((param) => paramField(param, generate, set))}
      </div>
      <div class="actions"><button class="primary" @click=${() => addRow(bench, { name: name() || "Generated", generate, count: instances })}>Add</button></div>`,
  });
}

function showLibrary(bench: Workbench, problem: ProblemSpec): Promise<void> {
  return bench.attempt("The library could not be opened", async () => {
    const sets = (await bench.planner.call("benchmarkSets")).filter((set) => set.problem === problem.id);
    const body = () =>
      libraryPicker({
        sets,
        mirror: bench.host().mirror,
        takeFile: (file) => addRow(bench, { name: nameOf(file), path: file.path }),
        takeSet: (set) => addRow(bench, { name: set.name, path: set.folder }),
      });
    bench.show({ title: "Benchmark library", isWide: true, body });
  });
}

/** A file of many instances gives all of them. */
async function documentsIn({ planner, experiment }: Workbench, file: File): Promise<InstanceDocument[]> {
  const [bytes, name] = [await bytesOf(file), file.name.replace(/\.[a-z]+$/i, "")];
  const read = async (pick?: string) =>
    (await planner.call("read", bytes, { problem: experiment?.problem, name, pick })).document;
  return read().then(
    (document) => [document],
    (error: unknown) => {
      const { question } = toFailure(error);
      if (question?.flag !== "pick") throw error;
      return Promise.all(question.choices.map(read));
    },
  );
}

/** Experiments and results open as such; the instances among the files make one row. */
export function takeFiles(bench: Workbench, files: File[], name?: string): Promise<void> {
  return bench.attempt("The files could not be opened", async () => {
    const [instances, faults] = [[] as InstanceDocument[], [] as string[]];
    for (const file of files
      .filter((file) => !NO_INSTANCE.test(file.name))
      .sort((a, b) => a.name.localeCompare(b.name, "en"))) {
      try {
        const start = await file.slice(0, 4_096).text();
        if (/^\s*\{\s*"key"/.test(start)) await bench.addResults(await file.text());
        else if (/"experiment"\s*:/.test(start))
          bench.replace(await bench.planner.call("readExperiment", await bytesOf(file)));
        else instances.push(...(await documentsIn(bench, file)));
      } catch (error) {
        faults.push(`${file.name}: ${describe(toFailure(error))}`);
      }
    }
    if (instances.length)
      addRow(bench, { name: name || (instances.length > 1 ? "My files" : (instances[0]?.name ?? "")), instances });
    if (faults.length)
      bench.notify({
        tone: "error",
        title: `${count(faults.length, "file")} could not be read`,
        text: faults.slice(0, 3).join(" "),
      });
  });
}

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) return [await new Promise<File>((take, fail) => (entry as FileSystemFileEntry).file(take, fail))];
  const [reader, files] = [(entry as FileSystemDirectoryEntry).createReader(), [] as File[]];
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((take, fail) => reader.readEntries(take, fail));
    if (entries.length === 0) return files;
    for (const inner of entries) files.push(...(await filesUnder(inner)));
  }
}

export function takeDrop(bench: Workbench, { items, files }: DataTransfer): Promise<void> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const folder = entries.find(({ isDirectory }) => isDirectory);
  if (!folder) return takeFiles(bench, [...files]);
  return bench.attempt("The folder could not be read", async () =>
    takeFiles(bench, (await Promise.all(entries.map(filesUnder))).flat(), folder.name),
  );
}

function rowEntry(bench: Workbench, { rows }: Experiment, problem: ProblemSpec, row: InstanceSet, index: number) {
  const set = (change: Partial<InstanceSet>) => bench.edit({ rows: rows.with(index, { ...row, ...change }) });
  const [flag] = problem.flags.filter((name) => name !== "routes") as "capacity"[];
  const setFlag = (event: Event) => {
    const values = inputOf(event)
      .value.split(/[ ,;]+/)
      .map(Number)
      .filter((value) => value > 0);
    if (flag) set({ flags: values.map((value) => ({ [flag]: value })) });
  };
  const source = row.generate
    ? "generated"
    : row.path
      ? "from the library"
      : count(row.instances?.length ?? 0, "instance");
  const clear = () => set({ count: undefined });
  return html`<li><details>
      <summary><b>${row.name}</b> · ${row.count ? `${row.generate ? "" : "at most "}${row.count} ` : ""}${source}</summary>
      ${numberField({ label: row.generate ? "Instances" : "At most", value: row.count, min: 1, step: 1, placeholder: "all", set: (count) => set({ count }), clear })}
      ${flag && !row.generate ? html`<label class="field" title="Each instance is read once with each of these values."><span>With ${flag}</span><input type="text" placeholder="the file's own" .value=${row.flags?.map((flags) => flags[flag]).join(", ") ?? ""} @change=${setFlag} /></label>` : nothing}
    </details>
    ${iconButton("close", `Remove ${row.name}`, () => bench.edit({ rows: rows.toSpliced(index, 1) }))}</li>`;
}

export function instanceSection(bench: Workbench, experiment: Experiment, problem: ProblemSpec) {
  const takeFolder = (event: Event) => {
    const files = [...(inputOf(event).files ?? [])];
    inputOf(event).value = "";
    return takeFiles(bench, files, files[0]?.webkitRelativePath.split("/")[0]);
  };
  return html`<section>
    <h2>Instances</h2>
    <ul class="items rows">${experiment.rows.map((row, index) => rowEntry(bench, experiment, problem, row, index))}</ul>
    <div class="chips">
      <button @click=${() => showGenerator(bench, problem)}>Generate…</button>
      <button @click=${() => showLibrary(bench, problem)}>Library…</button>
      ${fileButton("Add files", "Files…", (files) => takeFiles(bench, files), true)}
      <label class="button">Folder…<input class="unseen" type="file" aria-label="Add a folder" webkitdirectory @change=${takeFolder} /></label>
    </div>
  </section>`;
}
