import type { Level } from "../levels";

const each = (level: Level | "public", names: string[]) => names.map((name) => [name, level] as const);
const resolver = (...names: string[]) => names.map((name) => `POST /api/resolver/${name}`);

/**
 * Every exception to the rule that a read needs an auditor, and all else an admin. It is kept apart from the guards on purpose:
 * opening something takes two edits. Whatever is opened here must change nothing but the caller's own sign-in.
 */
const openings = new Map([
  ...each("public", [
    "GET /api/health",
    "GET /.well-known/authzen-configuration",
    "GET /api/auth/[...nextauth]",
    "POST /api/auth/[...nextauth]",
    "GET /sign-in",
  ]),
  ...each("decide", [
    "GET /api/resolver/permissions",
    "GET /api/resolver/model",
    "GET /api/openapi.json",
    ...resolver("check", "check-many", "filter", "redact", "capabilities", "holdings"),
    "POST /access/v1/evaluation",
    "POST /access/v1/evaluations",
  ]),
  ...each("audit", [
    ...resolver("explain", "who-can"),
    "POST /access/v1/search/subject",
    "POST /access/v1/search/resource",
    "POST /access/v1/search/action",
    "POST /api/policy-tests/run",
    "ACTION changeOwnPassword",
  ]),
]);

/** The least that a caller must be. `method` is an HTTP method with a path, or `ACTION` with a server action's name. */
export function levelNeeded(method: string, name: string) {
  const isRead = method === "GET" || method === "HEAD";
  return openings.get(`${isRead ? "GET" : method} ${name}`) ?? (isRead ? "audit" : "admin");
}
