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
  test(`${name} leaves when closed, even if the start of its animation went unnoticed`, async ({ page }) => {
    await visit(page, path);
    await page.evaluate(() => addEventListener("animationstart", (event) => event.stopPropagation(), { capture: true }));
    const animation = await page.evaluateHandle(() => ({ done: new Promise((resolve) => addEventListener("animationend", (event) => event.animationName === "enter" && resolve(null))) }));
    await opener(page).click();
    await animation.evaluate(({ done }) => done);

    const popup = page.locator(".floating[data-side]");
    await expect(popup).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(popup).toHaveCount(0);
  });
}
