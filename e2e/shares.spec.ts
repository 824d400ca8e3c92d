import type { Page } from "@playwright/test";
import type { Api } from "./testing/api";
import { confirmSave, pick, review, visit } from "./testing/console";
import { expect, expectAccessible, test } from "./testing/fixtures";
import { newsroom } from "./testing/newsroom";

const shares = [
  { actor: "di", permission: "post:p1:read:", description: "For the accounts" },
  { group: "desk", permission: "invoice:i1:read:" },
];
test.use({ policy: { ...newsroom, shares, records: { post: { p1: { title: "Harbour reopens", author_id: "ada", status: "draft" } } } } });

const rows = (page: Page) => page.locator("tbody tr");
const dialog = (page: Page) => page.getByRole("dialog", { name: /^(Share|Edit a share)/ }).first();
const saved = async (api: Api) => (await api.ok("GET", "/api/policy")).shares;
const allowed = async (api: Api, request: object) => (await api.ask("check", { resource: "post", ...request })).allowed;

test("a record is shared with a person and a group, on a condition and for a week", async ({ page, api }) => {
  const id = "2027:a*b/c";
  await visit(page, "/shares");
  await page.getByRole("button", { name: "Share a record" }).click();
  await dialog(page).getByRole("button", { name: "Review" }).click();
  await expect(dialog(page).getByRole("alert")).toHaveCount(3);

  await pick(dialog(page), "Resource", "post");
  await pick(dialog(page), "Record", id);
  await pick(dialog(page), "People and groups", "ledger");
  await pick(dialog(page), "People and groups", "desk");
  await expect(dialog(page).getByRole("checkbox")).toHaveCount(6);
  await dialog(page).getByLabel("publish").check();
  await dialog(page).getByLabel("Condition").selectOption("archived");
  await dialog(page).getByLabel("Expires").selectOption("In 7 days");
  await expectAccessible(page);
  await dialog(page).getByRole("button", { name: "Review" }).click();
  await expect(review(page)).toContainText(/gains? post · publish/);
  await confirmSave(page, { button: "Share" });

  await expect(rows(page)).toHaveCount(4);
  for (const actor of ["di", "ben"]) expect(await allowed(api, { actor, action: "publish", record: { id, status: "archived" } })).toBe(true);
  expect(await allowed(api, { actor: "di", action: "publish", record: { id, status: "draft" } })).toBe(false);
  expect(await allowed(api, { actor: "di", action: "publish", record: { id: "p1", status: "archived" } })).toBe(false);
  const { expiresAt } = (await saved(api)).find(({ permission }: { permission: string }) => permission.includes("publish"));
  expect(Math.round((Date.parse(expiresAt) - Date.now()) / 86_400_000)).toBe(7);

  await page.getByRole("link", { name: id }).first().click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(id);
  await expect(rows(page)).toHaveCount(2);
});

test("on a record's page, sharing again renews a share, and a deny beats a role", async ({ page, api }) => {
  await visit(page, "/resources/post/records/p1");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Harbour reopens");
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await expect(dialog(page).getByRole("region", { name: "Already shared with" })).toContainText("Di Ledger");
  await pick(dialog(page), "People and groups", "ledger");
  await dialog(page).getByLabel("read", { exact: true }).check();
  await dialog(page).getByLabel("Expires").selectOption("In 30 days");
  await dialog(page).getByRole("button", { name: "Review" }).click();
  await confirmSave(page, { button: "Share" });
  expect(await saved(api)).toHaveLength(2);
  expect(await saved(api)).toContainEqual({ ...shares[0], expiresAt: expect.any(String) });

  await page.getByRole("button", { name: "Share", exact: true }).click();
  await pick(dialog(page), "People and groups", "masthead");
  await dialog(page).getByRole("radio", { name: "Deny" }).click();
  await dialog(page).getByLabel("Every action").check();
  await dialog(page).getByRole("button", { name: "Review" }).click();
  await confirmSave(page);
  expect(await allowed(api, { actor: "cy", action: "read", id: "p1" })).toBe(false);
  expect(await allowed(api, { actor: "cy", action: "read", id: "p2" })).toBe(true);
});

test("a share is edited, and several are removed at once", async ({ page, api }) => {
  await visit(page, "/shares");
  await page.getByRole("button", { name: "Actions for post:p1:read: of Di Ledger" }).click();
  await page.getByRole("menuitem", { name: "Edit" }).click();
  await dialog(page).getByLabel("Fields").selectOption("public");
  await dialog(page).getByRole("button", { name: "Review" }).click();
  await confirmSave(page);
  expect(await saved(api)).toContainEqual({ ...shares[0], permission: "post:p1:read::public" });

  await page.getByLabel("Select every row on this page").check();
  await page.getByRole("group", { name: "Selected rows" }).getByRole("button", { name: "Remove" }).click();
  await expect(review(page)).toContainText("1 actor loses invoice · read");
  await confirmSave(page, { button: "Remove" });
  await expect(page.getByText("No shares yet")).toBeVisible();
  expect(await allowed(api, { actor: "di", action: "read", id: "p1" })).toBe(false);
});
