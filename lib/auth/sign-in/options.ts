import type { AuthOptions } from "next-auth";
import { decode, encode } from "next-auth/jwt";
import type { CredentialsConfig } from "next-auth/providers/credentials";
import type { Runtime } from "../../api/runtime";
import { returnPath } from "../return-path";
import { callerOfSession, sessionCookieName, sessionSeconds, signOut } from "../session";
import { signInWithClaims } from "./oidc";
import { readOidcConfig } from "./oidc-config";
import { oidcProvider } from "./oidc-provider";
import type { SignInOutcome } from "./outcome";
import { signInWithPassword } from "./password";
import { sharedSecret } from "./shared-secret";

/** next-auth's options, for one request from `address`. */
export async function authOptions({ config, database, log }: Runtime, address: string): Promise<AuthOptions> {
  const oidc = readOidcConfig(config.env);
  let startedSession: string | undefined;

  /** next-auth puts the message of whatever is thrown into a URL, so it is only ever a code for the sign-in page. */
  async function admit(attempt: Promise<SignInOutcome>): Promise<void> {
    const outcome = await attempt.catch((err: unknown) => {
      log.error({ err }, "a sign-in failed");
      throw new Error("unavailable");
    });
    if ("token" in outcome) startedSession = outcome.token;
    else throw new Error(["unknown_user", "wrong_password"].includes(outcome.refusal) ? "CredentialsSignin" : outcome.refusal);
  }

  const passwordProvider: CredentialsConfig = {
    id: "credentials",
    type: "credentials",
    name: "Email and password",
    credentials: { email: { type: "email" }, password: { type: "password" } },
    async authorize({ email = "", password = "" } = {}) {
      await admit(signInWithPassword(database, { email, password, address }));
      return { id: email };
    },
  };

  return {
    secret: await sharedSecret(database.pool),
    providers: oidc ? [passwordProvider, oidcProvider(oidc)] : [passwordProvider],
    pages: { signIn: "/sign-in", signOut: "/sign-in", error: "/sign-in", verifyRequest: "/sign-in" },
    session: { strategy: "jwt", maxAge: sessionSeconds },
    cookies: {
      sessionToken: {
        name: sessionCookieName(config.url),
        options: { httpOnly: true, sameSite: "lax", path: "/", secure: config.url.startsWith("https:") },
      },
    },
    // Passwords need the "jwt" strategy, but a JWT can't be taken back, so the cookie holds the token of a stored session instead.
    // The salted ones are the short-lived cookies of an OpenID Connect exchange.
    jwt: {
      encode: (params) => (params.salt ? encode(params) : String(params.token?.session)),
      async decode(params) {
        if (params.salt) return decode(params);
        const caller = await callerOfSession(database.pool, params.token ?? "");
        return caller && { session: params.token, email: caller.name };
      },
    },
    callbacks: {
      async signIn({ account, profile }) {
        if (oidc && account?.provider === "oidc") await admit(signInWithClaims(database, oidc, { ...profile }, address));
        return startedSession !== undefined;
      },
      jwt: ({ token }) => (startedSession ? { session: startedSession } : token),
      redirect: ({ url }) => config.url + returnPath(url),
    },
    events: {
      async signOut({ token }) {
        if (typeof token?.session === "string") await signOut(database, token.session);
      },
    },
    // next-auth's details can hold tokens and claims, so only the message is kept.
    logger: {
      error(code, details) {
        const error = details instanceof Error ? details : details.error;
        log[code === "JWT_SESSION_ERROR" ? "debug" : "warn"]({ code, reason: error?.message }, "next-auth reported an error");
      },
      warn: (code) => log.warn({ code }, "next-auth gave a warning"),
      debug: () => undefined,
    },
  };
}
