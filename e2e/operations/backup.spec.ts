import path from "node:path";
import { annReads, expect, readerPolicy, test } from "../testing/processes";
import { newDatabase } from "../testing/server";
import { signIn } from "../testing/sign-in";

test("a backup of a running embedded database restores elsewhere with its history, users and sign-ins", async ({ run, request }) => {
  const [source, target] = [{ GRANTBOOK_DATA_DIR: run.folder() }, { GRANTBOOK_DATA_DIR: run.folder() }];
  const file = path.join(run.folder(), "backup.jsonl.gz");
  const everything = ({ api }) =>
    Promise.all(["/api/policy", "/api/v1/revisions", "/api/v1/api-keys"].map(async (route) => JSON.stringify(await api.ok("GET", route)).replaceAll(api.url, "")));
  const original = await run.serve(source);
  await original.api.load(readerPolicy(true));
  await original.api.load("sample");
  await signIn(request, original.url);

  expect(await run.command(["backup", file], source)).toMatchObject({ code: 0, stdout: expect.stringContaining("Saved revision 3") });
  expect(await run.command(["backup", file], source)).toMatchObject({ code: 1, stderr: expect.stringContaining("already exists") });
  expect(await run.command(["restore", file], target)).toMatchObject({ code: 0, stdout: expect.stringContaining("Restored revision 3") });

  const restored = await run.serve(target);
  expect(await everything(restored)).toEqual(await everything(original));
  expect((await request.get(`${restored.url}/api/policy`)).status()).toBe(200);
  expect(await restored.api.load("empty")).toMatchObject({ revision: 4 });
});

test("running servers notice a restore to an earlier revision, even once new writes have reached the number that they knew", async ({ run }) => {
  const env = { DATABASE_URL: await newDatabase() };
  const file = path.join(run.folder(), "backup.jsonl.gz");
  const [prompt, idle] = await Promise.all([run.serve(env), run.serve(env)]);
  await prompt.api.load(readerPolicy(false));
  await run.command(["backup", file], env);
  await prompt.api.load(readerPolicy(true));
  expect(await idle.api.ask("check", annReads)).toMatchObject({ allowed: true, revision: 2 });

  expect(await run.command(["restore", file], env)).toMatchObject({ code: 1, stderr: expect.stringContaining("--replace") });
  expect(await run.command(["restore", "--replace", file], env)).toMatchObject({ code: 0 });
  expect(await prompt.api.ask("check", annReads)).toMatchObject({ allowed: false, revision: 1 });
  await prompt.api.load({ ...readerPolicy(false), groups: { staff: {} } });
  expect(await idle.api.ask("check", annReads)).toMatchObject({ allowed: false, revision: 2 });
});
