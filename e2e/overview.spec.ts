import { apiAt } from "./testing/api";
import { confirmSave, pick, visit } from "./testing/console";
import { expect, expectAccessible, test } from "./testing/fixtures";
import { newsroom } from "./testing/newsroom";
import { takeSecret } from "./testing/settings";

const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString();

test("the sample company is removed in one step, and what the admin added stays", async ({ page, api }) => {
  const policy = await api.ok("GET", "/api/policy");
  await api.load({
    ...policy,
    resources: { ...policy.resources, recipe: {} },
    roles: { ...policy.roles, cook: { inherits: ["staff"], permissions: ["recipe:*:read:always", "invoice:*:read:always"] } },
    actors: { ...policy.actors, sol: { roles: ["cook", "driver"] }, ada: { name: "Our own Ada" } },
  });
  await visit(page, "/");
  await expect(page.getByRole("region", { name: "Findings" }).getByRole("status")).toBeHidden();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Remove the sample company" }).click();
  await confirmSave(page, { button: "Remove", reason: "Starting for real" });
  await expect(page.getByRole("button", { name: "Remove the sample company" })).toBeHidden();
  await expect(page.getByRole("region", { name: "Recent changes" }).getByRole("listitem").first()).toContainText("Starting for real");

  const left = await api.ok("GET", "/api/policy");
  expect(["domains", "resources", "groups", "actors"].map((section) => Object.keys(left[section] ?? {}))).toEqual([[], ["recipe"], [], ["ada", "sol"]]);
  expect(left.roles).toEqual({ cook: { permissions: ["recipe:*:read:always"] } });
});

test.describe("with a policy of one's own", () => {
  const roles = { ...newsroom.roles, idle: {} };
  const actors = { ...newsroom.actors, eve: { name: "Eve Galley", roles: [{ role: "clerk", expiresAt: inDays(90) }, { role: "viewer", expiresAt: inDays(-1) }] } };
  test.use({ policy: { ...newsroom, roles, actors, shares: [{ actor: "ben", permission: "post:p1:publish:", expiresAt: inDays(3) }] } });

  test("findings and grants about to expire lead to where they are changed", async ({ page }) => {
    await visit(page, "/");
    const [findings, expiring] = [page.getByRole("region", { name: "Findings" }), page.getByRole("region", { name: "About to expire" })];
    await expect(findings.getByRole("listitem").filter({ hasText: "Nobody holds the role idle" }).getByRole("link")).toHaveAttribute("href", "/roles/idle");
    await expect(findings.getByRole("listitem").filter({ hasText: "expired" }).getByRole("link")).toHaveAttribute("href", "/actors/eve?tab=roles");
    await expect(expiring).toContainText("1 grant expires in the next 30 days.");
    await expect(expiring.getByRole("listitem")).toHaveText([/Ben Folio.*post:p1:publish.*in 3 days/, /Eve Galley.*clerk/]);
    await expect(page.getByRole("button", { name: "Remove the sample company" })).toHaveCount(0);
    await expiring.getByRole("link", { name: "Ben Folio" }).click();
    await expect(page.getByRole("table", { name: "shares" })).toContainText("p1");
  });
});

test.describe("with nothing", () => {
  test.use({ policy: "empty" });

  test("the first steps lead to a first allowed check, without a permission being typed", async ({ page, serverUrl }) => {
    const [dialog, heading] = [page.getByRole("dialog").first(), page.getByRole("heading", { level: 1 })];
    async function takeNextStep(name: string) {
      await page.getByRole("link", { name: "Overview" }).click();
      await page.locator("[aria-current=step]").getByRole("button", { name }).click();
    }

    await visit(page, "/");
    await expect(page.getByRole("region", { name: "First steps" })).toBeVisible();
    await expectAccessible(page);
    await page.getByRole("button", { name: "New resource" }).click();
    await dialog.getByLabel("Name", { exact: true }).fill("recipe");
    await dialog.getByRole("button", { name: "Create", exact: true }).click();
    await expect(heading).toHaveText("recipe");

    await takeNextStep("New role");
    await dialog.getByLabel("Name").fill("cook");
    await dialog.getByRole("button", { name: "Create" }).click();
    await page.getByRole("button", { name: "recipe · read:" }).click();
    await page.getByRole("radio", { name: "Allow" }).click();
    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "Review and save" }).click();
    await confirmSave(page);
    await expect(page.getByRole("group", { name: "Unsaved changes" })).toBeHidden();

    await takeNextStep("New actor");
    await dialog.getByLabel("Id", { exact: true }).fill("sol");
    await pick(dialog, "Roles", "cook");
    await dialog.getByRole("button", { name: "Create" }).click();
    await confirmSave(page, { button: "Create" });
    await expect(page.getByRole("button", { name: "recipe · read: Allowed" })).toBeVisible();

    await visit(page, "/settings/keys");
    await page.getByRole("button", { name: "New key" }).first().click();
    await dialog.getByLabel("Name").fill(`kitchen ${crypto.randomUUID()}`);
    await dialog.getByRole("button", { name: "Create key" }).click();
    const service = apiAt(serverUrl, await takeSecret(page));
    expect(await service.ask("check", { actor: "sol", resource: "recipe", action: "read" })).toMatchObject({ allowed: true });
    expect(await service.ask("check", { actor: "sol", resource: "recipe", action: "destroy" })).toMatchObject({ allowed: false });
  });
});
