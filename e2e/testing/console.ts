import { expect, type Locator, type Page } from "@playwright/test";

/** Opens a page of the console, and waits until its controls work. */
export async function visit(page: Page, path: string) {
  await page.goto(path);
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  // React marks each element as it takes charge of it.
  await page.waitForFunction(() => Object.keys(document.querySelector("h1") ?? {}).some((key) => key.startsWith("__reactProps")));
}

/** Types in a picker, and takes the best match. */
export async function pick(within: Page | Locator, label: string, text: string) {
  const box = within.getByRole("combobox", { name: label, exact: true });
  await box.fill(text);
  await box.press("Enter");
  await expect(box).toHaveAttribute("data-state", "closed");
}

/** A code editor's current suggestion. The list for earlier text stays up until the next one arrives, and ignores clicks. */
export const suggestion = (page: Page, name: RegExp) => page.locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)").getByRole("option", { name });

/** The dialog that every save of the policy goes through. */
export const review = (page: Page) => page.getByRole("dialog").filter({ has: page.locator("[data-review]") });

export async function confirmSave(page: Page, { button = "Save", reason = "" } = {}) {
  await review(page).getByLabel("Reason").fill(reason);
  await review(page).getByRole("button", { name: button, exact: true }).click();
  await expect(review(page)).toBeHidden();
}
