import type { Page } from "@playwright/test";
import { confirmSave, pick, review, visit } from "./testing/console";
import { expect, test } from "./testing/fixtures";
import { newsroom } from "./testing/newsroom";

test.use({ policy: newsroom });

const rows = (page: Page) => page.locator("tbody tr");

test("a role is found, cloned under a free name, and compared with another", async ({ page, api }) => {
  await visit(page, "/roles");
  await page.getByRole("combobox", { name: "Search roles" }).fill("writes");
  await page.keyboard.press("Enter");
  await expect(rows(page)).toHaveText([/^editor/]);

  await page.getByRole("button", { name: "Actions for editor" }).click();
  await page.getByRole("menuitem", { name: "Clone" }).click();
  await page.getByLabel("Name").fill("clerk");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("already exists");
  await page.getByLabel("Name").fill("night/editor");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("night/editor");
  const { roles } = await api.ok("GET", "/api/policy");
  expect(roles["night/editor"]).toEqual(roles.editor);

  await page.getByRole("link", { name: "Compare" }).click();
  await pick(page, "Second role", "viewer");
  await expect(rows(page)).toHaveText([/post\s*update\s*Conditional\s*own\s*None/]);
});

test("a role's holders include those who have it through a group or an heir", async ({ page }) => {
  await visit(page, "/roles/editor?tab=holders");
  await expect(rows(page)).toHaveText([/Ada Quill.*Directly/, /Ben Folio.*Through group desk/, /Cy Masthead.*Through role chief/]);

  await page.getByRole("link", { name: "Inheritance" }).click();
  await expect(page.getByRole("group", { name: "Inheritance graph" }).getByRole("link")).toHaveCount(3);
});

test("deleting a role says who loses what, and its history keeps the reason", async ({ page, api }) => {
  await visit(page, "/roles/viewer");
  await page.getByRole("button", { name: "Delete" }).click();
  await expect(review(page)).toContainText("2 actors lose post · read");
  await confirmSave(page, { button: "Delete", reason: "Reading moves elsewhere" });
  await expect(rows(page)).toHaveText([/^chief/, /^clerk/, /^editor/]);
  expect(await api.ask("check", { actor: "ada", resource: "post", action: "read", id: "p1" })).toMatchObject({ allowed: false });

  await visit(page, "/roles/editor?tab=history");
  await expect(rows(page).first()).toContainText("Reading moves elsewhere");
});
