import { expect, test } from "./playground.js";

test("two files that are dropped together make one instance", async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([",A,B,C\nA,0,4,6\nB,4,0,3\nC,6,3,0"], "roads.csv"));
    transfer.items.add(new File(["Capacity: 6\nname,demand\nC,5\nB,2"], "orders.csv"));
    return transfer;
  });
  await app.map.dispatchEvent("drop", { dataTransfer });
  await expect(page.getByRole("dialog")).toContainText("between 3 nodes, and demands");
  await app.press("Import");
  await app.finish();
  await app.expectCost(20);
});

test("a doubt about a table is settled by one click", async ({ app, page }) => {
  await app.drop("stops.csv", "name,x,y\nMill,13.41,52.52\nShop,13.06,52.39\nFarm,13.25,52.61");
  await expect(page.getByRole("dialog")).toContainText("look like degrees");
  await app.press("Columns: label, longitude, latitude");
  await expect(page.getByRole("dialog")).toContainText('longitude ("x")');
  await expect(page.getByRole("dialog")).not.toContainText("look like degrees");
});
