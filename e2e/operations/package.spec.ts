import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { install, npxServe, pack } from "../testing/package";
import { expect, test } from "../testing/processes";
import { root } from "../testing/server";
import { signIn } from "../testing/sign-in";

const sources = { "a tarball": (folder: string) => pack(folder), "a git URL": async () => `git+${pathToFileURL(root)}` };
const isRoot = process.getuid?.() === 0;

/** So that the package must use the PostgreSQL that came with it, unless the machine has 17 beside Node or in Debian's folder. */
const PATH = process.env.PATH?.split(path.delimiter).filter((folder) => fs.existsSync(path.join(folder, "npx")) || !fs.existsSync(path.join(folder, "postgres"))).join(path.delimiter);

for (const [name, source] of Object.entries(sources)) {
  test(`installed from ${name}, the package runs the whole product, with its data outside node_modules`, async ({ run, page }) => {
    test.skip(name === "a git URL" && !process.env.TEST_GIT_INSTALL, "it installs and builds the last commit afresh: set TEST_GIT_INSTALL=1");
    test.setTimeout(900_000);
    const project = run.folder();
    await install(project, await source(project));

    await test.step("as an ordinary user", async () => {
      // Under root, the user gets the project's folder and can only read node_modules.
      const user = isRoot ? { uid: 65534, gid: 65534 } : undefined;
      if (user) fs.chownSync(project, user.uid, user.gid);
      const server = await run.serve({ PATH, HOME: project, npm_config_cache: path.join(project, ".npm") }, npxServe, { cwd: project, ...user });
      const [role] = Object.keys((await server.api.ok("GET", "/api/policy")).roles).sort();
      const failures: string[] = [];
      page.on("response", (response) => response.status() >= 400 && failures.push(response.url()));
      await signIn(page.request, server.url);
      await page.goto(`${server.url}/roles`);
      await page.getByRole("link", { name: role, exact: true }).first().click();
      await expect(page.getByRole("heading", { level: 1 })).toContainText(role);
      expect(failures).toEqual([]);
      expect(fs.existsSync(path.join(project, ".grantbook/postgres/PG_VERSION"))).toBe(true);
      await page.close();
      await server.stop();
    });

    await test.step("as root, in a folder that no other account can enter", async (step) => {
      step.skip(!isRoot, "the tests aren't run as root");
      fs.chownSync(project, 0, 0);
      const { api } = await run.serve({ PATH, GRANTBOOK_DATA_DIR: "roots-data" }, npxServe, { cwd: project });
      expect(await api.ok("GET", "/api/resolver/model")).toMatchObject({ revision: 1 });
      expect(fs.statSync(project).mode & 0o777).toBe(0o700);
    });
  });
}
