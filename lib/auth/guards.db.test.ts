// Finds every way in from the source, and tries each as everyone who should be refused. Exceptions are in testing/openings.ts.
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { handle } from "../api/mounts/next";
import { routes } from "../api/routes";
import { shareRuntime } from "../api/runtime";
import { testRuntime } from "../api/testing/runtime";
import { v1Api } from "../api/v1/api";
import { routesOf } from "../jsonapi/routes";
import { reaches, type Level } from "./levels";
import { everyCaller, type TestCaller } from "./testing/callers";
import { levelNeeded } from "./testing/openings";
import { appFiles, serverActions, withInlineActions } from "./testing/sources";

// Pages are called one by one, as Next does when a browser asks for a page without its layouts. This stands in for Next's request.
const request = vi.hoisted(() => ({ headers: new Headers() }));
vi.mock("next/headers", () => ({ headers: async () => request.headers, cookies: async () => new Map() }));

const runtime = await testRuntime({ GRANTBOOK_LOG_LEVEL: "silent" });
shareRuntime(runtime);
const { callers, admin } = await everyCaller(runtime);
const fromElsewhere = [{ cookie: admin.cookie }, { ...admin, origin: "https://elsewhere.example.com" }, { ...admin, origin: "null" }];
const methods = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];

function as<T>(headers: Record<string, string>, run: () => T) {
  request.headers = new Headers(headers);
  return run();
}

const below = (needed: Level, among = callers) => among.filter(({ level }) => level === null || !reaches(level, needed));

/** The console takes no keys, so there a key is nobody. */
const atConsole = callers.map((caller): TestCaller => (caller.headers.cookie ? caller : { ...caller, level: null }));

const redirectOf = (error: { digest?: string }) => /^NEXT_REDIRECT;\w+;([^;?]*)/.exec(error.digest ?? "")?.[1] ?? error;

const heads = async () => (await runtime.database.pool.query("SELECT * FROM head, event_head e (e_id, event, e_hash)")).rows;
const before = await heads();
afterEach(async () => expect(await heads(), "the policy, the users and the keys are unchanged").toEqual(before));

function send(handler: typeof handle, method: string, path: string, headers: Record<string, string>) {
  return as(headers, () => handler(new Request(runtime.config.url + path, { method, headers })));
}

describe("the table of routes", () => {
  const api = v1Api(runtime, "test");
  const jsonApi = api.resources.flatMap((resource) => routesOf(api, resource)).map(({ method, path }) => ({ method, path: path.replace(/:\w+/g, "x") }));
  const entries = routes.flatMap(({ method, path }) => (method === "*" ? methods : [method]).map((method) => ({ method, path: path.replace("*", "x") })));

  test.each([...entries, ...jsonApi, { method: "POST", path: "/api/v1/operations" }])("$method $path refuses whoever has too little", async ({ method, path }) => {
    const statusOf = async (headers: Record<string, string>) => (await send(handle, method, path, headers)).status;
    const needed = levelNeeded(method, path);
    if (needed === "public") return expect(await statusOf({})).toBe(200);
    for (const { name, headers, level } of below(needed)) expect(await statusOf(headers), name).toBe(level ? 403 : 401);
    if (method === "GET" || method === "HEAD") expect(await statusOf(admin), "an admin").not.toBeOneOf([401, 403]);
    else for (const headers of fromElsewhere) expect(await statusOf(headers), "another origin").toBe(403);
  });
});

describe("route handlers", async () => {
  const handlers = (await appFiles("route")).flatMap(({ exported, ...file }) => [...methods, "OPTIONS"].map((method) => ({ ...file, method, handler: exported[method] })));
  const guarded = handlers.filter(({ method, address, handler }) => handler && handler !== handle && levelNeeded(method, address) !== "public");

  test.each(guarded)("$method $address refuses whoever has too little", async ({ method, address, props, handler }) => {
    const outcomeOf = (headers: Record<string, string>) =>
      send(async (sent) => handler(sent, props), method, address, headers).then(({ status }) => status, (error) => error.status ?? redirectOf(error));
    for (const { name, headers } of below(levelNeeded(method, address) as Level)) expect(await outcomeOf(headers), name).toBeOneOf([401, 403, "/sign-in", "/admins-only"]);
    if (method !== "GET" && method !== "HEAD") for (const headers of fromElsewhere) expect(await outcomeOf(headers), "another origin").toBe(403);
  });
});

describe("pages", async () => {
  const pages = (await appFiles("page")).filter(({ address }) => levelNeeded("GET", address) !== "public");
  const outcomeOf = (render: () => unknown) => (async () => render())().then(() => "rendered", redirectOf);

  test.each(pages)("$address sends whoever isn't signed in to sign in", async ({ exported, props }) => {
    for (const { name, headers } of below("audit", atConsole)) expect(await as(headers, () => outcomeOf(() => exported.default(props))), name).toBe("/sign-in");
    expect(await as(admin, () => outcomeOf(() => exported.default(props))), "an admin").not.toBeOneOf(["/sign-in", "/admins-only"]);
  });

  test.each([...pages, ...(await appFiles("layout"))])("$file reads nothing for nobody, even for its title", async ({ exported, props }) => {
    const touched: PropertyKey[] = [];
    const watched = <T extends object>(part: T) => new Proxy(part, { get: (target, name) => (touched.push(name), Reflect.get(target, name)) });
    shareRuntime({ ...runtime, database: watched(runtime.database), store: watched(runtime.store) });
    onTestFinished(() => shareRuntime(runtime));
    for (const render of [exported.default, exported.generateMetadata]) await as({}, () => outcomeOf(() => render?.(props)));
    expect(touched).toEqual([]);
  });
});

describe("server actions", async () => {
  test("each is the export of a file of actions", () => expect(withInlineActions).toEqual([]));

  test.each(await serverActions())("$name in $file refuses whoever has too little", async ({ name, run }) => {
    // No schema takes a symbol, so a call that gets past the guard is a 422, and does nothing.
    const statusOf = async (headers: Record<string, string>) => (await as(headers, () => run(Symbol())))?.status;
    const refused = below(levelNeeded("ACTION", name) as Level, atConsole);
    for (const caller of refused) expect(await statusOf(caller.headers), caller.name).toBe(caller.level ? 403 : 401);
    for (const headers of fromElsewhere) expect(await statusOf(headers), "another origin").toBe(403);
    expect(await statusOf(admin), "an admin").toBe(422);
  });
});
