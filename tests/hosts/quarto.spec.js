import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../scripts/shell.js";
import { expectFigureWorks, expectSlidesShareKeys } from "../browser/figure.js";
import { placeOf, test } from "./project.js";

/** Playwright misses its targets in a scaled frame from another site. */
const UNSCALED = "min-scale: 1\nmax-scale: 1";

/** With `embed-resources`. Returns the address of the one file that results. */
async function render(project, format, html) {
  const head = `---\npagetitle: Course\nformat: ${format}\nembed-resources: true\nhtml-math-method: plain\n${UNSCALED}\n---`;
  project.write({ "talk.qmd": `${head}\n\n## One\n\n\`\`\`{=html}\n${html}\n\`\`\`\n\n## Two\n\n## Three\n` });
  const prefix = process.env.BRANCHLINE_QUARTO_PREFIX;
  await project.run(...(prefix ? ["micromamba", "run", "--prefix", prefix] : []), "quarto", "render", "talk.qmd");
  return pathToFileURL(join(project.folder, "talk.html")).href;
}

for (const kind of ["script", "frame"]) {
  test(`a Quarto document with the ${kind}`, async ({ page, project, snippets }) => {
    await render(project, "html", snippets[kind]);
    await page.goto(`${project.publish(".")}/talk.html`);
    await expectFigureWorks(page, placeOf(page, kind));
  });

  test(`Quarto slides with the ${kind}`, async ({ page, project, snippets }) => {
    await page.goto(await render(project, "revealjs", snippets[kind]));
    await page.getByRole("heading", { name: "One" }).waitFor();
    await expectSlidesShareKeys(page, placeOf(page, kind));
  });
}

test("Quarto slides with the bundled script work from a file, offline", async ({ page, project, snippets }) => {
  project.write({ "branchline-bundled.js": readFileSync(join(ROOT, "dist/branchline-bundled.js")) });
  const html = snippets.script.replace(/<script .*?>/, '<script src="branchline-bundled.js">');
  const address = await render(project, "revealjs", html);
  project.write({ "branchline-bundled.js": "" });
  await page.context().setOffline(true);
  await page.goto(address);
  await expectSlidesShareKeys(page, page);
});
