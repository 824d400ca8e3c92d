import type { Page } from "@playwright/test";
import { visit } from "./testing/console";
import { expect, test } from "./testing/fixtures";
import { newsroom } from "./testing/newsroom";

test.use({ policy: newsroom });

const popups = [
  { name: "a picker's list", path: "/playground", opener: (page: Page) => page.getByRole("combobox", { name: "Actor", exact: true }) },
  { name: "a menu", path: "/roles", opener: (page: Page) => page.getByRole("button", { name: /^Actions for/ }).first() },
];

for (const { name, path, opener } of popups) {
  test(`${name} leaves when closed, even if its animation went unnoticed`, async ({ page }) => {
    await visit(page, path);
    // Now and then Chromium sends no events for an animation of zero length. This makes it so every time.
    await page.evaluate(() => {
      for (const type of ["animationstart", "animationend"]) addEventListener(type, (event) => event.stopPropagation(), { capture: true });
    });
    await opener(page).click();

    const popup = page.locator(".floating[data-side]");
    await expect(popup).toHaveCSS("animation-name", "enter");
    await expect(popup).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(popup).toHaveCount(0);
  });
}
