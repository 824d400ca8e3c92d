import { request } from "@playwright/test";
import { signIn } from "../../e2e/testing/sign-in";
import { timed } from "../measure";

/** Signs in, and makes samplers of the time to the last byte of a page's HTML. */
export async function visitor(url: string): Promise<(path: string) => () => Promise<number>> {
  const context = await request.newContext({ failOnStatusCode: true, maxRedirects: 0 });
  await signIn(context, url);
  return (path) => () => timed(async () => (await context.get(url + path)).dispose());
}
