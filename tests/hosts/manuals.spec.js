import { expectFigureWorks } from "../browser/figure.js";
import { expect } from "../browser/playground.js";
import { placeOf, test } from "./project.js";

const KINDS = ["script", "frame"];

/** On a desktop and on a phone. No key may lead to another page. */
async function expectPagesWork(page, addressOf) {
  for (const kind of KINDS) {
    for (const width of [1360, 375]) {
      await page.setViewportSize({ width, height: 800 });
      await page.goto(addressOf(kind));
      await expectFigureWorks(page, placeOf(page, kind));
      await page.screenshot({ path: test.info().outputPath(`${kind}-${width}.png`) });
      expect(page.url()).toBe(addressOf(kind));
    }
  }
}

test("MkDocs Material", async ({ page, project, snippets }) => {
  project.write({
    "mkdocs.yml": `site_name: Course
nav: [script.md, frame.md, last.md]
extra_css: [extra.css]
theme:
  name: material
  font: false
  features: [navigation.footer]
  palette:
    - { scheme: default, toggle: { icon: material/brightness-7, name: Dark } }
    - { scheme: slate, toggle: { icon: material/brightness-4, name: Light } }`,
    "docs/extra.css": `body { --branchline-scheme: light; }
      body[data-md-color-scheme="slate"] { --branchline-scheme: dark; }`,
    "docs/last.md": "# Last",
    ...Object.fromEntries(KINDS.map((kind) => [`docs/${kind}.md`, `# Savings\n\n${snippets[kind]}\n`])),
  });
  await project.run("mkdocs", "build");
  const site = project.publish("site");
  await expectPagesWork(page, (kind) => `${site}/${kind}/`);

  await page.goto(`${site}/script/`);
  await page.getByTitle("Dark").click();
  await expect(page.locator(".app")).toHaveCSS("color-scheme", "dark");
  // Outside the figure, the key is the theme's.
  await page.getByRole("heading", { name: "Savings", exact: true }).click();
  await page.keyboard.press("n");
  await expect(page).toHaveURL(`${site}/frame/`);
});

test("Sphinx", async ({ page, project, snippets }) => {
  const raw = (html) => `Savings\n=======\n\n.. raw:: html\n\n${html.replace(/^/gm, "   ")}\n`;
  project.write({
    "conf.py": 'html_theme_options = {"navigation_with_keys": True, "show_relbars": True}',
    "index.rst": "Course\n======\n\n.. toctree::\n\n   script\n   frame\n",
    ...Object.fromEntries(KINDS.map((kind) => [`${kind}.rst`, raw(snippets[kind])])),
  });
  await project.run("sphinx-build", ".", "site");
  const site = project.publish("site");
  await expectPagesWork(page, (kind) => `${site}/${kind}.html`);

  await page.goto(`${site}/script.html`);
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(`${site}/frame.html`);
});
