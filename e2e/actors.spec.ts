import type { Page } from "@playwright/test";
import type { Api } from "./testing/api";
import { confirmSave, pick, review, visit } from "./testing/console";
import { expect, expectAccessible, test } from "./testing/fixtures";
import { newsroom } from "./testing/newsroom";
import { chooseFor } from "./testing/settings";

test.use({ policy: newsroom });

const form = (page: Page) => page.getByRole("dialog").first();
const press = (page: Page, name: string) => form(page).getByRole("button", { name, exact: true }).click();
const selection = (page: Page) => page.getByRole("group", { name: "Selected rows" });
const saved = (api: Api) => api.ok("GET", "/api/policy");
const readsInvoices = async (api: Api, actor: string, tenant: string | null = null) => (await api.ask("check", { actor, resource: "invoice", action: "read", tenant })).allowed;

test("an actor is created with typed attributes, and a mistake keeps what was typed", async ({ page, api }) => {
  await visit(page, "/actors");
  await expectAccessible(page);
  await page.getByRole("button", { name: "New actor" }).click();
  await form(page).getByLabel("Id", { exact: true }).fill("ada");
  await form(page).getByLabel("Name", { exact: true }).fill("<b>Flo</b> Serif");
  await pick(form(page), "Roles", "clerk");
  await press(page, "Add attribute");
  await form(page).getByLabel("Name of attribute 1").fill("limit");
  await form(page).getByLabel("Kind of limit").selectOption("Number");
  await form(page).getByLabel("Value of limit").fill("5,000");
  await press(page, "Create");
  await expect(form(page).getByRole("alert")).toContainText("Write a number");
  await form(page).getByLabel("Value of limit").fill("5000");
  await press(page, "Create");
  await expect(form(page).getByLabel("Id", { exact: true })).toHaveAccessibleDescription(/already exists/);
  await expectAccessible(page);

  await form(page).getByLabel("Id", { exact: true }).fill("users/flo 100%");
  await press(page, "Create");
  await confirmSave(page, { button: "Create" });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b>Flo</b> Serif");
  expect((await saved(api)).actors["users/flo 100%"]).toMatchObject({ attributes: { limit: 5000 }, roles: ["clerk"] });
});

test("an edit that meets someone else's keeps both", async ({ page, api }) => {
  await visit(page, "/actors/ada?tab=attributes");
  await page.getByRole("button", { name: "Edit attributes" }).click();
  await press(page, "Add attribute");
  await form(page).getByLabel("Name of attribute 1").fill("desk");
  await form(page).getByLabel("Value of desk").fill("007");
  await api.ok("PATCH", "/api/v1/actors/ada", { data: { type: "actors", id: "ada", attributes: { name: "Ada Inkwell" } } });
  await press(page, "Save");
  await expect(review(page)).toContainText("Ada Inkwell");
  await review(page).getByRole("button", { name: "Continue" }).click();
  await confirmSave(page);
  await expect(page.getByRole("row", { name: "desk" })).toContainText('"007"');
  expect((await saved(api)).actors.ada).toMatchObject({ name: "Ada Inkwell", attributes: { desk: "007" } });
});

test("an attribute named __proto__ is saved, and outlasts the next edit", async ({ page, api }) => {
  async function add(name: string) {
    await visit(page, "/actors/ada?tab=attributes");
    await page.getByRole("button", { name: "Edit attributes" }).click();
    await press(page, "Add attribute");
    await form(page).getByLabel("Name of attribute 1").fill(name);
    await form(page).getByLabel(`Value of ${name}`).fill("x");
    await press(page, "Save");
  }
  const names = async () => Object.keys((await saved(api)).actors.ada.attributes ?? {}).sort();
  await add("__proto__");
  await expect.poll(names).toEqual(["__proto__"]);
  // The form never gets the member, so it comes back as a conflict, which is merged.
  await add("desk");
  await review(page).getByRole("button", { name: "Continue" }).click();
  await confirmSave(page);
  await expect.poll(names).toEqual(["__proto__", "desk"]);
});

test("a role is assigned for a tenant until a date, changed, and removed", async ({ page, api }) => {
  await visit(page, "/actors/ben?tab=roles");
  await expect(page.getByRole("region", { name: "Through groups" })).toContainText("desk");
  await page.getByRole("button", { name: "Assign role" }).first().click();
  await pick(form(page), "Roles", "clerk");
  await form(page).getByLabel("Tenant").fill("north");
  await form(page).getByLabel("Expires").selectOption("In 1 day");
  await expectAccessible(page);
  await press(page, "Review");
  await expect(review(page)).toContainText("1 actor gains invoice · read");
  await confirmSave(page, { button: "Assign" });
  await expect(page.getByRole("row", { name: "clerk" })).toContainText("in 1 day");
  expect([await readsInvoices(api, "ben", "north"), await readsInvoices(api, "ben", "south")]).toEqual([true, false]);

  await (await chooseFor(page, "clerk of ben", "Change tenant or expiry")).getByLabel("Tenant").fill("");
  await press(page, "Review");
  await confirmSave(page);
  expect(await readsInvoices(api, "ben", "south")).toBe(true);

  await chooseFor(page, "clerk of ben", "Remove");
  await confirmSave(page, { button: "Remove" });
  await expect(page.getByText("No roles are assigned")).toBeVisible();
  expect(await readsInvoices(api, "ben", "north")).toBe(false);
});

test("many actors are assigned a role, disabled and deleted at once", async ({ page, api }) => {
  async function select(...names: string[]) {
    await expect(selection(page)).toBeHidden();
    for (const name of names) await page.getByRole("checkbox", { name: `Select ${name}` }).check();
  }
  async function choose(name: string) {
    await selection(page).getByRole("button", { name: "More" }).click();
    await page.getByRole("menuitem", { name }).click();
    await confirmSave(page, { button: name });
  }

  await visit(page, "/actors");
  await select("Ada Quill", "Ben Folio", "Di Ledger");
  await selection(page).getByRole("button", { name: "Assign role" }).click();
  await pick(form(page), "Roles", "clerk");
  await press(page, "Review");
  await expect(review(page)).toContainText("2 actors gain invoice · read");
  await confirmSave(page, { button: "Assign" });
  expect((await saved(api)).actors.di.roles).toEqual(["clerk"]);

  await select("Ada Quill", "Di Ledger");
  await choose("Disable");
  await expect(page.getByRole("row", { name: "Ada Quill" })).toContainText("Disabled");
  expect([await readsInvoices(api, "ada"), await readsInvoices(api, "ben"), await readsInvoices(api, "di")]).toEqual([false, true, false]);

  await select("Ada Quill", "Ben Folio");
  await choose("Delete");
  expect(Object.keys((await saved(api)).actors)).toEqual(["cy", "di"]);
});

test("a group is created, gives its members its roles, and takes them away when they leave or it is deleted", async ({ page, api }) => {
  await visit(page, "/groups");
  await expectAccessible(page);
  await page.getByRole("button", { name: "New group" }).click();
  await form(page).getByLabel("Name").fill("accounts");
  await press(page, "Create");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("accounts");

  await page.getByRole("button", { name: "Add members" }).first().click();
  await pick(form(page), "Actors", "Ada");
  await pick(form(page), "Actors", "Ben");
  await press(page, "Review");
  await confirmSave(page, { button: "Add" });
  await page.getByRole("button", { name: "Assign role" }).click();
  await pick(form(page), "Roles", "clerk");
  await press(page, "Review");
  await expect(review(page)).toContainText("2 actors gain invoice · read");
  await confirmSave(page, { button: "Assign" });

  await chooseFor(page, "Ada Quill", "Remove from the group");
  await confirmSave(page, { button: "Remove" });
  expect([await readsInvoices(api, "ada"), await readsInvoices(api, "ben")]).toEqual([false, true]);

  await visit(page, "/actors/ben?tab=groups");
  await page.getByRole("table").getByRole("link", { name: "accounts" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("accounts");
  await chooseFor(page, "accounts", "Delete");
  await expect(review(page)).toContainText("1 actor loses invoice · read");
  await confirmSave(page, { button: "Delete" });
  await expect(page).toHaveURL("/groups");
  expect(await readsInvoices(api, "ben")).toBe(false);
});
