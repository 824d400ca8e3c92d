import { visit } from "./testing/console";
import { expect, expectAccessible, test } from "./testing/fixtures";

test.use({ policy: "empty" });

test("the reference shows how to call an endpoint, and loads nothing from elsewhere", async ({ page, baseURL }) => {
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await visit(page, "/api-reference");
  await expect(page.getByText("/api/resolver/check", { exact: true })).toBeVisible();

  await page.getByRole("navigation", { name: "API sections" }).getByRole("link", { name: "Shares" }).click();
  const create = page.locator("#createShares");
  await create.getByText("Create", { exact: true }).click();
  await expect(create.getByText(`curl -X POST '${baseURL}/api/v1/shares'`)).toBeVisible();
  await expect(create.getByText("expiresAt", { exact: true }).first()).toBeVisible();
  await expectAccessible(page);

  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "OpenAPI 3.1" }).click();
  expect(await (await download).failure()).toBeNull();
  expect([...origins]).toEqual([baseURL]);
});
