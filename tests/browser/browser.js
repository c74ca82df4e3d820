import { ensureBrowser } from "../../scripts/setup.js";

export const launchOptions = {
  executablePath: ensureBrowser("chromium"),
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ],
};
