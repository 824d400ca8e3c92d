import NextAuth from "next-auth";
import { NextRequest } from "next/server";
import { errorOptions } from "../../api/errors";
import { fromWebRequest } from "../../api/mounts/web";
import type { ApiRequest } from "../../api/http";
import { getRuntime } from "../../api/runtime";
import { Problem } from "../../base/problem";
import { errorObjects } from "../../jsonapi/errors";
import { checkOrigin } from "../origin";
import { clientAddress } from "./address";
import { authOptions } from "./options";

/** Leaves out `_log`, through which anyone could write to the server's log. */
const actions = ["providers", "csrf", "session", "signin", "signout", "callback", "error"];

const formBytes = 16 * 1024;

/** next-auth would read a body of any size, and trust the types in a JSON one. */
async function boundedForm(url: string, request: ApiRequest): Promise<NextRequest> {
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  if (!request.header("content-type")?.startsWith(headers["content-type"])) {
    throw new Problem(415, { code: "unsupported_media_type", detail: `Sign-in takes ${headers["content-type"]}.` });
  }
  return new NextRequest(url, { method: "POST", headers, body: Buffer.from(await request.bytes(formBytes)).toString() });
}

/** The route handler for /api/auth. */
export async function handleAuth(received: NextRequest, context: { params: Promise<{ nextauth: string[] }> }): Promise<Response> {
  const runtime = await getRuntime();
  const request = fromWebRequest(received);
  try {
    const [action = ""] = (await context.params).nextauth;
    if (!actions.includes(action)) throw new Problem(404, { code: "not_found", detail: "There is nothing at this path." });
    // A script has no origin, and next-auth's own CSRF token covers it.
    if (request.header("origin") !== undefined) checkOrigin(runtime.config.url, request);
    const bounded = request.method === "POST" ? await boundedForm(received.url, request) : received;
    // next-auth 4 takes its address from nowhere else.
    process.env.NEXTAUTH_URL = runtime.config.url;
    return await NextAuth(bounded, context, await authOptions(runtime, clientAddress(request.header("x-forwarded-for"))));
  } catch (error) {
    const { status, errors } = errorObjects(error, errorOptions(runtime, crypto.randomUUID()));
    return Response.json({ errors }, { status });
  }
}
