import type { Page } from "@playwright/test";
import type { Api } from "./testing/api";
import { confirmSave, pick, review, visit } from "./testing/console";
import { expect, expectAccessible, test } from "./testing/fixtures";
import { library } from "./testing/library";
import { addUser } from "./testing/settings";
import { signIn } from "./testing/sign-in";

test.use({ policy: library });

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const entry = (page: Page, name: string) => page.getByRole("group", { name, exact: true });
const saved = (api: Api) => api.ok("GET", "/api/policy");

async function add(page: Page, noun: string, name: string) {
  await button(page, `Add ${noun}`).click();
  await page.keyboard.insertText(name);
  return entry(page, `${noun} ${name}`);
}

test.describe("from an empty database", () => {
  test.use({ policy: "empty" });

  test("a resource is created with the usual actions and scopes, and a bad name is kept and explained", async ({ page, api }) => {
    await visit(page, "/resources");
    await button(page, "New resource").last().click();
    await page.getByLabel("Name").fill("blog post");
    await page.getByRole("checkbox", { name: "destroy" }).uncheck();
    await page.getByRole("checkbox", { name: /^own/ }).check();
    await button(page, "Create").click();
    await expect(page.getByRole("dialog").getByRole("alert")).toContainText("blog post isn't a name");
    await expectAccessible(page);
    await page.getByLabel("Name").fill("blog/post");
    await button(page, "Create").click();

    await expect(page.getByRole("heading", { level: 1 })).toHaveText("blog/post");
    const { actions, attributes, scopes } = (await saved(api)).resources["blog/post"];
    expect([Object.keys(actions), attributes, Object.keys(scopes)]).toEqual([["read", "create", "update"], { owner_id: "string" }, ["always", "own"]]);
  });
});

test("everything in a definition is edited in one save", async ({ page, api }) => {
  await visit(page, "/resources/book");
  await (await add(page, "action", "search")).getByLabel("Type").selectOption("read");
  const added = await add(page, "attribute", "added_at");
  await added.getByLabel("Type").selectOption("datetime");
  await added.getByLabel("Column").fill("inserted_at");
  const home = await add(page, "relation", "home");
  await pick(home, "Resource", "branch");
  await home.getByLabel("Sharing one branch also shares its book records").check();
  await (await add(page, "relation", "shelf")).getByLabel("Kind").selectOption("Embeds one");
  await (await add(page, "embedded attribute", "floor")).getByLabel("Type").selectOption("integer");
  const town = await add(page, "argument", "town");
  await town.getByLabel("Read from the record at").fill("home.twon");
  await town.getByLabel("Only for some actions").check();
  await town.getByRole("checkbox", { name: "update" }).check();
  await page.getByLabel("Table", { exact: true }).fill("stock.books");
  await page.getByLabel("Instance key").fill("isbn");

  await button(page, "Review and save").click();
  await button(page, "Back to editing").click();
  await expect(town.getByRole("alert")).toContainText("Did you mean town?");
  await expectAccessible(page);
  await town.getByLabel("Read from the record at").fill("home.town");
  await button(page, "Review and save").click();
  await expect(review(page)).toContainText("1 actor gains book · read");
  await confirmSave(page);

  await expect(entry(page, "Unsaved changes")).toBeHidden();
  expect((await saved(api)).resources.book).toEqual({
    domain: "lending",
    table: "stock.books",
    instanceKey: "isbn",
    attributes: { title: "string", added_at: { type: "datetime", column: "inserted_at" } },
    relations: { home: { kind: "belongs_to", resource: "branch" }, shelf: { kind: "embeds_one", attributes: { floor: "integer" } } },
    actions: { read: "read", create: "create", update: "update", destroy: "destroy", search: "read" },
    arguments: { town: { fromPath: "home.town", forActions: ["update"] } },
    scopeThrough: [{ relation: "home", actions: ["read"] }],
  });
});

test("leaving asks first, a repeated name is refused, and another admin's attribute is kept", async ({ page, api }) => {
  await visit(page, "/resources/branch");
  await add(page, "attribute", "town");
  await page.getByRole("link", { name: "History" }).last().click();
  await button(page, "Keep editing").click();
  await button(page, "Review and save").click();
  await expect(page.getByText("There is already one called town")).toBeVisible();
  await entry(page, "attribute town").last().getByLabel("Name").fill("county");

  await api.load({ ...library, resources: { ...library.resources, branch: { attributes: { town: "string", phone: "string" } } } });
  await button(page, "Review and save").click();
  await expect(review(page)).toContainText("both are kept");
  await button(page, "Continue").click();
  await confirmSave(page);
  await expect(entry(page, "attribute phone")).toBeVisible();
  expect((await saved(api)).resources.branch.attributes).toEqual({ town: "string", phone: "string", county: "string" });
});

test("deleting a resource says what goes with it, and who loses", async ({ page, api }) => {
  await visit(page, "/resources?q=bran");
  await expect(page.getByRole("row")).toHaveCount(2);
  await button(page, "Actions for branch").click();
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await expect(review(page)).toContainText("Relations to it are removed from loan. This also removes 1 grant from clerk. It ends 1 share.");
  await expect(review(page)).toContainText("1 actor loses branch · read");
  await confirmSave(page, { button: "Delete" });
  expect(Object.keys((await saved(api)).resources)).toEqual(["book", "loan"]);
});

test("an action leads to the roles that use it, and its removal is in the history", async ({ page }) => {
  await visit(page, "/resources/loan");
  await button(page, "Remove action waive").click();
  await button(page, "Review and save").click();
  await expect(review(page)).toContainText("1 actor loses loan · waive");
  await confirmSave(page, { reason: "No more fines" });
  await entry(page, "action renew").getByRole("link", { name: "1 grant" }).click();
  await expect(page.getByRole("table", { name: "grants" }).locator("tbody tr")).toHaveText([/^member.*loan:\*:renew:open/]);
  await page.getByRole("navigation", { name: "Sections" }).getByRole("link", { name: "History" }).click();
  await expect(page.getByText("No more fines").first()).toBeVisible();
});

test("a field group shows the masked record before it is saved, and the resolver agrees", async ({ page, api }) => {
  await visit(page, "/resources/loan?tab=field-groups");
  await page.getByRole("link", { name: "New field group" }).click();
  await page.getByLabel("Name").fill("desk");
  await page.getByRole("checkbox", { name: "email" }).check();
  await page.getByLabel("Mask for email").selectOption("email");
  await pick(page, "Known record", "L2");
  const seen = page.getByRole("table", { name: "The masked record" });
  await expect(seen.getByRole("row", { name: "email" })).toContainText("b***@example.com");
  await expect(seen.getByRole("row", { name: "fine" })).toContainText("Hidden");
  await expectAccessible(page);
  await button(page, "Review and save").click();
  await expect(page.getByRole("link", { name: "desk" })).toBeVisible();

  await api.ok("PUT", "/api/policy?sections=roles", { version: 1, roles: { ...library.roles, clerk: { permissions: ["loan:*:read:always:desk"] } } });
  const { results } = await api.ask("redact", { actor: "ben", resource: "loan", records: [{ id: "L2", email: "ben@example.com", fine: 1 }] });
  expect(results[0].record).toEqual({ id: "L2", email: "b***@example.com" });
});

test("a known record is added, edited and deleted, and checks by key follow", async ({ page, api }) => {
  const isAllowed = async () => (await api.ask("check", { actor: "ada", resource: "loan", action: "renew", id: "L3" })).allowed;
  await visit(page, "/resources/loan?tab=records");
  await button(page, "New record").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Key").fill("L3");
  await dialog.getByLabel("status").fill("out");
  await dialog.getByLabel("fine").fill("a lot");
  await button(page, "Add").click();
  await expect(dialog.getByText("This isn’t a decimal")).toBeVisible();
  await expectAccessible(page);
  await dialog.getByLabel("fine").fill("1.5");
  await button(page, "Add").click();
  await expect(page.getByRole("row", { name: "L3" })).toContainText("1.5");
  expect(await isAllowed()).toBe(true);

  await button(page, "Actions for L3").click();
  await page.getByRole("menuitem", { name: "Edit" }).click();
  await dialog.getByRole("radio", { name: "JSON" }).click();
  await dialog.getByRole("textbox", { name: "Values as JSON" }).fill('{"status": "back"}');
  await button(page, "Review and save").click();
  await expect(page.getByRole("region", { name: "Impact" })).toContainText("This changes 1 known record");
  await confirmSave(page);
  expect(await isAllowed()).toBe(false);

  for (const key of ["L1", "L3"]) await page.getByLabel(`Select ${key}`).check();
  await entry(page, "Selected rows").getByRole("button", { name: "Delete" }).click();
  await confirmSave(page, { button: "Delete" });
  expect(Object.keys((await saved(api)).records.loan)).toEqual(["L2"]);
});

test("an auditor on a phone, in the dark, reads everything, tries a scope, and can change nothing", async ({ page, visitor, serverUrl }) => {
  await signIn(visitor.request, serverUrl, await addUser(page, "Auditor"));
  await visitor.setViewportSize({ width: 390, height: 844 });
  await visitor.emulateMedia({ colorScheme: "dark" });
  const tabs = ["", "?tab=scopes&new=1", "?tab=field-groups&group=money", "?tab=records", "?tab=scopes&scope=open"];
  for (const path of ["/resources", "/domains/lending?tab=resources", ...tabs.map((tab) => `/resources/loan${tab}`)]) {
    await visit(visitor, serverUrl + path);
    const main = visitor.getByRole("main");
    await expect(main.getByRole("button", { name: /^(New|Add|Delete|Remove|Edit)\b/ }).or(main.getByRole("link", { name: /^New/ })).or(main.locator("[type=checkbox]:enabled")), path).toHaveCount(0);
    expect(await visitor.evaluate(() => document.documentElement.scrollWidth), path).toBe(390);
    await expectAccessible(visitor);
  }
  await expect(visitor.getByRole("textbox", { name: "Condition" })).toHaveAttribute("aria-readonly", "true");
  await pick(visitor, "Known record", "L2");
  await expect(visitor.getByText("The record isn’t in this scope")).toBeVisible();
});
