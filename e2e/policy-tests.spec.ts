import type { Page } from "@playwright/test";
import { review, visit } from "./testing/console";
import { expect, expectAccessible, test } from "./testing/fixtures";

const policy = (permissions: string[]) => ({ resources: { memo: {} }, roles: { reader: { permissions } }, actors: { ann: { roles: ["reader"] } } });

test.use({ policy: policy(["memo:*:read:always"]) });

async function type(page: Page, label: string, text: string) {
  await page.getByRole("textbox", { name: label }).press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

/** Stored tests outlive a policy, so each test removes its own. */
async function remove(page: Page, name: string) {
  await page.getByRole("link", { name }).click();
  await page.getByRole("button", { name: "Delete" }).click();
  await page.getByRole("dialog", { name: /^Delete/ }).getByRole("button", { name: "Delete" }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(page.getByRole("link", { name })).toBeHidden();
}

test("a decision becomes a test, which a preview says would break, and which then fails with its explanation", async ({ page, api }) => {
  const name = "ann can read memo m1";
  await visit(page, "/playground?actor=ann&resource=memo&action=read&id=m1");
  await page.getByRole("button", { name: "Save as test" }).click();
  await expect(page.getByText("Saved as a test")).toBeVisible();

  await visit(page, "/roles/reader");
  await type(page, "Grants as text", "memo:*:update:always");
  await page.getByRole("button", { name: "Review and save" }).click();
  await expect(review(page).getByRole("link", { name })).toBeVisible();

  await visit(page, "/tests");
  const row = page.getByRole("listitem").filter({ hasText: name });
  await expect(row).toContainText("Passes");
  await api.load(policy([]));
  await page.getByRole("button", { name: "Run all" }).click();
  await row.getByText("Explanation").click();
  await expect(row.getByText("DENY (no_permission)")).toBeVisible();
  await expectAccessible(page);
  await remove(page, name);
});

test("a written test with a mistake is refused with a hint and kept, then run and saved", async ({ page }) => {
  const source = (action: string) => `resource: memo\ntests:\n  - {name: Ann reads, assert_can: {actor: ann, action: ${action}}}`;
  await visit(page, "/tests?open=new");
  const sheet = page.getByRole("dialog");
  await sheet.getByLabel("Name").fill("Reading memos");
  await type(page, "Tests, in YAML", source("raed"));
  await sheet.getByRole("button", { name: "Save" }).click();
  await expect(sheet).toContainText(/Did you mean `?read`?\?/);
  await expect(sheet.getByRole("textbox", { name: "Tests, in YAML" })).toContainText("action: raed");

  await type(page, "Tests, in YAML", source("read"));
  await sheet.getByRole("button", { name: "Run" }).click();
  await expect(sheet.getByRole("list", { name: "Results" })).toContainText("Passes");
  await expectAccessible(page);
  await sheet.getByRole("button", { name: "Save" }).click();
  await remove(page, "Reading memos");
});
