import { createServer } from "node:http";

/** A mirror on loopback that gives `answers` in turn, and then the last again. Each is a status and a `Retry-After`. */
export async function busyServer(...answers) {
  const times = [];
  const server = createServer((_, response) => {
    const [status, retryAfter] = answers[times.length] ?? answers.at(-1);
    times.push(Date.now());
    const cors = { "access-control-allow-origin": "*", "access-control-expose-headers": "retry-after" };
    response.writeHead(status, { ...cors, ...(retryAfter && { "retry-after": retryAfter }) }).end("not the file");
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    address: `http://127.0.0.1:${server.address().port}`,
    /** When each request came. */
    times,
    close: () => server.close().closeAllConnections(),
  };
}
