/** Builds the site and serves it. `npm start -- --port 8000 --host` are Vite's flags. */

import "./build.js";
import { say, tool } from "./shell.js";

say("Serving the page; stop with Ctrl+C");
const port = process.argv.includes("--port") ? [] : ["--port", process.env.PORT ?? "5173"];
tool("vite", "vite", "preview", ...port, ...process.argv.slice(2));
