import { describe, expect, test } from "vitest";
import { keys, openLibrary, to, toMany } from "./testing/client";
import { shelf } from "./testing/library";

const author = { author: to("people", "ada") };
const book = (members: object = {}) => ({ data: { type: "books", attributes: { title: "New" }, relationships: author, ...members } });
const first = (members: object) => ({ data: { type: "books", id: "1", ...members } });

test("a create answers 201 with defaults, a location, the request's fields and the transaction's meta", async () => {
  const sent = { ...book({ relationships: { ...author, tags: toMany("tags", "sky", "sky") } }), meta: { reason: "Gift" } };
  const { status, headers, body } = await openLibrary().send("POST", "books?fields[books]=pageCount,notes&include=tags", sent);
  expect([status, headers.location, headers["x-version"], body.meta]).toEqual([201, body.data.links.self, "2", { reason: "Gift" }]);
  expect([body.data.attributes, keys(body.included)]).toEqual([{ pageCount: 1, notes: null }, ["tags sky"]]);
});

test("members that the standard doesn't allow, and @ members, are ignored", async () => {
  const sent = { ...book({ attributes: { title: "New", "@context": 1, "a.b": 1, id: "9" }, extra: 1 }), "@x": 1, jsonapi: { ext: ["https://a.example"] } };
  expect((await openLibrary().send("POST", "books", sent)).body.data.id).toBe("4");
});

test("an update keeps what it leaves out, and a resource can be sent back as it was read", async () => {
  const { send, get } = openLibrary();
  const { data } = await get("books/1");
  expect((await send("PATCH", "books/1", first({ attributes: { pageCount: 5 } }))).body.data.attributes).toEqual({ ...data.attributes, pageCount: 5 });
  expect((await send("PATCH", "books/1", { data })).body.data).toEqual(data);
});

test("an upsert creates, and then updates", async () => {
  const { send } = openLibrary();
  const sync = async (attributes: object) => {
    const { status, body } = await send("POST", "people/sync", { data: { type: "people", id: "bo", attributes } });
    return [status, body.data.attributes];
  };
  expect(await sync({ name: "Bo" })).toEqual([201, { name: "Bo", email: null }]);
  expect(await sync({ email: "bo@example.com" })).toEqual([200, { name: "Bo", email: "bo@example.com" }]);
});

test("a composite id gives its parts, and its parts give it", async () => {
  const { send } = openLibrary();
  const { data } = (await send("POST", "chapters", { data: { type: "chapters", id: "2|start" } })).body;
  expect([data.attributes.slug, data.relationships.book.data.id]).toEqual(["start", "2"]);
  const parts = { type: "chapters", attributes: { slug: "end" }, relationships: { book: to("books", "2") } };
  expect((await send("POST", "chapters", { data: parts })).headers.location).toBe("https://books.example/v1/chapters/2%7Cend");
});

test("a delete answers 204 with no body, and then 404", async () => {
  const { send } = openLibrary();
  expect([await send("DELETE", "books/3"), await send("DELETE", "books/3")]).toMatchObject([{ status: 204, body: null }, { status: 404 }]);
});

test("relationship URLs add, remove and replace, and succeed when there is nothing to do", async () => {
  const { send, get } = openLibrary();
  const change = async (method: string, name: string, body: object) => {
    expect((await send(method, `books/1/relationships/${name}`, body)).status).toBe(204);
    return keys([(await get(`books/1/relationships/${name}`)).data ?? []].flat());
  };
  expect(await change("POST", "tags", toMany("tags", "sky", "sea"))).toEqual(["tags sea", "tags sky"]);
  expect(await change("DELETE", "tags", toMany("tags", "sea", "never"))).toEqual(["tags sky"]);
  expect(await change("PATCH", "tags", toMany("tags", "sea"))).toEqual(["tags sea"]);
  expect(await change("PATCH", "lentTo", to("people", "ada"))).toEqual(["people ada"]);
  expect(await change("PATCH", "lentTo", { data: null })).toEqual([]);
});

test.each([
  ["POST books", [], 400, "invalid_document", ""],
  ["POST books", {}, 400, "invalid_document", ""],
  ["POST books", { data: [book().data] }, 400, "invalid_document", "/data"],
  ["POST books", book({ type: undefined }), 400, "invalid_document", "/data"],
  ["POST books", book({ relationships: { author: {} } }), 400, "invalid_document", "/data/relationships/author"],
  ["POST books", book({ relationships: { author: { data: { type: "people", lid: "x" } } } }), 400, "invalid_document", "/data/relationships/author/data/lid"],
  ["POST books", book({ attributes: { constructor: 1 } }), 400, "unknown_field", "/data/attributes/constructor"],
  ["POST books", book({ type: "tags" }), 409, "type_mismatch", "/data/type"],
  ["POST books", book({ id: "9" }), 403, "client_id", "/data/id"],
  ["POST books", book({ attributes: { title: "" } }), 422, "invalid_attribute", "/data/attributes/title"],
  ["POST books", book({ attributes: { pageCount: 2 } }), 422, "required", "/data/attributes"],
  ["POST books", book({ attributes: undefined }), 422, "required", "/data"],
  ["POST books", book({ relationships: { author: { data: null } } }), 422, "required", "/data/relationships/author"],
  ["POST books", book({ relationships: { author: to("people", "zed") } }), 404, "not_found", "/data/relationships/author"],
  ["POST books", book({ relationships: { author: to("clubs", "owls") } }), 409, "type_mismatch", "/data/relationships/author/data/type"],
  ["POST books", book({ relationships: { ...author, tags: toMany("tags", "sea", "zed") } }), 404, "not_found", "/data/relationships/tags/data/1"],
  ["POST tags", to("tags", "sea"), 409, "already_exists", "/data/id"],
  ["POST tags", { data: { type: "tags" } }, 422, "required", "/data"],
  ["POST tags", { data: { type: "tags", id: 7 } }, 400, "invalid_document", "/data/id"],
  ["POST people", { data: { type: "people", id: "x", attributes: { name: "X" } } }, 422, "invalid_id", "/data/id"],
  ["POST chapters", to("chapters", "1"), 422, "invalid_id", "/data/id"],
  ["POST chapters", to("chapters", "1|a b"), 422, "invalid_id", "/data/id"],
  ["POST chapters", to("chapters", "9|a"), 404, "not_found", "/data/id"],
  ["POST chapters", { data: { type: "chapters", id: "1|a", attributes: { slug: "b" } } }, 409, "id_mismatch", "/data/attributes/slug"],
  ["POST /social/reading-clubs", to("clubs", "larks"), 403, "read_only"],
  ["PATCH books/1", { data: { type: "books" } }, 400, "invalid_document", "/data"],
  ["PATCH books/2", first({}), 409, "id_mismatch", "/data/id"],
  ["PATCH books/9", to("books", "9"), 404, "not_found"],
  ["PATCH books/1", first({ attributes: { shout: "NO" } }), 403, "read_only", "/data/attributes/shout"],
  ["PATCH books/1", first({ relationships: { author: to("people", "a/b c%") } }), 403, "read_only", "/data/relationships/author"],
  ["PATCH people/ada", { data: { type: "people", id: "ada", attributes: { name: "X" }, relationships: { books: { data: [] } } } }, 403, "read_only", "/data/relationships/books"],
  ["POST books/1/relationships/lentTo", to("people", "ada"), 403, "to_one", "/data"],
  ["POST books/1/relationships/tags", to("tags", "sky"), 400, "invalid_document", "/data"],
  ["PATCH books/1/relationships/lentTo", toMany("people", "ada"), 400, "invalid_document", "/data"],
])("%s %j is refused with %i %s, and changes nothing", async (line, body, ...refusal) => {
  const { send, context } = openLibrary();
  const [method, target] = line.split(" ");
  expect((await send(method, target, JSON.parse(JSON.stringify(body)))).refusal).toEqual(refusal);
  expect(context.tables).toEqual(shelf().tables);
});

describe("If-Match", () => {
  const rename = first({ attributes: { title: "Waves" } });

  test("lets a write through until the resource or its relationships change", async () => {
    const { send } = openLibrary();
    const { etag } = (await send("GET", "books/1?fields[books]=")).headers;
    await send("DELETE", "books/3");
    const renamed = await send("PATCH", "books/1", rename, { "if-match": `"other", ${etag}` });
    expect([renamed.status, (await send("GET", "books/1")).headers.etag]).toEqual([200, renamed.headers.etag]);
    expect((await send("DELETE", "books/1", undefined, { "if-match": etag })).refusal).toEqual([412, "stale_etag", "If-Match"]);
    await send("PATCH", "books/1/relationships/tags", toMany("tags", "sky"));
    expect((await send("PATCH", "books/1", rename, { "if-match": renamed.headers.etag })).status).toBe(412);
  });

  test("takes a collection's ETag to mean that nothing at all has changed", async () => {
    const { send } = openLibrary();
    const headers = { "if-match": (await send("GET", "books")).headers.etag };
    expect([(await send("POST", "books", book(), headers)).status, (await send("POST", "books", book(), headers)).status]).toEqual([201, 412]);
  });

  test("with * makes an upsert refuse to create", async () => {
    const sync = async (id: string) => (await openLibrary().send("POST", "people/sync", { data: { type: "people", id, attributes: { name: "N" } } }, { "if-match": "*" })).status;
    expect([await sync("ada"), await sync("bo")]).toEqual([200, 412]);
  });
});
