import fs from "node:fs";
import path from "node:path";
import { typeErrors } from "../../lib/client/testing/compile";
import { query } from "../../lib/store/testing/scratch-server";
import { apiAt } from "../testing/api";
import { adminKey } from "../testing/credentials";
import { install, npm, npxServe, pack } from "../testing/package";
import { expect, test } from "../testing/processes";
import { launch, newDatabase, root, whenReady, type Variables } from "../testing/server";

const tool = (file: string) => [process.execPath, path.join(root, "node_modules", file)];

async function packClient(folder: string) {
  await npm(["run", "build:client"], root);
  return pack(folder, path.join(root, "dist/client"));
}

/** The guide's TypeScript as one program, in which each `value; // → expected` is asserted. */
function guide() {
  const blocks = [...fs.readFileSync(path.join(root, "docs/client.md"), "utf8").matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);
  const program = blocks.join("\n").replace(/^(.+); \/\/ → (.+)$/gm, "assert.deepEqual($1, $2);");
  expect(program).not.toContain("→");
  return `import assert from "node:assert/strict";\n${program}\nconsole.log("The guide ran to its end.");`;
}

test("with both packages installed, the example service and the guide's code work", async ({ run, page }) => {
  test.setTimeout(600_000);
  const project = run.folder();
  const inProject = (name: string) => path.join(project, name);
  fs.cpSync(path.join(root, "docs/example"), project, { recursive: true });
  fs.writeFileSync(inProject("guide.ts"), guide());
  await install(project, ...(await Promise.all([pack(project), packClient(project)])));

  const server = await run.serve({ DATABASE_URL: await newDatabase() }, npxServe, { cwd: project });
  async function succeed(command: string[], env: Variables = {}) {
    const { exited, printed } = run.keep(launch(command, { GRANTBOOK_URL: server.url, GRANTBOOK_KEY: adminKey, ...env }, { cwd: project }));
    expect(await exited, printed.stdout + printed.stderr).toBe(0);
    return printed.stdout;
  }
  async function helpdeskDatabase() {
    const url = await newDatabase();
    await query(url, fs.readFileSync(inProject("tables.sql"), "utf8"));
    return url;
  }
  const grantbook = ["npx", "--no", "--", "grantbook"];
  await Promise.all([
    succeed([...grantbook, "apply", "policy.yaml", "--yes"]),
    succeed([...tool("prisma/build/index.js"), "generate"], { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" }),
  ]);
  const { secret } = (await server.api.ok("POST", "/api/v1/api-keys", { data: { type: "api-keys", attributes: { name: "help desk", kind: "decide" } } })).data.attributes;
  await succeed([...grantbook, "types", "-o", "generated/grantbook.ts"], { GRANTBOOK_KEY: secret });
  await succeed([...grantbook, "types", "--policy", "policy.yaml", "-o", "generated/grantbook.ts", "--check"]);

  await test.step("both compile against the installed types", () => {
    const files = ["service.ts", "guide.ts", "node_modules/grantbook-client/index.d.ts"].map(inProject);
    expect(typeErrors(files, { types: ["node"], typeRoots: [path.join(root, "node_modules/@types")], noUncheckedIndexedAccess: true })).toEqual([]);
  });

  await test.step("the guide runs", async () => {
    expect(await succeed([...tool("tsx/dist/cli.mjs"), "guide.ts"], { HELPDESK_DATABASE_URL: await helpdeskDatabase() })).toContain("ran to its end");
  });

  await test.step("the client decides in a browser", async () => {
    const entry = inProject("in-browser.js");
    fs.writeFileSync(entry, `
      import { createEvaluator } from "grantbook-client";
      const model = { resources: { post: { attributes: { owner: "string" }, scopes: { own: "owner == actor.id" } } } };
      const access = createEvaluator({ model, resolver: () => ["post:*:read:own"] }).forActorSync("ann");
      document.title = ["ann", "bo"].map((owner) => access.can("post", "read", { owner })).join();`);
    const { outputFiles } = await (await import("esbuild")).build({ entryPoints: [entry], bundle: true, platform: "browser", write: false });
    await page.addScriptTag({ content: outputFiles[0]?.text });
    await expect(page).toHaveTitle("true,false");
  });

  await test.step("the service lists, masks and updates, follows the policy, and refuses when Grantbook is gone", async () => {
    const env = { GRANTBOOK_URL: server.url, GRANTBOOK_KEY: secret, HELPDESK_DATABASE_URL: await helpdeskDatabase(), PORT: "0" };
    const service = apiAt((await whenReady(run.keep(launch([...tool("tsx/dist/cli.mjs"), "service.ts"], env, { cwd: project })))).url, null);
    const list = (user: string) => service.ok("GET", "/tickets", undefined, { "x-user": user });
    const update = async (id: number, changes: object) => (await service.send("PATCH", `/tickets/${id}`, changes, { "x-user": "ann" })).status;

    expect([await update(1, { title: "Jam" }), await update(1, { owner_id: "bo" }), await update(2, { title: "Mine" })]).toEqual([204, 403, 403]);
    const shared = { status: "open", team_id: "printers" };
    expect(await list("ann")).toEqual([
      { ...shared, id: 1, title: "Jam", owner_id: "ann", email: "dee@example.com", note: "Third time", can: { update: true } },
      { ...shared, id: 2, title: "No toner", owner_id: "bo", email: "e***@example.com", can: { update: false } },
    ]);
    expect(await list("nobody")).toEqual([]);

    await server.api.ok("PUT", "/api/policy?sections=shares", { version: 1, shares: [{ actor: "ann", permission: "ticket:2:update:" }] });
    expect(await update(2, { title: "Shared" })).toBe(204);
    await server.stop();
    expect(await update(1, { title: "Unchecked" })).toBe(503);
  });
});
