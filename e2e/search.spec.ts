import type { Page } from "@playwright/test";
import { expect, expectAccessible, test } from "./testing/fixtures";

test.use({
  policy: {
    resources: { memo: {} },
    roles: {
      reader: { permissions: ["memo:*:read:always"] },
      writer: { description: "Drafts Memos", inherits: ["reader"], permissions: ["memo:*:update:always"] },
      intern: { permissions: ["!memo:*:destroy:always"] },
    },
  },
});

const boxOf = (page: Page) => page.getByRole("search").getByRole("combobox");
const expectRoles = (page: Page, ids: string[]) => expect(page.getByRole("table").locator("tbody tr")).toHaveText(ids.map((id) => new RegExp(`^${id}`)));

test("a search narrows the table, shows how it was read, and survives a reload", async ({ page }) => {
  await page.goto("/roles");
  await boxOf(page).fill("permissions.deny:yes or inherits:reader -id:intern");
  await expectRoles(page, ["writer"]);
  await expect(page.getByRole("search")).toContainText("(permissions.deny:yes or inherits:reader) and -id:intern");
  await page.reload();
  await expect(boxOf(page)).toHaveValue(/^permissions\.deny/);
  await expectRoles(page, ["writer"]);
  await page.getByRole("search").getByRole("button", { name: "Clear search" }).click();
  await expectRoles(page, ["intern", "reader", "writer"]);
});

test("a mistake is marked and explained, and the table keeps its rows", async ({ page }) => {
  await page.goto("/roles?q=memos");
  await expectRoles(page, ["writer"]);
  await boxOf(page).fill("descriptoin:x ");
  await expect(page.getByRole("search").locator("mark")).toHaveText("descriptoin");
  await expect(boxOf(page)).toHaveAccessibleDescription(/Did you mean description/);
  await expectRoles(page, ["writer"]);
  await expectAccessible(page);
});

test("a query can be put together from suggestions by keyboard", async ({ page }) => {
  await page.goto("/roles");
  for (const [typed, offered] of [["perm", "permissions."], ["den", "deny:"], ["t", "true"]] as const) {
    await boxOf(page).pressSequentially(typed);
    await expect(page.getByRole("search").getByRole("option").first()).toContainText(offered);
    if (typed === "perm") {
      // A pause in typing changes the URL, and Next is then without a title for a moment. Let that pass before axe looks.
      await expect(page).toHaveURL("/roles?q=perm");
      await expectAccessible(page);
    }
    await boxOf(page).press("ArrowDown");
    await boxOf(page).press("Enter");
  }
  await expect(boxOf(page)).toHaveValue("permissions.deny:true");
  await expectRoles(page, ["intern"]);
});
