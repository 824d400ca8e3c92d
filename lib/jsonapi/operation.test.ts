import { expect, test } from "vitest";
import { limits } from "../base/limits";
import { atomicMediaType } from "./media-type";
import { keys, openLibrary, to, toMany } from "./testing/client";
import { shelf } from "./testing/library";

const addBook = { op: "add", data: { type: "books", lid: "new", attributes: { title: "New" }, relationships: { author: to("people", "ada") } } };
const local = { type: "books", lid: "new" };

test("operations run in order as one transaction, and later ones can name earlier ones by lid", async () => {
  const { operate, get, context } = openLibrary();
  const { headers, body } = await operate(
    addBook,
    { op: "update", data: { ...local, attributes: { title: "Newer" } } },
    { op: "add", ref: { ...local, relationship: "tags" }, ...toMany("tags", "sea", "sky") },
    { op: "remove", href: "/v1/books/4/relationships/tags", ...toMany("tags", "sea") },
    { op: "update", ref: { ...local, relationship: "lentTo" }, ...to("clubs", "owls") },
    { op: "add", data: { type: "chapters", attributes: { slug: "one" }, relationships: { book: { data: local } } } },
    { op: "add", href: "people/sync", data: { type: "people", id: "ada", attributes: { name: "Ada L" } } },
    { op: "remove", href: "https://books.example/v1/books/3" },
  );
  const results = body["atomic:results"];
  expect(results.map(({ data }) => data?.id)).toEqual(["4", "4", undefined, undefined, undefined, "4|one", "ada", undefined]);
  expect([results[0].data.attributes.title, results[1].data.attributes.title, results[2]]).toEqual(["New", "Newer", {}]);
  expect([headers["content-type"], context.version]).toEqual([atomicMediaType, 2]);
  expect(keys((await get("books/4?include=tags,lentTo")).included)).toEqual(["tags sky", "clubs owls"]);
});

test.each([
  [7, 400, ""],
  [{ op: "move" }, 400, "/op"],
  [{ op: "add" }, 400, ""],
  [{ op: "remove", ...to("books", "1") }, 400, ""],
  [{ op: "remove", ref: { type: "books" } }, 400, "/ref"],
  [{ op: "remove", ref: { type: "books", id: "1" }, href: "books/1" }, 400, ""],
  [{ op: "remove", ref: { type: "books", lid: "later" } }, 400, "/ref/lid"],
  [{ op: "remove", ref: { type: "tags", lid: "new" } }, 400, "/ref/lid"],
  [{ op: "remove", ref: { type: "nope", id: "1" } }, 400, "/ref/type"],
  [{ op: "remove", ref: { type: "books", id: "9" } }, 404, ""],
  [{ op: "add", ref: { type: "books", id: "1", relationship: "nope" }, data: [] }, 400, "/ref/relationship"],
  [{ op: "add", href: "books/1/reprint", data: {} }, 400, "/href"],
  [{ op: "update", ref: { type: "books", id: "1" }, ...to("books", "2") }, 409, "/data/id"],
  [{ op: "update", data: { type: "books", id: "1", attributes: { title: 1 } } }, 422, "/data/attributes/title"],
  [{ op: "add", ...to("clubs", "larks") }, 403, "/data"],
  [addBook, 400, "/data/lid"],
])("%j is a %i that points at it, and undoes the operation before it", async (operation, status, pointer) => {
  const { operate, context } = openLibrary();
  const { refusal, headers } = await operate(addBook, operation);
  expect([refusal[0], refusal[2], headers["content-type"]]).toEqual([status, `/atomic:operations/1${pointer}`, atomicMediaType]);
  expect(context.tables).toEqual(shelf().tables);
});

test("the request needs the extension, a list within the limit, and no primary data", async () => {
  const { send, operate } = openLibrary();
  expect((await send("POST", "operations", { "atomic:operations": [addBook] })).status).toBe(415);
  expect((await send("POST", "operations", { "atomic:operations": [addBook], data: null }, { "content-type": atomicMediaType })).refusal).toEqual([400, "invalid_document", "/data"]);
  expect((await operate()).status).toBe(400);
  expect((await operate(...Array(limits.batchSize + 1).fill(addBook))).refusal).toEqual([413, "too_many_operations", "/atomic:operations"]);
});
