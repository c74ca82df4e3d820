import { launchOptions } from "./browser.js";

export default {
  outputDir: "../../test-results",
  reporter: "line",
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  use: { launchOptions, viewport: { width: 1360, height: 820 } },
};
