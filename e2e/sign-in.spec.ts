import { visit } from "./testing/console";
import { admin } from "./testing/credentials";
import { expect, expectAccessible, test } from "./testing/fixtures";
import { fillSignIn } from "./testing/sign-in";

test.use({ policy: "empty" });

test("a visitor signs in, lands where they were going, and signs out for good", async ({ visitor, request }) => {
  await visitor.goto("/settings/keys?sort=kind");
  await fillSignIn(visitor, { ...admin, password: "not the password" });
  await expect(visitor.getByRole("main").getByRole("alert")).toHaveText("That email and password don’t match.");
  await expect(visitor.getByLabel("Email")).toHaveValue(admin.email);
  await expectAccessible(visitor);

  await fillSignIn(visitor, admin);
  await expect(visitor).toHaveURL("/settings/keys?sort=kind");
  const session = (await visitor.context().cookies()).find(({ name }) => name === "grantbook.session");
  expect(session).toMatchObject({ httpOnly: true, sameSite: "Lax" });
  const withCopiedCookie = async () => (await request.get("/api/policy", { headers: { cookie: `grantbook.session=${session?.value}` } })).status();
  expect(await withCopiedCookie()).toBe(200);

  await visit(visitor, "/settings/activity");
  await expect(visitor.getByRole("row").nth(1)).toContainText("Signed in with a password");
  await expect(visitor.getByRole("row").nth(2)).toContainText("wrong password");
  await visitor.getByRole("button", { name: admin.email }).click();
  await visitor.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(visitor).toHaveURL("/sign-in");
  expect(await withCopiedCookie()).toBe(401);
});

test("a sign-in without its token, from another origin, or too large is refused", async ({ request }) => {
  const post = (form: Record<string, string>, headers = {}) => request.post("/api/auth/callback/credentials", { form: { ...admin, ...form }, headers });
  const { csrfToken } = await (await request.get("/api/auth/csrf")).json();
  await post({ csrfToken: "wrong" });
  expect((await post({ csrfToken }, { origin: "https://elsewhere.example.com" })).status()).toBe(403);
  expect((await post({ csrfToken, password: "x".repeat(20_000) })).status()).toBe(413);
  expect((await request.get("/api/policy")).status()).toBe(401);
});

test("pages keep to their content security policy, which stops markup from running a script", async ({ page }) => {
  await page.addInitScript(() => {
    const violations: string[] = [];
    Object.assign(window, { violations });
    document.addEventListener("securitypolicyviolation", (event) => violations.push(`${event.effectiveDirective} ${event.blockedURI}`));
  });
  await visit(page, "/settings");
  await page.getByRole("button", { name: "Add user" }).click();
  await expect(page.getByRole("dialog")).toBeVisible();
  expect(await page.evaluate("violations")).toEqual([]);

  await page.evaluate(() => document.body.insertAdjacentHTML("beforeend", '<img src="data:," onerror="window.ran = true">'));
  await expect.poll(() => page.evaluate("violations")).toEqual(["script-src-attr inline"]);
  expect(await page.evaluate("window.ran")).toBeUndefined();
});

test("each page comes with a new nonce, and may be neither framed nor cached", async ({ page, request }) => {
  test.skip(Boolean(process.env.GRANTBOOK_TEST_URL), "A development server allows eval, and caches differently.");
  const answers = [await request.get("/sign-in"), await page.request.get("/settings"), await page.request.get("/no-such-page")];
  const policies = answers.map((answer) => answer.headers()["content-security-policy"]);
  for (const policy of policies) expect(policy).toMatch(/script-src 'nonce-[^']+' 'strict-dynamic';.*frame-ancestors 'none'/);
  expect(new Set(policies).size).toBe(3);
  for (const answer of answers) expect(answer.headers()["cache-control"]).toContain("no-store");
});
