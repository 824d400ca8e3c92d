import path from "node:path";
import { z } from "zod";
import { nameStyles } from "../jsonapi/names";
import { emailAddress } from "../auth/fields";
import { setupError } from "../store/setup-error";

export type Environment = Record<string, string | undefined>;

export interface Config {
  host: string;
  /** 0 asks for any free port. */
  port: number;
  /** The public address, with no slash at its end. */
  url: string;
  /** Null means the embedded PostgreSQL. */
  databaseUrl: string | null;
  /** Absolute. */
  dataDir: string;
  adminKey: string | null;
  adminEmail: string | null;
  adminPassword: string | null;
  sample: boolean;
  logLevel: (typeof logLevels)[number];
  /** How JSON:API member names are written. */
  memberNames: (typeof nameStyles)[number];
  jsonApiLinks: boolean;
  /** Whether a 403 says what was needed and what the caller has. */
  showBreakdowns: boolean;
  /** What the rest was read from, less the empty values, for features that have variables of their own. */
  env: Environment;
}

const logLevels = ["debug", "info", "warn", "error", "silent"] as const;
const flag = z.enum(["1", "0"], "1 or 0");

function isOrigin(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
}

const text = (isValid: (value: string) => boolean, expected: string): z.ZodString => z.string().refine(isValid, expected);

const variables = z.object({
  PORT: text((value) => /^\d{1,5}$/.test(value) && Number(value) <= 65535, "a port number, up to 65535").default("3000"),
  HOST: text((value) => /^[\w.:-]+$/.test(value) && isOrigin(addressOf(value, 1)), "a host name or an IP address").default("127.0.0.1"),
  DATABASE_URL: text((value) => /^postgres(ql)?:\/\//.test(value), "like postgres://user:password@host:5432/database").optional(),
  GRANTBOOK_DATA_DIR: z.string().default(".grantbook"),
  GRANTBOOK_URL: text(isOrigin, "an address like https://grantbook.example.com, with no path").optional(),
  GRANTBOOK_ADMIN_KEY: text((value) => /^[!-~]{32,}$/.test(value), "32 or more ASCII characters, with no spaces").optional(),
  GRANTBOOK_ADMIN_EMAIL: text((value) => emailAddress.safeParse(value).success, "an email address").optional(),
  GRANTBOOK_ADMIN_PASSWORD: z.string().optional(),
  GRANTBOOK_SAMPLE: flag.optional(),
  GRANTBOOK_LOG_LEVEL: z.enum(logLevels, `one of ${logLevels.join(", ")}`).default("info"),
  GRANTBOOK_MEMBER_NAMES: z.enum(nameStyles, `one of ${nameStyles.join(", ")}`).default("camelize"),
  GRANTBOOK_JSONAPI_LINKS: flag.default("1"),
  GRANTBOOK_SHOW_BREAKDOWNS: flag.default("0"),
});

/** Where a browser on this machine finds a server that listens on `host`. */
export function addressOf(host: string, port: number): string {
  const reachable = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return `http://${reachable.includes(":") ? `[${reachable}]` : reachable}:${port}`;
}

/** Reads variables by a schema whose messages finish the sentence "NAME must be …". A value that may hold a secret isn't echoed. */
export function readVariables<T>(schema: z.ZodType<T>, env: Environment): T {
  const result = schema.safeParse(env);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const name = String(issue?.path[0]);
  const isShown = env[name] !== undefined && !/KEY|PASSWORD|SECRET|DATABASE/.test(name) && !env[name].includes("@");
  throw setupError(`${name} must be ${issue?.message}${isShown ? ` (it is ${JSON.stringify(env[name])})` : ""}.`);
}

export function readConfig(source: Environment = process.env): Config {
  const env = Object.fromEntries(Object.entries(source).filter(([, value]) => value));
  const given = readVariables(variables, env);
  return {
    host: given.HOST,
    port: Number(given.PORT),
    url: new URL(given.GRANTBOOK_URL ?? addressOf(given.HOST, Number(given.PORT))).origin,
    databaseUrl: given.DATABASE_URL ?? null,
    dataDir: path.resolve(/* turbopackIgnore: true */ given.GRANTBOOK_DATA_DIR),
    adminKey: given.GRANTBOOK_ADMIN_KEY ?? null,
    adminEmail: given.GRANTBOOK_ADMIN_EMAIL ?? null,
    adminPassword: given.GRANTBOOK_ADMIN_PASSWORD ?? null,
    sample: given.GRANTBOOK_SAMPLE ? given.GRANTBOOK_SAMPLE === "1" : !given.DATABASE_URL,
    logLevel: given.GRANTBOOK_LOG_LEVEL,
    memberNames: given.GRANTBOOK_MEMBER_NAMES,
    jsonApiLinks: given.GRANTBOOK_JSONAPI_LINKS === "1",
    showBreakdowns: given.GRANTBOOK_SHOW_BREAKDOWNS === "1",
    env,
  };
}
