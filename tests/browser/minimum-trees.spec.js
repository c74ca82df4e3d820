import { readFileSync } from "node:fs";
import { load } from "branchline";
import { expect, test } from "./playground.js";

const engine = await load();
const pipeline = engine.example("pipeline");

async function guess(app, edge) {
  for (const node of edge) await app.page.mouse.click(...(await app.placeOf(node)));
}

for (const solver of ["kruskal", "prim", "boruvka"]) {
  test(`${solver} can be predicted, and gives a worked solution on the graph's own edges`, async ({
    app,
    page,
    server,
  }) => {
    const run = engine.start(pipeline, { solver });
    await app.open(run.link(server.site));
    await expect(app.field("Solver")).toHaveValue(solver);
    const taken = [...run].flatMap((step) => (step.taken ? [step.taken.edge] : []));
    await app.press("Try it");
    await app.press("Predict the solver");
    await guess(app, taken[0]);
    await expect(app.step).toContainText("Right");
    await guess(app, taken.at(-1));
    await expect(app.step).toContainText("Not this time");

    await app.press("Watch");
    await app.finish();
    await expect(page.locator(".score .cost")).toHaveText(`length ${run.finish().cost}`);
    await app.press("Export");
    const [download] = await Promise.all([page.waitForEvent("download"), app.press("Markdown")]);
    const [, distances, edges, steps] = readFileSync(await download.path(), "utf8").split("## ");
    const listed = pipeline.toJSON().edges.length;
    expect(distances.match(/–/g)).toHaveLength(9 * 8 - 2 * listed);
    expect(edges.match(/ – /g)).toHaveLength(listed);
    expect(steps.match(/[Aa]dded \d – \d/g)).toHaveLength(8);
  });
}
