import { ensureProgram } from "../../scripts/setup.js";

export const launchOptions = {
  executablePath: ensureProgram("chromium"),
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ],
};
