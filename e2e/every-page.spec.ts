import fs from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import type { Api } from "./testing/api";
import { visit } from "./testing/console";
import { expect, test } from "./testing/fixtures";

/** Every route that has a page, such as `/roles/[id]`. */
const routes = fs.readdirSync(new URL("../app", import.meta.url), { recursive: true, encoding: "utf8" })
  .map((file) => `/${file.replaceAll("\\", "/")}`)
  .filter((file) => file.endsWith("/page.tsx"))
  .map((file) => file.replace(/\/\([^/]+\)|\/page\.tsx$/g, "") || "/")
  .sort();

const question = { actor: "edda", resource: "shipment", action: "read", id: "SH-1001", tenant: "northport" };
const asked = new URLSearchParams(question);

async function tracePath(api: Api) {
  await api.ask("check", { ...question, action: "cancel" });
  const newest = async () => (await api.ok("GET", "/api/v1/decisions?page[size]=1")).data[0]?.id;
  await expect.poll(newest).toBeDefined();
  return `/traces/${encodeURIComponent(await newest())}`;
}

/** Where to see a route with the sample company in it. A route with a parameter must be here. */
const examples: Record<string, string | ((api: Api) => Promise<string>)> = {
  "/actors/[id]": "/actors/edda",
  "/domains/[id]": "/domains/workplace",
  "/groups/[id]": "/groups/head-office",
  "/history/[id]": "/history/1",
  "/playground": `/playground?${asked}`,
  "/resources/[id]": "/resources/customer",
  "/resources/[id]/records/[key]": "/resources/invoice/records/INV-2004",
  "/roles/[id]": "/roles/dispatcher",
  "/traces": (api) => tracePath(api).then(() => "/traces"),
  "/traces/[id]": tracePath,
  "/who-can": `/who-can?${asked}`,
};

async function graveFindings(page: Page, only?: string) {
  // Loading axe again, and the second page that it opens for frames, would take longer than the checks.
  const axeSource = (await page.evaluate(() => "axe" in window)) ? ";" : undefined;
  const axe = new AxeBuilder({ page, axeSource }).setLegacyMode().options({ resultTypes: ["violations"] });
  // The sidebar is the same everywhere, so it is checked on the overview alone.
  if (new URL(page.url()).pathname !== "/") axe.exclude("aside[aria-label=Sidebar]");
  const { violations } = await (only ? axe.withRules(only) : axe).analyze();
  return violations.filter(({ impact }) => impact === "serious" || impact === "critical").flatMap(({ id, nodes }) => nodes.slice(0, 3).map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}

async function setTheme(page: Page, colorScheme: "light" | "dark") {
  await page.emulateMedia({ colorScheme });
  await page.waitForFunction((name) => document.documentElement.classList.contains(name), colorScheme);
}

/** Checks the page that is open: all of axe in the light theme, its colours in the dark one, and its width on a phone. */
async function inspect(page: Page, name: string) {
  const picture = async (look: string) => process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name.replace(/\W+/g, "-")}-${look}.png` });
  await expect(page.locator("main [aria-busy=true], main [role=status][aria-label=Loading]")).toHaveCount(0);
  // Next streams the title apart from the page.
  await expect(page).toHaveTitle(/\S/);
  expect(await page.getByRole("heading", { level: 1 }).textContent(), name).not.toMatch(/^(Nothing is here|This page couldn’t be loaded)/);
  await picture("light");
  expect.soft(await graveFindings(page), `${name}, light`).toEqual([]);

  await setTheme(page, "dark");
  await picture("dark");
  expect.soft(await graveFindings(page, "color-contrast"), `${name}, dark`).toEqual([]);

  const wide = page.viewportSize();
  await page.setViewportSize({ width: 390, height: 844 });
  await picture("phone");
  expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), `${name}, width on a phone`).toBeLessThanOrEqual(390);
  if (wide) await page.setViewportSize(wide);
  await setTheme(page, "light");
}

async function inspectWithTabs(page: Page, path: string, label = "") {
  await visit(page, path);
  await inspect(page, label + path.split("?")[0]);
  const tabs = await page.locator("main nav:not([aria-label=Breadcrumb]) a[href*='tab=']:not([aria-current])").evaluateAll((links) => links.map((link) => link.getAttribute("href") ?? ""));
  for (const tab of tabs) {
    await page.locator(`main nav:not([aria-label=Breadcrumb]) a[href="${tab}"]`).click();
    await expect(page.locator(`main nav:not([aria-label=Breadcrumb]) a[href="${tab}"]`)).toHaveAttribute("aria-current");
    await inspect(page, label + tab);
  }
}

test.describe.configure({ mode: "parallel" });

for (const route of routes.filter((each) => each !== "/sign-in")) {
  test(`${route} passes axe in both themes, and fits a phone`, async ({ page, api }) => {
    const example = examples[route] ?? route;
    const path = typeof example === "string" ? example : await example(api);
    expect(path, "add this route to `examples`").not.toContain("[");
    await inspectWithTabs(page, path);
  });
}

test("/sign-in passes axe in both themes, and fits a phone", ({ visitor }) => inspectWithTabs(visitor, "/sign-in"));

test.describe("with no policy", () => {
  test.use({ policy: "empty" });

  for (const route of routes.filter((each) => !/\[|^\/(sign-in|settings|admins-only|api-reference|history|traces)/.test(each))) {
    test(`${route} passes axe in both themes, and fits a phone`, ({ page }) => inspectWithTabs(page, route, "empty"));
  }
});
