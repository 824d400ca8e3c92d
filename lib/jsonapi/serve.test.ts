import { describe, expect, test } from "vitest";
import { Problem } from "../base/problem";
import { atomicExtension, cursorMediaType, cursorProfile, mediaType } from "./media-type";
import { keys, openLibrary } from "./testing/client";

const { get, send } = openLibrary();

describe("content negotiation", () => {
  test.each([
    [undefined, 200], ["*/*", 200], [`${mediaType};q=0.5`, 200], [`${mediaType};v=2, ${mediaType}`, 200], [`${mediaType}; profile="https://a.example/x;y,z"`, 200],
    [`${mediaType}; ext="${atomicExtension}"`, 200], [`${mediaType};v=2`, 406], [`${mediaType};v=2, */*`, 406], [`${mediaType};q=0`, 406],
    [`${mediaType}; ext="${atomicExtension} https://a.example/x"`, 406], [`${mediaType.toUpperCase()};charset=utf-8`, 406],
  ])("answers Accept: %s with %i", async (accept, status) => {
    expect((await send("GET", "tags/sea", undefined, { accept })).status).toBe(status);
  });

  test.each([
    [`${mediaType}; profile="https://a.example/unknown"`, 201], [`${mediaType}; charset=utf-8`, 415], [`${mediaType}; ext="https://a.example/x"`, 415],
    ["application/json", 415], [undefined, 415],
  ])("answers Content-Type: %s with %i", async (type, status) => {
    expect((await openLibrary().send("POST", "tags", { data: { type: "tags", id: "new" } }, { "content-type": type })).status).toBe(status);
  });

  test("labels every answer with no charset, and names the profile that it applies", async () => {
    const answers = await Promise.all(["books/1", "nothing", "books?page[number]=1", "books"].map((path) => send("GET", path)));
    expect(answers.map(({ headers }) => [headers["content-type"], headers.vary])).toEqual([mediaType, mediaType, mediaType, cursorMediaType].map((type) => [type, "Accept"]));
  });
});

describe("the query string", () => {
  test.each([
    ["books?q=x", "invalid_query", "q"], ["books?include[]=tags", "invalid_query", "include[]"], ["books?sort=title&sort=title", "invalid_query", "sort"],
    ["books/1?sort=title", "invalid_query", "sort"], ["books?page[offset]=1", "invalid_query", "page[offset]"], ["people?page[number]=1", "invalid_query", "page[number]"],
    ["books?include=constructor", "invalid_include", "include"], ["books?include=tags,", "invalid_include", "include"], ["people?include=books.author", "invalid_include", "include"],
    ["books?include=author.books.author.books.author", "invalid_include", "include"], ["books?fields[books]=__proto__", "invalid_fields", "fields[books]"],
    ["books?fields[nope]=a", "invalid_fields", "fields[nope]"], ["books?filter[notes]=x", "invalid_filter", "filter[notes]"], ["books?sort=notes", "unsupported_sort", "sort"],
    ["books?page[size]=0", "invalid_page", "page[size]"], ["books?page[size]=1e2", "invalid_page", "page[size]"], ["books?page[number]=1&page[after]=1", "invalid_page", "page[number]"],
    ["books?page[after]=1&page[before]=2", "range_pagination_not_supported", "page[before]"], ["books/1/relationships/tags?page[after]=junk", "invalid_cursor", "page[after]"],
  ])("%s is a 400 that names the parameter", async (target, code, parameter) => {
    expect((await send("GET", target)).refusal).toEqual([400, code, parameter]);
  });

  test("a misspelt name gets a hint", async () => {
    expect((await get("books?include=auther")).errors[0].detail).toBe("books have no relationship `auther`. Did you mean `author`?");
  });

  test("a page past the maximum is refused, not clamped", async () => {
    expect((await get("books?page[size]=1001")).errors[0]).toMatchObject({ meta: { page: { maxSize: 1000 } }, links: { type: `${cursorProfile}max-size-exceeded` } });
  });

  test("cursor links keep the other parameters, with brackets encoded, and are null at the ends", async () => {
    const first = await get("books?sort=-title&page[size]=2");
    expect(first.links).toMatchObject({ prev: null, self: "https://books.example/v1/books?sort=-title&page%5Bsize%5D=2" });
    const second = await get(first.links.next);
    expect([keys(first.data), keys(second.data), second.links.next]).toEqual([["books 1", "books 3"], ["books 2"], null]);
    expect((await get(second.links.prev)).data).toEqual(first.data);
  });

  test("numbered pages have a total and four links", async () => {
    const { data, links, meta } = await get("books?page[number]=2&page[size]=1");
    const numbers = ["first", "prev", "next", "last"].map((name) => new URL(links[name]).searchParams.get("page[number]"));
    expect([keys(data), numbers, meta]).toEqual([["books 2"], ["1", "1", "3", "3"], { page: { total: 3 } }]);
  });
});

describe("routes", () => {
  test.each(["books/9", "books/9/tags", "books/9/relationships/tags", "books/1/nope", "books/", "chapters/1", "chapters/1|one|x", "nope"])("%s is a 404", async (target) => {
    expect((await send("GET", target)).refusal).toEqual([404, "not_found"]);
  });

  test("an empty relationship is null or an empty array", async () => {
    const data = await Promise.all(["lentTo", "relationships/lentTo", "relationships/tags"].map(async (path) => (await get(`books/3/${path}`)).data));
    expect(data).toEqual([null, null, []]);
  });

  test("a wrong method is a 405 that lists the right ones, and bad percent-encoding is a 400", async () => {
    expect(await send("PUT", "books/1")).toMatchObject({ status: 405, headers: { allow: "GET, PATCH, DELETE" } });
    expect(await send("GET", "operations")).toMatchObject({ status: 405, headers: { allow: "POST" } });
    expect((await send("GET", "books/%E0")).refusal).toEqual([400, "invalid_path"]);
  });
});

describe("a generic action", () => {
  test("takes arguments from the path, the query or the body", async () => {
    for (const [target, body] of [["books/1/reprint?newTitle=Again", undefined], ["books/1/reprint", { data: { newTitle: "Again" } }]] as const) {
      const { status, headers, body: { data } } = await openLibrary().send("POST", target, body);
      expect([status, headers.location, data.attributes.title]).toEqual([201, data.links.self, "Again"]);
    }
  });

  test("refuses an argument that is given twice, unknown, invalid or missing", async () => {
    const refusal = async (query: string, data?: object) => (await send("POST", `books/1/reprint${query}`, data && { data })).refusal;
    expect(await refusal("?id=2&newTitle=x")).toEqual([400, "invalid_query", "id"]);
    expect(await refusal("?newTitle=x", { newTitle: "y" })).toEqual([400, "invalid_query", "/data/newTitle"]);
    expect(await refusal("", { title: "y" })).toEqual([400, "unknown_argument", "/data/title"]);
    expect(await refusal("", { newTitle: 1 })).toEqual([400, "invalid_argument", "/data/newTitle"]);
    expect(await refusal("")).toEqual([400, "required"]);
  });

  test("answers with a plain value, a wrapped one, or success", async () => {
    expect([await get("books/greet/you"), await get("books/all/count"), await get("books/all/count?minPages=101")]).toEqual(["Hello, you", { result: 3 }, { result: 0 }]);
    expect(await openLibrary().send("POST", "books/all/dust")).toMatchObject({ status: 201, body: { success: true } });
  });
});

describe("errors", () => {
  test("an unexpected exception shows only the id under which it was logged", async () => {
    const logged: unknown[] = [];
    const { status, body } = await openLibrary({ errors: { log: (...entry) => logged.push(entry) } }).send("GET", "books/fail/x");
    expect([status, logged]).toEqual([500, [[new RangeError("the secret"), body.errors[0].id]]]);
    expect(JSON.stringify(body)).not.toContain("secret");
  });

  test("an application can map its own errors, and transform each error object", async () => {
    const { get } = openLibrary({
      errors: {
        log: () => expect.unreachable(),
        classify: (error) => (error instanceof RangeError ? new Problem(402, { code: "payment_required", detail: "Pay." }) : null),
        transform: (object) => ({ ...object, meta: { desk: 4 } }),
      },
    });
    expect((await get("books/fail/x")).errors).toMatchObject([{ status: "402", title: "Payment required", meta: { desk: 4 } }]);
  });

  test("a 403 has its breakdown only when that is switched on", async () => {
    expect((await get("books/fail/locked")).errors[0]).not.toHaveProperty("meta");
    expect((await openLibrary({ errors: { log() {}, showBreakdown: true } }).get("books/fail/locked")).errors[0].meta).toEqual({ breakdown: "rule 7" });
  });
});
