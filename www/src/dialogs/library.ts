import type { App } from "../app/app.js";
import { libraryPicker, nameOf } from "../library/picker.js";
import type { Notice } from "../state/session.js";
import type { BenchmarkFile, BenchmarkSet } from "../wasm/branchline.js";

/** The sets of the problem on screen come first. */
export function showLibrary(app: App): Promise<boolean> {
  const { session, mirror } = app;
  const takeFile = (file: BenchmarkFile, { name, authors, problem }: BenchmarkSet) => {
    app.close();
    const waiting: Notice = { tone: "info", title: nameOf(file), text: "Downloading…" };
    const tell = (text: string) => {
      waiting.text = text;
      session.changed();
    };
    session.notify(waiting);
    return session.attempt(`${nameOf(file)} could not be opened`, async () => {
      const bytes = await import("../library/download.js")
        .then(({ fetchBenchmark }) => fetchBenchmark(session.client, file.path, mirror, tell))
        .finally(() => session.dismiss(waiting));
      await session.read(nameOf(file), bytes, {
        flags: { problem, name: nameOf(file) },
        use: (loaded) => {
          session.adopt(loaded);
          session.notify({ tone: "info", title: name, text: `This instance is by ${authors}.` });
        },
      });
    });
  };
  return session.attempt("The library could not be opened", async () => {
    const isOwn = (set: BenchmarkSet) => Number(set.problem === session.problem?.id);
    const sets = (await session.client.call("benchmarkSets")).sort((a, b) => isOwn(b) - isOwn(a));
    app.set({
      dialog: { title: "Benchmark library", isWide: true, body: () => libraryPicker({ sets, mirror, takeFile }) },
    });
  });
}
