import type { Page } from "@playwright/test";
import type { Api } from "./testing/api";
import { confirmSave, pick, review, suggestion, visit } from "./testing/console";
import { expect, expectAccessible, test } from "./testing/fixtures";
import { newsroom } from "./testing/newsroom";
import { addUser } from "./testing/settings";
import { signIn } from "./testing/sign-in";

test.use({ policy: newsroom });

const cell = (page: Page, name: string) => page.getByRole("button", { name: `${name}:` });
const text = (page: Page) => page.getByRole("textbox", { name: "Grants as text" });
const lines = (page: Page) => text(page).locator(".cm-line");
const startReview = (page: Page) => page.getByRole("button", { name: "Review and save" }).click();
const savedRole = async (api: Api) => (await api.ok("GET", "/api/policy")).roles.editor;

async function addLine(page: Page, line: string) {
  await text(page).press("ControlOrMeta+End");
  await page.keyboard.press("Enter");
  if (line !== "") await page.keyboard.insertText(line);
}

async function allow(page: Page, name: string) {
  await cell(page, name).click();
  await page.getByRole("radio", { name: "Allow" }).click();
  await page.keyboard.press("Escape");
}

test("a permission added in the grid shows its effect first, and then reaches the resolver, the matrix and the explanation", async ({ page, api }) => {
  const request = { actor: "ada", resource: "post", action: "publish", record: { id: "p1", author_id: "ada" } };
  expect(await api.ask("check", request)).toMatchObject({ allowed: false });
  await visit(page, "/actors/ada");
  await expect(cell(page, "post · publish")).toHaveAccessibleName(/None/);

  await visit(page, "/roles/editor");
  await cell(page, "post · publish").click();
  await page.getByRole("radio", { name: "Allow" }).click();
  await page.getByRole("group", { name: "Allow for" }).getByRole("checkbox", { name: /^own/ }).check();
  await expect(lines(page)).toHaveText(["post:*:update:own", "post:*:publish:own"]);
  await expectAccessible(page);
  await startReview(page);
  // Cy holds the role too, but could already publish.
  await review(page).getByText("2 actors gain post · publish").click();
  await expect(review(page).getByRole("link")).toHaveText(["Ada Quill", "Ben Folio"]);
  await expectAccessible(page);
  expect(await api.ask("check", request)).toMatchObject({ allowed: false });
  await confirmSave(page, { reason: "Authors publish their own work" });

  expect(await api.ask("check", request)).toMatchObject({ allowed: true });
  expect((await savedRole(api)).permissions).toContainEqual({ permission: "post:*:update:own", metadata: { ticket: "N-1" } });
  await expect(page.getByRole("group", { name: "Unsaved changes" })).toBeHidden();

  await visit(page, "/actors/ada");
  await expect(cell(page, "post · publish")).toHaveAccessibleName(/Conditional/);
  await cell(page, "post · publish").click();
  await expect(page.getByRole("dialog", { name: "post · publish" })).toContainText("post:*:publish:own");
});

test("a misspelt permission is refused with a hint, is kept, and is fixed in one click", async ({ page, api }) => {
  await visit(page, "/roles/editor");
  await addLine(page, "post:*:pubilsh:own");
  await startReview(page);
  await expect(review(page).getByRole("alert")).toContainText("Did you mean publish?");
  await review(page).getByRole("button", { name: "Back to editing" }).click();
  await expect(lines(page)).toHaveText(["post:*:update:own", "post:*:pubilsh:own"]);
  expect((await savedRole(api)).permissions).toHaveLength(1);

  await page.getByRole("list", { name: "Findings" }).getByRole("button", { name: "Use publish" }).click();
  await expect(cell(page, "post · publish")).toHaveAccessibleName(/Conditional \(own\)/);
  await page.keyboard.press("ControlOrMeta+s");
  await confirmSave(page);
  expect((await savedRole(api)).permissions).toContain("post:*:publish:own");
});

test("completion writes a grant part by part, and the grid follows", async ({ page }) => {
  await visit(page, "/roles/editor");
  await addLine(page, "");
  for (const [typed, offered] of [["inv", "invoice"], ["upd", "update"], ["alw", "always"]] as const) {
    await page.keyboard.type(typed);
    await suggestion(page, new RegExp(`^${offered}`)).first().click();
  }
  await expect(lines(page).last()).toHaveText("invoice:*:update:always");
  await expect(cell(page, "invoice · update")).toHaveAccessibleName(/Allowed$/);
});

test("a cell takes a field group, an exception and a deny, by keyboard too", async ({ page }) => {
  await visit(page, "/roles/clerk");
  await cell(page, "invoice · read").press("ArrowDown");
  await page.keyboard.press("Enter");
  const panel = page.getByRole("dialog", { name: "post · read" });
  await panel.getByRole("radio", { name: "Allow" }).press("Space");
  await panel.getByLabel("Fields for All records").selectOption("public");
  await panel.getByText("Exceptions").click();
  await panel.getByRole("group", { name: /^Never for/ }).getByLabel("archived").check();
  await expect(lines(page)).toHaveText(["invoice:*:read:always", "post:*:read:always:public", "!post:*:read:?archived"]);
  await panel.getByRole("radio", { name: "Deny" }).click();
  await page.keyboard.press("Escape");
  await expect(lines(page)).toHaveText(["invoice:*:read:always", "!post:*:read:always"]);
  await expect(cell(page, "post · read")).toBeFocused();
  await expect(cell(page, "post · read")).toHaveAccessibleName(/Denied/);
});

test("an inherited grant shows as soon as its role is picked, and links to it", async ({ page }) => {
  await visit(page, "/roles/editor");
  await pick(page, "Inherits", "clerk");
  await expect(cell(page, "invoice · read")).toHaveAccessibleName(/Allowed, by another grant/);
  await startReview(page);
  await expect(review(page)).toContainText("3 actors gain invoice · read");
  await confirmSave(page);
  await cell(page, "invoice · read").click();
  await page.getByRole("dialog").getByRole("link", { name: "clerk" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("clerk");

  await pick(page, "Inherits", "chief");
  await startReview(page);
  await expect(review(page).getByRole("alert")).toContainText(/clerk.*chief|chief.*clerk/);
});

test("the second of two admins is shown the conflict, and neither's work is lost", async ({ page, api }) => {
  const other = await page.context().newPage();
  for (const [each, description, action] of [[page, "Writes posts", "invoice · read"], [other, "Edits posts", "post · publish"]] as const) {
    await visit(each, "/roles/editor");
    await each.getByLabel("Description", { exact: true }).fill(description);
    await allow(each, action);
    await allow(each, "post · create");
  }
  await startReview(other);
  await confirmSave(other, { reason: "First come" });

  await startReview(page);
  await expect(review(page)).toContainText("changed this while you were editing");
  await expect(review(page)).toContainText("First come");
  await expect(review(page).getByRole("button", { name: "Continue" })).toBeDisabled();
  await expectAccessible(page);
  await review(page).getByRole("radio", { name: "Keep mine Writes posts" }).check();
  await review(page).getByRole("button", { name: "Continue" }).click();
  await confirmSave(page);

  const { description, permissions } = await savedRole(api);
  expect(description).toBe("Writes posts");
  expect(permissions.filter((each: unknown) => typeof each === "string").sort()).toEqual(["invoice:*:read:always", "post:*:create:always", "post:*:publish:always"]);
  await expect(lines(page)).toHaveCount(4);
});

test("a save whose effect has changed since the review is shown again first", async ({ page, api }) => {
  await visit(page, "/roles/editor");
  await allow(page, "invoice · destroy");
  await startReview(page);
  await expect(review(page)).toContainText("3 actors gain invoice · destroy");
  const policy = await api.ok("GET", "/api/policy");
  await api.load({ ...policy, actors: { ...policy.actors, eve: { roles: ["chief"] } } });

  await review(page).getByRole("button", { name: "Save", exact: true }).click();
  await expect(review(page)).toContainText("4 actors gain invoice · destroy");
  expect((await savedRole(api)).permissions).toHaveLength(1);
  await confirmSave(page);
  expect((await savedRole(api)).permissions).toHaveLength(2);
});

test("a save that doesn't reach the server keeps the edit and the reason", async ({ page, api }) => {
  // Routed before the page loads: a route added later can miss the very next request.
  let reachable = true;
  await page.route("**/roles/editor", (route) => (reachable ? route.continue() : route.abort()));
  await visit(page, "/roles/editor");
  await allow(page, "invoice · read");
  await startReview(page);
  await review(page).getByLabel("Reason").fill("Month end");
  reachable = false;
  await page.keyboard.press("Enter");
  await expect(review(page).getByRole("alert")).toContainText("The server didn’t answer");
  await expect(review(page).getByLabel("Reason")).toHaveValue("Month end");
  reachable = true;
  await confirmSave(page, { reason: "Month end" });
  expect((await savedRole(api)).permissions).toContain("invoice:*:read:always");
});

test("an auditor reads a role, and is offered no change", async ({ page, visitor, serverUrl }) => {
  await signIn(visitor.request, serverUrl, await addUser(page, "Auditor"));
  await visit(visitor, `${serverUrl}/roles/editor`);
  await text(visitor).pressSequentially("x");
  await cell(visitor, "post · update").click();
  await expect(visitor.getByRole("dialog")).toContainText("post:*:update:own");
  await expect(lines(visitor)).toHaveText(["post:*:update:own"]);
  await expect(visitor.getByRole("radio", { name: "Allow" }).or(visitor.getByRole("button", { name: /^(Clone|Delete)$/ }))).toHaveCount(0);
});

test("leaving with unsaved changes asks first", async ({ page }) => {
  await visit(page, "/roles");
  await page.getByRole("link", { name: "clerk" }).click();
  await allow(page, "post · read");
  const question = page.getByRole("dialog", { name: "Leave without saving?" });

  await page.evaluate(() => history.back());
  await question.getByRole("button", { name: "Keep editing" }).click();
  await expect(lines(page)).toHaveCount(2);

  await page.getByRole("link", { name: "Inheritance" }).click();
  await question.getByRole("button", { name: "Discard and leave" }).click();
  await expect(page.getByText("This role stands alone")).toBeVisible();
});
