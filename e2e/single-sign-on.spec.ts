import { expect, test, type Page } from "@playwright/test";
import { freePort } from "../lib/cli/free-port";
import { visit } from "./testing/console";
import { client, startIdentityProvider } from "./testing/identity-provider";
import { newDatabase, startServer, type Server } from "./testing/server";
import { signIn } from "./testing/sign-in";

const person = (name: string, more = {}) => [name, { email: `${name}@example.com`, email_verified: true, ...more }] as const;
const accounts = new Map<string, object>([person("ines"), person("omar", { groups: ["security"] }), person("sam", { groups: ["sales"] })]);

let provider: Awaited<ReturnType<typeof startIdentityProvider>>;
let server: Server;

test.beforeAll(async () => {
  const port = await freePort();
  provider = await startIdentityProvider(`http://127.0.0.1:${port}`, accounts);
  server = await startServer({
    PORT: String(port),
    DATABASE_URL: await newDatabase(),
    GRANTBOOK_LOG_LEVEL: "debug",
    GRANTBOOK_OIDC_ISSUER: provider.issuer,
    GRANTBOOK_OIDC_CLIENT_ID: client.id,
    GRANTBOOK_OIDC_CLIENT_SECRET: client.secret,
    GRANTBOOK_OIDC_NAME: "Example ID",
    GRANTBOOK_OIDC_ROLE_CLAIM: "groups",
    GRANTBOOK_OIDC_ADMIN_VALUES: "security",
  });
});

test.afterEach(() => expect(server.printed.stdout + server.printed.stderr).not.toMatch(new RegExp(`${client.secret}|eyJ[\\w-]+\\.|code=`)));

test.afterAll(async () => {
  await server?.stop();
  provider?.close();
});

async function signInAs(page: Page, account: string) {
  await page.context().clearCookies();
  await page.goto(`${server.url}/settings/account`);
  await page.getByRole("button", { name: "Continue with Example ID" }).click();
  await page.getByLabel("Account").fill(account);
  await page.getByRole("button", { name: "Allow" }).click();
}

const refusal = (page: Page) => page.getByRole("main").getByRole("alert");

test("a person is refused until an admin invites them, and then lands on the page that they asked for", async ({ page }) => {
  await signInAs(page, "ines");
  await expect(refusal(page)).toContainText("You haven’t been given access");

  await signIn(page.request, server.url);
  await visit(page, `${server.url}/settings`);
  await page.getByRole("button", { name: "Add user" }).click();
  await page.getByLabel("Email").fill("ines@example.com");
  await page.getByLabel("Email").press("Enter");
  await expect(page.getByRole("row", { name: /ines@example.com/ })).toContainText("invited");

  await signInAs(page, "ines");
  await expect(page).toHaveURL(`${server.url}/settings/account`);
  await expect(page.getByRole("region", { name: "Profile" })).toContainText(/ines@example.com.*Auditor/);
});

test("the configured claim lets a person in with its role, and another value doesn't", async ({ page }) => {
  await signInAs(page, "omar");
  await expect(page.getByRole("region", { name: "Profile" })).toContainText(/omar@example.com.*Admin/);
  await signInAs(page, "sam");
  await expect(refusal(page)).toContainText("You haven’t been given access");
});

test("a refusal at the provider comes back as a sentence", async ({ page }) => {
  await signInAs(page, "nobody");
  await expect(refusal(page)).toContainText("Single sign-on was cancelled");
});

test("the provider's answer works only in the browser that asked for it", async ({ page, request }) => {
  const started = await page.request.post(`${server.url}/api/auth/signin/oidc`, {
    form: { ...(await (await page.request.get(`${server.url}/api/auth/csrf`)).json()), json: "true" },
  });
  const interaction = (await page.request.get((await started.json()).url)).url();
  const resume = await page.request.post(interaction, { form: { account: "omar" }, maxRedirects: 0 });
  const answer = String((await page.request.get(String(resume.headers().location), { maxRedirects: 0 })).headers().location);
  expect((await request.get(answer)).url()).toContain("error=OAuthCallback");
  expect((await request.get(`${server.url}/api/policy`)).status()).toBe(401);
  await page.goto(answer);
  expect((await page.request.get(`${server.url}/api/policy`)).status()).toBe(200);
});
