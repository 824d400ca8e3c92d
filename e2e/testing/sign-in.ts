import type { APIRequestContext, Page } from "@playwright/test";
import { admin } from "./credentials";

/** Signs in without the form. Given `page.request` or `context.request`, it signs that browser context in. */
export async function signIn(request: APIRequestContext, url: string, person = admin) {
  const { csrfToken } = await (await request.get(`${url}/api/auth/csrf`)).json();
  const form = { ...person, csrfToken, json: "true" };
  const response = await request.post(`${url}/api/auth/callback/credentials`, { form, headers: { origin: url } });
  const { cookies } = await request.storageState();
  if (!cookies.some(({ name }) => name.includes("session"))) throw new Error(`${person.email} couldn't sign in: ${await response.text()}`);
}

/** Fills in and sends the form of the sign-in page. */
export async function fillSignIn(page: Page, person = admin) {
  await page.getByLabel("Email").fill(person.email);
  await page.getByLabel("Password").fill(person.password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
}
