import type { Page } from "@playwright/test";
import { confirmSave, pick, visit } from "./testing/console";
import { expect, expectAccessible, test } from "./testing/fixtures";
import { newsroom } from "./testing/newsroom";

const cell = (page: Page, name: string) => page.getByRole("button", { name: `${name}:` });
const sheet = (page: Page) => page.getByRole("dialog", { name: /·/ });
const part = (page: Page, name: string) => sheet(page).getByRole("group", { name });

const policy = {
  resources: {
    ...newsroom.resources,
    payroll: { actions: { run: "action" }, scopes: { second_factor: "context.mfa == true" } },
  },
  roles: {
    ...newsroom.roles,
    restricted: { permissions: ["!invoice:*:destroy:always", "!post:*:read:?archived", "payroll:*:run:second_factor"] },
  },
  groups: newsroom.groups,
  actors: { ...newsroom.actors, eve: { name: "Eve Galley", groups: ["desk"], roles: ["restricted", { role: "clerk", tenant: "north" }] } },
  shares: [{ actor: "eve", permission: "post:p2:destroy:" }],
  records: { post: { p1: { author_id: "ada", status: "draft", title: "Tides" } } },
};

test.use({ policy });

test("a permission added to a role changes the matrix, the explanation and the resolver's answer", async ({ page, api }) => {
  const request = { actor: "ben", resource: "post", action: "publish", id: "p1" };
  expect(await api.ask("check", request)).toMatchObject({ allowed: false, reason: "no_permission" });
  await visit(page, "/actors/ben");
  await expect(cell(page, "post · publish")).toHaveAccessibleName(/None$/);
  await cell(page, "post · publish").click();
  await expect(part(page, "Verdict")).toContainText("no grant allows it");
  await page.keyboard.press("Escape");

  await page.getByRole("link", { name: "Roles", exact: true }).first().click();
  await page.getByRole("link", { name: "editor", exact: true }).last().click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("editor");
  await cell(page, "post · publish").click();
  await page.getByRole("radio", { name: "Allow" }).click();
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Review and save" }).click();
  await confirmSave(page);

  await page.getByRole("link", { name: "Actors", exact: true }).click();
  await page.getByRole("link", { name: "Ben Folio" }).click();
  await expect(cell(page, "post · publish")).toHaveAccessibleName(/Allowed$/);
  await cell(page, "post · publish").click();
  await expect(part(page, "Verdict")).toContainText("ben may publish post: post:*:publish:always, from the role editor, allows it.");
  await expect(part(page, "Matching grants").getByRole("link")).toHaveText(["desk", "editor"]);
  expect(await api.ask("check", request)).toMatchObject({ allowed: true });
});

test("cells say what access turns on, and open the reasons, in general and on a record", async ({ page }) => {
  await visit(page, "/actors/eve");
  await expect(cell(page, "post · update")).toHaveAccessibleName(/Conditional \(own\)$/);
  await expect(cell(page, "post · read")).toHaveAccessibleName(/Conditional \(not archived\)$/);
  await expect(cell(page, "post · destroy")).toHaveAccessibleName(/Conditional \(#p2\)$/);
  await expect(cell(page, "payroll · run")).toHaveAccessibleName(/Conditional \(needs context.mfa\)$/);
  await expect(cell(page, "invoice · destroy")).toHaveAccessibleName(/Denied$/);
  await expectAccessible(page);

  await cell(page, "post · create").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(part(page, "Verdict")).toContainText("eve may update some post records");
  await expect(part(page, "Matching grants")).toContainText("It applies to the records for which this holds");
  await expect(part(page, "Resulting filter")).toContainText('author_id == "eve"');
  await pick(sheet(page), "Try a record", "p1");
  await expect(part(page, "Verdict")).toContainText("scope_mismatch");
  await expect(part(page, "Matching grants")).toContainText('author_id is "ada", and actor.id is "eve"');
  await expectAccessible(page);

  await page.reload();
  await expect(sheet(page).getByRole("heading", { name: "post · update" })).toBeVisible();
});

test("the tenant switch changes what counts, and the explanation says why", async ({ page }) => {
  await visit(page, "/actors/eve");
  await expect(cell(page, "invoice · read")).toHaveAccessibleName(/Allowed$/);
  await page.getByRole("button", { name: "Tenant north" }).click();
  await page.getByRole("button", { name: "No tenant" }).click();
  await expect(cell(page, "invoice · read")).toHaveAccessibleName(/None$/);
  await cell(page, "invoice · read").click();
  await expect(part(page, "Grants that don’t count here")).toContainText("It counts only in the tenant north.");
});

test("two actors are compared, and each one's cell is explained for that actor", async ({ page }) => {
  await visit(page, "/actors/ada");
  await pick(page, "Compare with", "Cy Masthead");
  await page.getByRole("radio", { name: "Differences" }).click();
  await expect(page.getByText("They differ in 4 actions")).toBeVisible();
  await expect(page.getByRole("rowheader")).toHaveText(["post", "post"]);
  await expect(cell(page, "Ada Quill · post · read")).toHaveAccessibleName(/Allowed$/);
  await expect(cell(page, "Ada Quill · post · destroy")).toHaveAccessibleName(/None, which differs$/);
  await expectAccessible(page);
  await cell(page, "Cy Masthead · post · destroy").click();
  await expect(part(page, "Verdict")).toContainText("cy may destroy post");
});

test("as of an earlier revision, the matrix and its explanations show the past, read-only, even of a deleted actor", async ({ page, api }) => {
  const { revision } = await api.ask("check", { actor: "di", resource: "invoice", action: "read" });
  await api.load({ ...policy, actors: { ...policy.actors, di: { name: "Di Ledger" } } });
  await visit(page, "/actors/di");
  await expect(cell(page, "invoice · read")).toHaveAccessibleName(/None$/);
  await page.getByRole("button", { name: "As of now" }).click();
  await page.getByRole("radio", { name: "Revision" }).click();
  await page.getByLabel("Revision number").fill(String(revision));
  await page.getByRole("button", { name: "Show" }).click();
  await expect(page.getByText("You are looking at the past")).toBeVisible();
  await expect(page.getByRole("button", { name: "Assign role" })).toHaveCount(0);

  await api.ok("DELETE", "/api/v1/actors/di");
  await visit(page, page.url());
  await cell(page, "invoice · read").click();
  await expect(part(page, "Verdict")).toContainText("from the role clerk, allows it");
});

test("of a thousand resources only those in view are drawn, under a header that stays, and a phone doesn't scroll sideways", async ({ page, api }) => {
  const resources = Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [`thing${String(i).padStart(3, "0")}`, {}]));
  await api.load({ resources, roles: { reader: { permissions: ["*:*:read:always"] } }, actors: { ada: { roles: ["reader"] } } });
  await visit(page, "/actors/ada");
  await page.getByRole("table").evaluate(({ parentElement: frame }) => frame?.scrollTo(0, frame.scrollHeight));
  await expect(cell(page, "thing999 · read")).toBeVisible();
  await expect(page.getByRole("columnheader", { name: "read" })).toBeInViewport();
  expect(await page.getByRole("row").count()).toBeLessThan(50);
  await page.getByRole("searchbox").fill("thing500");
  await expect(page.getByRole("rowheader")).toHaveText(["thing500"]);

  await page.setViewportSize({ width: 390, height: 844 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
