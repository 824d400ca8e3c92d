import type { Page } from "@playwright/test";
import { visit } from "./testing/console";
import { expect, expectAccessible, test } from "./testing/fixtures";

async function choose(page: Page, text: string, encoding: BufferEncoding = "utf8") {
  await page.getByLabel("File to import").setInputFiles({ name: "people.csv", mimeType: "text/csv", buffer: Buffer.from(text, encoding) });
}

test.beforeEach(async ({ page }) => {
  await visit(page, "/import");
});

test("a spreadsheet's file is refused by line, previewed once its dates are settled, and then saved", async ({ page, api }) => {
  const reads = async () => (await api.ask("check", { actor: "007", resource: "invoice", action: "read", id: "INV-2001" })).allowed;
  await choose(page, "\ufeffNew auditors\r\nUser;Role;Expires\r\n007;auditor;03/04/2099\r\n", "utf16le");
  await expect(page.getByText(/Line 3:.*03\/04\/2099.*day first or month first/)).toBeVisible();
  await page.getByLabel("Dates").selectOption("dmy");
  await expect(page.getByText("1 assignment added")).toBeVisible();
  await expectAccessible(page);
  expect(await reads()).toBe(false);

  // Someone else saves in the meantime.
  await api.ok("POST", "/api/import", "id\nnewcomer", { "content-type": "text/csv" });
  await page.getByRole("button", { name: "Import 2 changes" }).click();
  await expect(page.getByText("The policy changed after the last preview")).toBeVisible();
  await page.getByRole("button", { name: "Import 2 changes" }).click();
  await expect(page.getByText("Imported 2 changes")).toBeVisible();
  expect(await reads()).toBe(true);
});

test("a role table that names unknown resources can declare them", async ({ page, api }) => {
  await choose(page, "role,permission\nblogger,blog:*:publish:own\n");
  await page.getByRole("button", { name: "Declare what is missing" }).click();
  await page.getByRole("button", { name: "Import 4 changes" }).click();
  await expect(page.getByText("Imported 4 changes")).toBeVisible();
  expect((await api.ok("GET", "/api/policy")).resources.blog.scopes).toEqual({ own: { external: true } });
});
