import fs from "node:fs";
import { confirmSave, pick, review, visit } from "./testing/console";
import { admin } from "./testing/credentials";
import { expect, expectAccessible, test } from "./testing/fixtures";
import { newsroom } from "./testing/newsroom";
import { addUser } from "./testing/settings";
import { fillSignIn } from "./testing/sign-in";

test.use({ policy: newsroom });

const adaUpdates = { actor: "ada", resource: "post", action: "update", record: { id: "p1", author_id: "ada" } };
const frozen = { ...newsroom, roles: { ...newsroom.roles, viewer: { description: "Reads", permissions: ["post:*:read:always", "!post:*:update:always"] } } };

test("an auditor finds a denial, reads why, and follows it to the change that caused it and its author", async ({ page, visitor, api }) => {
  // The admin lifts a freeze and then reverts that, so the deny that bites is theirs. A later revision has nothing to do with it.
  await api.load(frozen);
  const { revision: lifted } = await api.load(newsroom);
  await visit(page, `/history/${lifted}`);
  await page.getByRole("button", { name: "Revert" }).click();
  await expect(review(page)).toContainText("Ada Quill");
  await confirmSave(page, { button: "Revert", reason: "Frozen for the <b>inquiry</b>" });
  await api.load({ ...frozen, actors: { ...newsroom.actors, ed: {} } });
  const { traceId, allowed } = await api.ask("check", adaUpdates);
  expect(allowed).toBe(false);
  await api.ask("check", { ...adaUpdates, action: "read" });
  const { revision: thawed } = await api.load(newsroom);

  const auditor = await addUser(page, "Auditor");
  await visit(visitor, "/traces");
  await fillSignIn(visitor, auditor);
  await expect(visitor.getByRole("heading", { name: "Commonest denials" })).toBeVisible();
  await visit(visitor, "/traces");
  const search = visitor.getByRole("combobox", { name: /traces/i });
  await search.fill("actor:ada allowed:false at:@today");
  await search.press("Enter");
  await expect(visitor).toHaveURL(/allowed/);
  await expect(visitor.getByRole("row").nth(1)).toContainText("A deny applies");
  await expectAccessible(visitor);
  await visitor.getByRole("row").nth(1).getByRole("link").click();

  await expect(visitor).toHaveURL(`/traces/${traceId}`);
  const [then, now] = [visitor.getByRole("region", { name: "Then" }), visitor.getByRole("region", { name: "Now" })];
  await expect(then.getByRole("group", { name: "Verdict" })).toContainText("!post:*:update:always");
  await expect(now.getByRole("group", { name: "Verdict" })).toContainText("Allowed");
  await expect(visitor.getByRole("group", { name: "What has changed it since" })).toContainText(`Revision ${thawed}`);
  await expectAccessible(visitor);
  await visitor.getByRole("group", { name: "What led to it" }).getByRole("link", { name: /^Revision/ }).click();

  await expect(visitor.getByRole("heading", { level: 1 })).toHaveText(`Revision ${lifted + 1}`);
  const main = visitor.getByRole("main");
  await expect(main.getByRole("link", { name: admin.email })).toBeVisible();
  await expect(main).toContainText("Frozen for the <b>inquiry</b>");
  await expect(main.getByRole("region", { name: "Changes" })).toContainText("!post:*:update:always");
  await expect(main.getByRole("button", { name: "Revert" })).toHaveCount(0);
  await expectAccessible(visitor);
  await visit(visitor, "/settings/decision-log");
  await expect(visitor.getByLabel("Denials only")).toBeDisabled();
});

test("who-can answers now and as of a revision, and its list can be downloaded", async ({ page, api }) => {
  const { revision } = await api.load(newsroom);
  await api.load({ ...newsroom, groups: { desk: {} } });
  await visit(page, "/who-can");
  await pick(page, "Resource", "post");
  await page.getByLabel("Action").selectOption("update");
  await expect(page.getByRole("heading", { name: "2 actors can update post records" })).toBeVisible();

  await page.getByRole("button", { name: "As of now" }).click();
  await page.getByRole("dialog").getByText("Revision", { exact: true }).click();
  await page.getByLabel("Revision number").fill(String(revision));
  await page.getByRole("button", { name: "Show" }).click();
  await expect(page.getByText("You are looking at the past")).toBeVisible();
  await expect(page.getByRole("row").filter({ hasText: "Ben Folio" })).toContainText(/Some records.*desk.*editor.*post:\*:update:own/);
  await expectAccessible(page);

  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "Download access as CSV" }).click()]);
  expect(fs.readFileSync(await download.path(), "utf8")).toContain('"ben","Ben Folio","post","update","some","group:desk > role:editor"');
});

test("an admin compares two revisions, goes back to the earlier, and checks the chain", async ({ page, api }) => {
  const { revision } = await api.load(newsroom);
  await api.load(frozen);
  await api.load({ ...frozen, actors: { ada: newsroom.actors.ada } });
  await visit(page, `/history/compare?from=${revision}`);
  await expect(page.getByRole("region", { name: "Differences" })).toContainText("Ben Folio");
  await page.getByRole("button", { name: `Go back to revision ${revision}` }).click();
  await confirmSave(page, { button: "Go back" });
  expect(await api.load(newsroom)).toMatchObject({ revision: revision + 3 });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("History");
  await page.getByRole("button", { name: "Check", exact: true }).click();
  await expect(page.getByRole("dialog")).toContainText(`${revision + 3} revisions, intact`);
});

test("the decision log can be set to keep only denials", async ({ page, api }) => {
  for (const [label, traceId] of [["Denials only", null], ["Every decision", expect.any(String)]] as const) {
    await visit(page, "/settings/decision-log");
    await page.getByLabel(label).check();
    await page.getByRole("button", { name: "Save" }).click();
    await expect(page.getByText("Saved", { exact: true })).toBeVisible();
    expect(await api.ask("check", adaUpdates)).toMatchObject({ allowed: true, traceId });
  }
});
