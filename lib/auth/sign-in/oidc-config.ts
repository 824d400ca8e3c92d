import { z } from "zod";
import { readVariables, type Environment } from "../../api/config";

export interface OidcConfig {
  issuer: string;
  clientId: string;
  /** Null for a public client. */
  clientSecret: string | null;
  /** What the sign-in button calls the provider. */
  name: string;
  scopes: string;
  /** Null lets in only invited people. */
  roles: { claim: string; admin: string[]; auditor: string[] } | null;
}

function isIssuer(text: string): boolean {
  const url = URL.parse(text);
  if (!url || url.search || url.hash) return false;
  return url.protocol === "https:" || (url.protocol === "http:" && ["localhost", "127.0.0.1", "[::1]"].includes(url.hostname));
}

const list = z.string().transform((text) => text.split(",").map((value) => value.trim()).filter(Boolean));
const needed = z.string("set, to use single sign-on");

const variables = z
  .object({
    GRANTBOOK_OIDC_ISSUER: needed.refine(isIssuer, "an https address like https://id.example.com"),
    GRANTBOOK_OIDC_CLIENT_ID: needed,
    GRANTBOOK_OIDC_CLIENT_SECRET: z.string().optional(),
    GRANTBOOK_OIDC_NAME: z.string().default("single sign-on"),
    GRANTBOOK_OIDC_SCOPES: z
      .string()
      .refine((text) => text.split(" ").includes("openid"), "a list that has openid, separated by spaces")
      .default("openid email profile"),
    GRANTBOOK_OIDC_ROLE_CLAIM: z.string().optional(),
    GRANTBOOK_OIDC_ADMIN_VALUES: list.default([]),
    GRANTBOOK_OIDC_AUDITOR_VALUES: list.default([]),
  })
  .superRefine((given, context) => {
    const hasValues = given.GRANTBOOK_OIDC_ADMIN_VALUES.length + given.GRANTBOOK_OIDC_AUDITOR_VALUES.length > 0;
    if (hasValues === (given.GRANTBOOK_OIDC_ROLE_CLAIM !== undefined)) return;
    const message = "set together with GRANTBOOK_OIDC_ADMIN_VALUES or GRANTBOOK_OIDC_AUDITOR_VALUES";
    context.addIssue({ code: "custom", path: ["GRANTBOOK_OIDC_ROLE_CLAIM"], message });
  });

/** Null when single sign-on is off. A half-made set-up throws, naming the variable. */
export function readOidcConfig(env: Environment): OidcConfig | null {
  if (!Object.keys(env).some((name) => name.startsWith("GRANTBOOK_OIDC_"))) return null;
  const given = readVariables(variables, env);
  const claim = given.GRANTBOOK_OIDC_ROLE_CLAIM;
  return {
    issuer: given.GRANTBOOK_OIDC_ISSUER.replace(/\/$/, ""),
    clientId: given.GRANTBOOK_OIDC_CLIENT_ID,
    clientSecret: given.GRANTBOOK_OIDC_CLIENT_SECRET ?? null,
    name: given.GRANTBOOK_OIDC_NAME,
    scopes: given.GRANTBOOK_OIDC_SCOPES,
    roles: claim ? { claim, admin: given.GRANTBOOK_OIDC_ADMIN_VALUES, auditor: given.GRANTBOOK_OIDC_AUDITOR_VALUES } : null,
  };
}
