import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { promisify } from "node:util";
import { snippetsOf } from "../browser/figure.js";
import { test as base } from "../browser/playground.js";
import { serve } from "../browser/server.js";

/** An author's folder, and a server on an origin of its own for what is built from it. */
class Project {
  constructor(folder, server) {
    this.folder = folder;
    this.server = server;
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), content);
    }
  }

  run(program, ...args) {
    return promisify(execFile)(program, args, { cwd: this.folder });
  }

  /** Returns the site's address. */
  publish(output) {
    const root = join(this.folder, output);
    for (const entry of readdirSync(root, { recursive: true, withFileTypes: true })) {
      const path = join(entry.parentPath, entry.name);
      if (entry.isFile()) this.server.files[`/${relative(root, path).replaceAll(sep, "/")}`] = readFileSync(path);
    }
    return this.server.origin;
  }
}

export const test = base.extend({
  snippets: async ({ page, server }, use) => use(await snippetsOf(page, server.site)),
  project: async ({ context }, use, info) => {
    // Themes ask for fonts and the like elsewhere, which the tests can do without.
    await context.route(
      ({ protocol, hostname }) => protocol.startsWith("http") && hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    const server = await serve();
    await use(new Project(info.outputPath(), server));
    server.close();
  },
});

/** The page itself for the script, and the frame for the frame. */
export function placeOf(page, kind) {
  return kind === "frame" ? page.frameLocator('iframe[title="Branchline"]') : page;
}
