import type { Page } from "@playwright/test";
import { confirmSave, pick, review, suggestion, visit } from "./testing/console";
import { expect, expectAccessible, test } from "./testing/fixtures";
import { library } from "./testing/library";

test.use({ policy: library });

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const condition = (page: Page) => page.getByRole("textbox", { name: "Condition", exact: true });
const trial = (page: Page) => page.getByRole("region", { name: "Try it" });
const verdict = (page: Page) => trial(page).getByRole("status").first();

test("a scope is written with completion, tried on a record, and shown as SQL", async ({ page, api }) => {
  await visit(page, "/resources/loan?tab=scopes");
  await page.getByRole("link", { name: "New scope" }).click();
  await page.getByLabel("Name").fill("local");
  await condition(page).pressSequentially("bran");
  await suggestion(page, /^branch(?!_)/).click();
  await suggestion(page, /^town/).click();
  await condition(page).pressSequentially(" == actor.t");
  await suggestion(page, /^town/).click();
  await expect(condition(page)).toHaveText("branch.town == actor.town");
  await page.getByRole("checkbox", { name: "open" }).check();

  await expect(verdict(page)).toHaveText("Unknown, so it allows nothing");
  await trial(page).getByLabel("record.branch.town").fill("Wick");
  await expect(verdict(page)).toHaveText("The record is in this scope");
  await pick(trial(page), "Known record", "L2");
  await expect(trial(page)).toContainText('status is "back", not "out"');
  await expectAccessible(page);
  const sql = await trial(page).locator("pre").innerText();
  await button(page, "Review and save").click();
  await expect(page.getByRole("link", { name: "local" })).toBeVisible();

  await api.ok("PUT", "/api/policy?sections=roles", { version: 1, roles: { ...library.roles, member: { permissions: ["loan:*:read:local"] } } });
  const filter = await api.ask("filter", { actor: "ada", resource: "loan", action: "read" });
  expect(sql).toBe(`WHERE ${filter.sql.text}\n-- $1 = "out"\n-- $2 = "Wick"`);
});

test("a mistake is marked in place, a missing attribute is added on the way, and the change shows its effect", async ({ page, api }) => {
  await visit(page, "/resources/loan?tab=scopes&scope=open");
  await condition(page).fill('stauts == "out"');
  await expect(page.getByRole("main").getByRole("alert")).toContainText("Did you mean status?");
  await expect(condition(page).locator(".cm-lintRange-error")).toHaveText("stauts");
  await condition(page).fill('status == "out" and renewals < 3');
  await button(page, "Add the attribute renewals").click();
  await expect(page.getByLabel("Type of renewals")).toHaveValue("integer");
  await button(page, "Review and save").click();
  await expect(review(page).getByRole("region", { name: "Impact" })).toContainText(/1 actor .* loan · renew.*renewals < 3/);
  await confirmSave(page);

  const renewing = (renewals: number) => api.ask("check", { actor: "ada", resource: "loan", action: "renew", record: { id: "L9", status: "out", renewals } });
  expect([(await renewing(2)).allowed, (await renewing(3)).allowed]).toEqual([true, false]);
  await expect(page.getByRole("group", { name: "Unsaved changes" })).toBeHidden();
});

test("a scope gets a condition for writes, becomes external, and is deleted with its grant", async ({ page, api }) => {
  const scopes = async () => (await api.ok("GET", "/api/policy")).resources.loan.scopes;
  await visit(page, "/resources/loan?tab=scopes&scope=open");
  await page.getByLabel("A different condition for writes").check();
  await page.getByRole("textbox", { name: "Condition for writes" }).fill("fine == 0");
  await expect(verdict(page)).toHaveText("The record is in this scope");
  await trial(page).getByLabel("Action").selectOption("renew");
  await expect(verdict(page)).toHaveText("The record isn’t in this scope");
  await button(page, "Review and save").click();
  await expect(review(page)).toContainText("deprecated");
  await confirmSave(page);
  expect(await scopes()).toEqual({ open: { where: 'status == "out"', write: "fine == 0" } });

  await page.getByLabel("External").check();
  await button(page, "Review and save").click();
  await confirmSave(page);
  expect(await scopes()).toEqual({ open: { external: true } });

  await button(page, "Delete open").click();
  await expect(review(page)).toContainText("This also removes 1 grant from member.");
  await confirmSave(page, { button: "Delete" });
  await expect(page.getByRole("row", { name: "own" })).toContainText("from lending");
  expect(await scopes()).toBeUndefined();
});

test("a domain is created, given resources and a scope, and deleted", async ({ page, api }) => {
  await visit(page, "/domains");
  await button(page, "New domain").click();
  await page.getByLabel("Name").fill("places");
  await button(page, "Create").click();
  const tabs = page.getByRole("navigation", { name: "Sections" });
  await tabs.getByRole("link", { name: "Resources" }).click();
  for (const name of ["branch", "book"]) {
    await page.getByRole("combobox", { name: "Add a resource" }).fill(name);
    await page.getByRole("option", { name }).click();
    await confirmSave(page, { button: "Add" });
  }
  await tabs.getByRole("link", { name: "Scopes" }).click();
  await page.getByRole("link", { name: "New scope" }).click();
  await page.getByLabel("Name").fill("near");
  await condition(page).fill("twon == actor.town");
  await expect(page.getByText("No resource of the domain can use this")).toContainText("Did you mean town?");
  await condition(page).fill("town == actor.town");
  await expect(trial(page)).toContainText("It reaches 1 of the domain’s 2.");
  await expectAccessible(page);
  await button(page, "Review and save").click();
  await expect(page.getByRole("row", { name: "near" })).toContainText("branch");

  await visit(page, "/resources/book?tab=scopes");
  await expect(page.getByRole("row", { name: "near" })).toContainText("Not available: book has no attribute town.");
  await page.getByRole("link", { name: "places" }).click();
  await button(page, "Delete places").click();
  await expect(review(page)).toContainText("book and branch will be kept, with no domain.");
  await confirmSave(page, { button: "Delete" });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Domains");
  expect(Object.keys((await api.ok("GET", "/api/policy")).domains)).toEqual(["lending"]);
});
