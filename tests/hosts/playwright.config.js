import shared from "../browser/playwright.config.js";

export default { ...shared, workers: 1, timeout: 300_000, expect: { timeout: 60_000 } };
