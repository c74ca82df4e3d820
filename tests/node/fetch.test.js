/** `branchline fetch` against mirrors on loopback. They lack the real files, so a wrong hash shows that one arrived. */

import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, test } from "vitest";
import { busyServer } from "../busy-server.js";
import { PROGRAM } from "../support.js";

const home = mkdtempSync(join(tmpdir(), "branchline-"));
afterAll(() => rmSync(home, { recursive: true }));

const fetch = (name, mirror, env = {}) =>
  promisify(execFile)(PROGRAM, ["fetch", name, "--data", home, "--mirror", mirror], { env }).catch((error) => error);

test.concurrent("it waits as long as it is asked to, and longer each time if it is not told", async ({ expect }) => {
  const mirror = await busyServer([429, "2"], [503], [200]);
  const { stderr } = await fetch("A-n32-k5.vrp", mirror.address).finally(mirror.close);
  expect(stderr).toMatch(/busy \(status 429\).*busy \(status 503\).*hash is wrong/s);
  const [first, second, third] = mirror.times;
  expect(Math.min(second - first, third - second)).toBeGreaterThanOrEqual(2000);
});

test.concurrent.for([
  ["seconds", "600"],
  ["a date", new Date(Date.now() + 600_000).toUTCString()],
])("a long pause, given as %s, ends it after one request", async ([, retryAfter], { expect }) => {
  const mirror = await busyServer([429, retryAfter]);
  const { stderr, code } = await fetch("all", mirror.address).finally(mirror.close);
  expect([mirror.times.length, code]).toEqual([1, 1]);
  expect(stderr).toMatch(/\d{3} files are missing.*status 429.*again in (9|10) minutes/s);
  expect(stderr).not.toContain("connection");
});

test.concurrent("it trusts the system's certificates, and no unknown one", async ({ expect, skip }) => {
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => join(home, name));
  const request = "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -subj /CN=mirror";
  const extensions = "-addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE";
  const made = spawnSync("openssl", [...`${request} ${extensions}`.split(" "), "-keyout", key, "-out", cert]);
  skip(Boolean(made.error), "openssl is not installed");
  const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (_, response) => response.end("?"));
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const mirror = `https://127.0.0.1:${server.address().port}`;
  const [unknown, known] = [
    await fetch("A-n32-k5.vrp", mirror),
    await fetch("A-n32-k5.vrp", mirror, { SSL_CERT_FILE: cert }),
  ];
  server.close();
  expect(unknown.stderr).toContain("certificate");
  expect(known.stderr).toContain("hash is wrong");
});
