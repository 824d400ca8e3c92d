import type { Page } from "@playwright/test";
import { apiAt } from "./testing/api";
import { visit } from "./testing/console";
import { admin } from "./testing/credentials";
import { expect, expectAccessible, test } from "./testing/fixtures";
import { addUser, chooseFor, takeSecret } from "./testing/settings";
import { fillSignIn, signIn } from "./testing/sign-in";

test.use({ policy: "empty" });

async function confirm(page: Page, name: string, verb: string) {
  await (await chooseFor(page, name, verb)).getByRole("button", { name: verb }).click();
}

test("a key is shown once, works, shows its last use, and stops when it is revoked", async ({ page, serverUrl }) => {
  const name = `<b>billing</b> ${crypto.randomUUID().slice(0, 8)}`;
  await visit(page, "/settings/keys");
  await page.getByRole("button", { name: "New key" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Expires").selectOption("In 30 days");
  await dialog.getByRole("button", { name: "Create key" }).click();
  await expect(dialog.getByLabel("Name")).toHaveAccessibleDescription("Give the key a name.");
  await expectAccessible(page);
  await dialog.getByLabel("Name").fill(name);
  await dialog.getByRole("button", { name: "Create key" }).click();
  const secret = await takeSecret(page);
  const row = page.getByRole("row").filter({ hasText: name });
  await expect(row).toContainText("Not yet");
  await expect(row).not.toContainText("Never");

  const statusOf = async (path: string) => (await apiAt(serverUrl, secret).send("GET", path)).status;
  expect([await statusOf("/api/resolver/model"), await statusOf("/api/policy")]).toEqual([200, 403]);
  await expect(async () => {
    await visit(page, "/settings/keys");
    expect(await row.innerText()).not.toContain("Not yet");
  }).toPass();
  expect(await page.content()).not.toContain(secret);

  await (await chooseFor(page, name, "Edit")).getByLabel("Expires").selectOption("Never");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(row).toContainText("Never");

  await confirm(page, name, "Revoke");
  await expect(dialog).toBeHidden();
  await expect(row).toBeHidden();
  expect(await statusOf("/api/resolver/model")).toBe(401);
  await visit(page, "/settings/activity");
  await expect(page.getByRole("row").nth(1)).toContainText(`Revoked the key “${name}”`);
});

test("an auditor reads Settings, changes only their password, and is out as soon as they are disabled", async ({ page, visitor, request, serverUrl }) => {
  const auditor = await addUser(page, "Auditor");
  await signIn(request, serverUrl, auditor);
  await signIn(visitor.request, serverUrl, auditor);
  for (const path of ["/settings", "/settings/keys"]) {
    await visit(visitor, path);
    await expect(visitor.getByRole("button", { name: /Add user|New key|Actions for/ })).toHaveCount(0);
  }

  await visit(visitor, "/settings/account");
  const password = "a phrase of my own";
  await visitor.getByLabel("Current password").fill("a wrong guess");
  await visitor.getByLabel("New password", { exact: true }).fill(password);
  await visitor.getByLabel("New password again").fill(password);
  await visitor.getByRole("button", { name: "Change password" }).click();
  await expect(visitor.getByLabel("Current password")).toHaveAccessibleDescription("That isn't your current password.");
  await visitor.getByLabel("Current password").fill(auditor.password);
  await visitor.getByRole("button", { name: "Change password" }).click();
  await expect(visitor.getByText("Your password is changed")).toBeVisible();
  expect([(await visitor.request.get("/api/policy")).status(), (await request.get("/api/policy")).status()]).toEqual([200, 401]);

  await confirm(page, auditor.email, "Disable");
  await expect(page.getByRole("row", { name: auditor.email })).toContainText("Disabled");
  await visitor.getByRole("link", { name: "API keys" }).click();
  await fillSignIn(visitor, { ...auditor, password });
  await expect(visitor.getByRole("main").getByRole("alert")).toContainText("Your account is disabled");
});

test("an admin who is demoted can't finish the form that they had open, and a reset password lets them back in", async ({ page, visitor, serverUrl }) => {
  const other = await addUser(page, "Admin");
  await signIn(visitor.request, serverUrl, other);
  await visit(visitor, "/settings/keys");
  await visitor.getByRole("button", { name: "New key" }).click();
  await visitor.getByRole("dialog").getByLabel("Name").fill("too late");

  await (await chooseFor(page, other.email, "Edit")).getByLabel("Role").selectOption("Auditor");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("row", { name: other.email })).toContainText("Auditor");
  await visitor.getByRole("button", { name: "Create key" }).click();
  await expect(visitor.getByRole("dialog").getByRole("alert")).toHaveText("Only an admin can do this.");

  await confirm(page, other.email, "Reset password");
  const password = await takeSecret(page);
  await visitor.reload();
  await fillSignIn(visitor, { ...other, password });
  await expect(visitor).toHaveURL("/settings/keys");

  await confirm(page, other.email, "Remove");
  await expect(page.getByText(`Removed ${other.email}`)).toBeVisible();
  expect((await visitor.request.get("/api/policy")).status()).toBe(401);
});

test("the last admin can't be removed, and is told why", async ({ page }) => {
  await visit(page, "/settings?q=role:admin");
  await expect(page.getByRole("button", { name: "Actions for" })).toHaveCount(1);
  await confirm(page, admin.email, "Remove");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(`${admin.email} is the last admin`);
  await expectAccessible(page);
});
