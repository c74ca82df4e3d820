import { load } from "branchline";
import { expect, test } from "./playground.js";

const engine = await load();

/** The share of the map's pixels that have a colour, as routes do and lone nodes do not. */
function colouredShare(canvas) {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  let coloured = 0;
  for (let at = 0; at < data.length; at += 4) coloured += data[at + 3] > 100 && Math.abs(data[at] - data[at + 2]) > 60;
  return (4 * coloured) / data.length;
}

test("a large instance is solved, and painted afresh once it is zoomed in", async ({ app, page, server }) => {
  await app.open(engine.start(engine.generate("cvrp", { nodes: 20_001, groups: 400 })).link(server.site));
  await app.finish();
  await expect(page.locator(".captions")).toContainText("Only some edges to the depot are drawn");
  await expect.poll(() => app.map.evaluate(colouredShare)).toBeGreaterThan(0.1);
  // The picture that is only enlarged keeps its share, or more. Fresh lines are thin again.
  await app.press("Zoom in", 5);
  await expect.poll(() => app.map.evaluate(colouredShare)).toBeLessThan(0.1);
  expect(await app.map.evaluate(colouredShare)).toBeGreaterThan(0.01);
});
