import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, request, type BrowserContextOptions, type Page } from "@playwright/test";
import { apiAt, type Api, type Policy } from "./api";
import { newDatabase, startServer } from "./server";
import { signIn } from "./sign-in";

interface TestFixtures {
  /** What each test starts from. Change it with `test.use({ policy: "empty" })`. History, users and keys aren't reset. */
  policy: Policy;
  /** A client with an admin key. */
  api: Api;
  /** A page that nobody is signed in to. `page` is signed in as the admin. */
  visitor: Page;
}

interface WorkerFixtures {
  serverUrl: string;
  adminSession: BrowserContextOptions["storageState"];
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  serverUrl: [
    async ({ playwright: _ }, use) => {
      if (process.env.GRANTBOOK_TEST_URL) return use(process.env.GRANTBOOK_TEST_URL);
      const server = await startServer({ DATABASE_URL: await newDatabase(), GRANTBOOK_LOG_LEVEL: "warn" });
      await use(server.url);
      await server.stop();
      process.stderr.write(server.printed.stderr);
    },
    { scope: "worker" },
  ],
  adminSession: [
    async ({ serverUrl }, use) => {
      const context = await request.newContext();
      await signIn(context, serverUrl);
      await use(await context.storageState());
      await context.dispose();
    },
    { scope: "worker" },
  ],
  policy: ["sample", { option: true }],
  api: [
    async ({ serverUrl, policy }, use) => {
      const api = apiAt(serverUrl);
      await api.load(policy);
      await use(api);
    },
    { auto: true },
  ],
  baseURL: ({ serverUrl }, use) => use(serverUrl),
  page: async ({ page, adminSession }, use) => {
    if (typeof adminSession === "object") await page.context().addCookies(adminSession.cookies);
    await useWithoutErrors(page, use);
  },
  visitor: async ({ browser }, use) => {
    const context = await browser.newContext();
    await useWithoutErrors(await context.newPage(), use);
    await context.close();
  },
});

async function useWithoutErrors(page: Page, use: (page: Page) => Promise<void>) {
  const uncaught: string[] = [];
  page.on("pageerror", (error) => uncaught.push(`${page.url()}: ${error.message}`));
  await use(page);
  expect(uncaught, "uncaught errors in the page").toEqual([]);
}

/** Fails on any serious or critical finding of axe. */
export async function expectAccessible(page: Page) {
  // After a navigation, the title streams in later than the content.
  await expect(page).toHaveTitle(/./);
  const { violations } = await new AxeBuilder({ page }).analyze();
  const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(grave.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))).toEqual([]);
}

export { expect };
