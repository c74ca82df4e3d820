import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname, join } from "node:path";
import { ROOT } from "../../scripts/shell.js";

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".wasm": "application/wasm" };

/** Serves dist/ under a sub-path on loopback, and `files` by their paths. */
export async function serve({ files = {}, headers = {}, types = TYPES } = {}) {
  const server = createServer(async (request, response) => {
    const path = request.url.split("?")[0].replace(/\/$/, "/index.html");
    const inSite = () =>
      path.startsWith("/course/lab/") ? readFile(join(ROOT, "dist", basename(path))).catch(() => {}) : undefined;
    const body = files[path] ?? (await inSite());
    response
      .writeHead(body ? 200 : 404, { "content-type": types[extname(path)] ?? "text/plain", ...headers })
      .end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, site: `${origin}/course/lab/`, files, close: () => server.close().closeAllConnections() };
}
