import { readFileSync } from "node:fs";
import { load } from "branchline";
import { expect, test } from "./playground.js";
import { serve } from "./server.js";

const engine = await load();
const STOPS = "name,lat,lon,demand\nDepot,48.137,11.575,0\nA & <B>,48.2,11.4,2\nNorth,48.3,11.7,3\nEast,48.1,11.9,4\n";
const instance = engine.read(STOPS, { capacity: 5 });

test.beforeEach(async ({ app, server }) => {
  await app.open(engine.start(instance).link(server.site));
  await expect(app.page.getByText("3 customers, total")).toBeVisible();
});

async function saved(app, name) {
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.press(name)]);
  return readFileSync(await download.path(), "utf8");
}

test("a place is dragged to where the pointer is, and the others stay put", async ({ app, page }) => {
  await app.press("Edit");
  const [from, north, east] = [await app.placeOf(1), await app.placeOf(2), await app.placeOf(3)];
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(east[0], north[1], { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => Number(await app.field("Latitude").inputValue())).toBeCloseTo(48.3, 2);
  await expect.poll(async () => Number(await app.field("Longitude").inputValue())).toBeCloseTo(11.9, 2);
  expect((await app.placeOf(2))[0]).toBeCloseTo(north[0], 3);
  await app.type("Latitude", 123);
  await expect(app.alert).toContainText("There is no latitude 123");
});

test("the scale bar is true, and the routes export as GeoJSON and GPX", async ({ app, page }) => {
  await app.finish();
  await app.press("Export");
  const svg = await saved(app, "SVG");
  const [, pixels, kilometres] = /class="scale".*?h([\d.]+).*?>(\d+) km</.exec(svg);
  const dots = [...svg.matchAll(/<circle cx="([\d.]+)"/g)].map(([, x]) => Number(x));
  const halfADegree = 0.5 * 111.195 * Math.cos((48.2 * Math.PI) / 180);
  expect(((Math.max(...dots) - Math.min(...dots)) * kilometres) / pixels).toBeCloseTo(halfADegree, 0);

  const { routes } = engine.start(instance).finish().solution;
  const { x, y, labels } = instance.toJSON();
  const lines = JSON.parse(await saved(app, "GeoJSON")).features.filter(
    ({ geometry }) => geometry.type === "LineString",
  );
  expect(lines.map(({ geometry }) => geometry.coordinates)).toEqual(
    routes.map((route) => [0, ...route, 0].map((node) => [x[node], y[node]])),
  );
  const readGpx = (text) =>
    [...new DOMParser().parseFromString(text, "application/xml").querySelectorAll("rte")].map((route) =>
      [...route.querySelectorAll("rtept")].map((point) => [point.textContent, Number(point.getAttribute("lat"))]),
    );
  expect(await page.evaluate(readGpx, await saved(app, "GPX"))).toEqual(
    routes.map((route) => [0, ...route, 0].map((node) => [labels[node], y[node]])),
  );
});

test("tiles are fetched only once they are turned on, lie in their place, and are credited", async ({ app, page }) => {
  // The tile that holds the depot is red, and all others are blue.
  const depotTile = (zoom) => {
    const latitude = (48.137 * Math.PI) / 180;
    const down = (1 - Math.log(Math.tan(latitude) + 1 / Math.cos(latitude)) / Math.PI) / 2;
    return `/${zoom}/${Math.floor(2 ** zoom * ((11.575 + 180) / 360))}/${Math.floor(2 ** zoom * down)}.svg`;
  };
  const asked = [];
  const tile = (_, path) => {
    asked.push(path);
    const colour = path === depotTile(Number(path.split("/")[1])) ? "red" : "blue";
    return `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><rect width="256" height="256" fill="${colour}"/></svg>`;
  };
  const tiles = await serve({ files: new Proxy({}, { get: tile }), types: { ".svg": "image/svg+xml" } });
  await page.getByText("Other tiles").click();
  await app.type("Tile address", "javascript:{z}/{x}/{y}");
  await expect(app.alert).toContainText("no address of map tiles");
  await app.type("Tile address", `${tiles.origin}/{z}/{x}/{y}.svg`);
  await app.type("Credit", "<i>Our</i> survey");
  await expect(page.getByText(`Its tiles come from ${new URL(tiles.origin).host}`)).toBeVisible();
  expect(asked).toEqual([]);

  await app.field("Background map").check();
  await expect(page.locator(".credit")).toHaveText("<i>Our</i> survey");
  // A canvas with another origin's pictures cannot be read, so its screenshot is.
  const isRedAt = async (node) => {
    const [x, y] = await app.placeOf(node);
    const shot = await page.screenshot({ clip: { x: x - 22, y: y + 3, width: 1, height: 1 } });
    return page.evaluate(
      async (bytes) => {
        const context = new OffscreenCanvas(1, 1).getContext("2d");
        context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
        const [red, , blue] = context.getImageData(0, 0, 1, 1).data;
        return Math.abs(red - blue) > 80 ? red > blue : undefined;
      },
      [...shot],
    );
  };
  await expect.poll(() => isRedAt(0)).toBe(true);
  await expect.poll(() => isRedAt(2)).toBe(false);

  await app.type("Tile address", `${new URL(page.url()).origin}/none/{z}/{x}/{y}.png`);
  await expect(page.locator(".credit")).toContainText("No map tiles came");
  tiles.close();
});
