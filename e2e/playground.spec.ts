import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import { pick, visit } from "./testing/console";
import { adminKey } from "./testing/credentials";
import { expect, expectAccessible, test } from "./testing/fixtures";

const part = (page: Page, name: string) => page.getByRole("group", { name, exact: true });

const policy = {
  resources: {
    post: {
      attributes: { status: "string", title: "string", phone: "string", notes: "string", desk: "string" },
      arguments: { desk: { fromPath: "desk" } },
      scopes: { open_draft: 'status == "draft" and context.mfa == true', my_desk: "arg.desk == actor.desk" },
      fieldGroups: { public: { fields: ["title", "phone"], mask: { phone: "last4" } }, inside: { fields: ["notes"] } },
    },
  },
  roles: { writer: { permissions: ["post:*:update:open_draft", "post:*:read:my_desk:public"] } },
  actors: { ada: { name: "Ada Quill", attributes: { desk: "news" }, roles: [{ role: "writer", tenant: "north" }] } },
  records: { post: { p1: { status: "published", title: "Tides", desk: "news" } } },
};

test.use({ policy, permissions: ["clipboard-read", "clipboard-write"] });

test("a question is built up and explained part by part, and its address, curl command and test give the same answer", async ({ page }) => {
  await visit(page, "/playground");
  await pick(page, "Actor", "Ada");
  await pick(page, "Resource", "post");
  await page.getByLabel("Action").selectOption("update");
  await pick(page, "Record", "p1");
  await expect(part(page, "Grants that don’t count here")).toContainText("It counts only in the tenant north.");
  await page.getByLabel("Tenant", { exact: true }).fill("north");
  await expect(part(page, "Matching grants")).toContainText('status is "published", not "draft"');

  await page.getByRole("textbox", { name: "Record’s values" }).fill('{"status": draft}');
  await expect(page.getByText("Correct the JSON to get a new answer.")).toBeVisible();
  await page.getByRole("textbox", { name: "Record’s values" }).fill(`{"status": "draft", "title": "Ada's"}`);
  await expect(part(page, "Missing values")).toContainText("context.mfa");
  await page.getByRole("textbox", { name: "Context" }).fill('{"mfa": true}');
  await expect(part(page, "Verdict")).toContainText("Allowed");
  await expect(page.getByRole("region", { name: "Answer" })).toHaveAttribute("aria-busy", "false");
  await expectAccessible(page);

  await visit(page, page.url());
  await expect(part(page, "Verdict")).toContainText("Allowed");
  await expect(page.getByRole("textbox", { name: "Context" })).toHaveText('{"mfa": true}');
  await page.getByRole("button", { name: "Copy as curl" }).click();
  const command = await page.evaluate(() => navigator.clipboard.readText());
  const printed = execFileSync("sh", ["-c", `${command} --silent`], { env: { PATH: process.env.PATH, KEY: adminKey, NODE_ENV: "test" }, encoding: "utf8" });
  expect(JSON.parse(printed)).toMatchObject({ allowed: true });

  await page.getByRole("button", { name: "Save as test" }).click();
  await expect(page.getByText("ada can update post p1 in north")).toBeVisible();
});

test("a read shows its arguments and fields, as of an earlier revision too, and a request that contradicts itself is refused", async ({ page, api }) => {
  const question = { actor: "ada", resource: "post", action: "read", id: "p1", tenant: "north" };
  const address = (more: Record<string, string>) => `/playground?${new URLSearchParams({ ...question, ...more })}`;
  const { revision } = await api.ask("check", question);
  await api.load({ ...policy, actors: { ada: {} } });

  await visit(page, address({ asOf: String(revision), arguments: '{"desk": "sport"}' }));
  await expect(part(page, "Arguments")).toContainText('arg.desk is "news". It is read from the record’s desk, so the value in the request was ignored.');
  await expect(part(page, "Fields")).toContainText("Maskedphone");
  await expect(part(page, "Fields")).toContainText(/Hidden.*notes/);
  await page.getByRole("button", { name: "Back to now" }).click();
  await expect(part(page, "Verdict")).toContainText("no grant allows it");

  await page.getByRole("textbox", { name: "Record’s values" }).fill('{"id": "p2"}');
  await expect(page.getByRole("region", { name: "Answer" }).getByRole("alert")).toContainText("The record's id differs from id.");
});
