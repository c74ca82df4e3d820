import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { expectFigureWorks, LINK } from "../browser/figure.js";
import { expect } from "../browser/playground.js";
import { test } from "./project.js";

const SETTINGS = [
  "--no-browser",
  "--allow-root",
  "--ip=127.0.0.1",
  "--LabApp.news_url=None",
  "--LabApp.extension_manager=readonly",
  "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
];

function notebook(source) {
  const cell = { cell_type: "code", id: "figure", source, metadata: {}, outputs: [], execution_count: null };
  const kernelspec = { name: "python3", display_name: "Python 3", language: "python" };
  return JSON.stringify({ cells: [cell], metadata: { kernelspec }, nbformat: 4, nbformat_minor: 5 });
}

/** Resolves to its origin, which it prints once it listens. */
function originOf(lab) {
  return new Promise((resolve, reject) => {
    let log = "";
    lab.on("error", reject).on("exit", () => reject(new Error(log)));
    lab.stderr.on("data", (text) => {
      log += text;
      const [origin] = /http:\/\/127\.0\.0\.1:\d+(?=\/)/.exec(log) ?? [];
      if (origin) resolve(origin);
    });
  });
}

test("JupyterLab runs a cell with the frame, and one with the script", async ({ page, project, server, snippets }) => {
  project.write({
    "frame.ipynb": notebook(
      `from IPython.display import IFrame\nIFrame("${server.site}?controls=player${LINK}", "100%", 480)`,
    ),
    "script.ipynb": notebook(`%%html\n${snippets.script}`),
  });
  const [token, own] = [randomUUID(), join(project.folder, "jupyter")];
  const env = { ...process.env, JUPYTER_TOKEN: token, JUPYTER_CONFIG_DIR: own, JUPYTER_DATA_DIR: own, IPYTHONDIR: own };
  const lab = spawn("jupyter-lab", SETTINGS, { cwd: project.folder, env });
  try {
    const origin = await originOf(lab);
    for (const kind of ["frame", "script"]) {
      await page.goto(`${origin}/lab/workspaces/${kind}/tree/${kind}.ipynb?token=${token}`);
      await page.getByText("| Idle").waitFor();
      await page.locator(".jp-Cell .cm-content").click();
      await page.keyboard.press("Control+Enter");
      await expectFigureWorks(page, kind === "frame" ? page.frameLocator(".jp-OutputArea iframe") : page);
      await page.screenshot({ path: test.info().outputPath(`${kind}.png`) });
      await expect(page.locator(".jp-Cell")).toHaveCount(1);
    }
  } finally {
    lab.kill();
  }
});
