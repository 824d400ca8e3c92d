import { expect, type Page } from "@playwright/test";
import { visit } from "./console";

/** Reads the secret that a dialog shows once, and closes it. */
export async function takeSecret(page: Page) {
  const dialog = page.getByRole("dialog").filter({ hasText: "Copy it now" });
  const secret = await dialog.locator("pre").first().innerText();
  await dialog.getByRole("button", { name: "Done" }).click();
  await expect(dialog).toBeHidden();
  return secret;
}

/** Adds a console user through Settings, on an admin's page. Gives what `signIn` takes. */
export async function addUser(page: Page, role: "Admin" | "Auditor", url = "") {
  const email = `${role.toLowerCase()}-${crypto.randomUUID().slice(0, 8)}@example.com`;
  await visit(page, `${url}/settings`);
  await page.getByRole("button", { name: "Add user" }).click();
  await page.getByRole("dialog").getByLabel("Role").selectOption(role);
  await page.getByRole("dialog").getByLabel("Email").fill(email);
  await page.getByRole("dialog").getByRole("button", { name: "Add user" }).click();
  return { email, password: await takeSecret(page) };
}

/** Picks from the menu of a user's or a key's row, and gives the dialog that opens. */
export async function chooseFor(page: Page, name: string, item: string) {
  await page.getByRole("button", { name: `Actions for ${name}`, exact: true }).click();
  await page.getByRole("menuitem", { name: item }).click();
  return page.getByRole("dialog");
}
