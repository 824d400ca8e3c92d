import { z } from "zod";
import { Problem } from "../../base/problem";
import { defineAction } from "../action";
import type { Api } from "../api";
import type { Resource, ToMany } from "../resource";

// A small lending library, in memory, that uses every feature of the layer.

type Row = { id: string } & Record<string, any>; // eslint-disable-line @typescript-eslint/no-explicit-any -- rows of five shapes
type Tables = Record<string, Map<string, Row>>;
export interface Shelf {
  tables: Tables;
  version: number;
  calls: string[];
}

export function shelf(): Shelf {
  const table = (...rows: Row[]) => new Map(rows.map((row) => [row.id, row]));
  const book = (id: string, title: string, more = {}): Row => ({ id, title, pageCount: 100, details: null, notes: null, authorId: "ada", tags: [], ...more });
  return {
    version: 1,
    calls: [],
    tables: {
      people: table({ id: "ada", fullName: "Ada", email: "ada@example.com", shy: false }, { id: "a/b c%", fullName: "Odd", email: "odd@example.com", shy: true }),
      clubs: table({ id: "owls" }),
      books: table(
        book("1", "Tides", { details: { coverArt: { mainColour: "blue" } }, notes: { my_Own: 1 }, tags: ["sea"], clubId: "owls" }),
        book("2", "Dunes", { personId: "a/b c%" }),
        book("3", "Peaks", { authorId: "a/b c%" }),
      ),
      tags: table({ id: "sea" }, { id: "sky" }),
      chapters: table({ id: "1|one", book: "1", slug: "one", text: "Wet" }),
    },
  };
}

function stored(type: string): Pick<Resource<Shelf, Row>, "type" | "description" | "find" | "list" | "create" | "update" | "remove"> {
  const put = (row: Row, { tables }: Shelf) => (tables[type]!.set(row.id, row), row);
  return {
    type,
    description: `The ${type}.`,
    find: (ids, { tables, calls }) => (calls.push(`find ${type}`), ids.flatMap((id) => tables[type]!.get(id) ?? [])),
    list({ filters, sort, page }, { tables, calls }) {
      calls.push(`list ${type}`);
      const rows = [...tables[type]!.values()].filter((row) => filters.every(({ name, value }) => row[name] === value));
      for (const { field, descending } of sort.toReversed()) rows.sort((a, b) => String(a[field]).localeCompare(b[field]) * (descending ? -1 : 1));
      if (page.kind === "number") return { rows: rows.slice((page.number - 1) * page.size, page.number * page.size), total: rows.length };
      const end = page.before === null ? Number(page.after ?? 0) + page.size : Number(page.before);
      const start = Math.max(0, end - page.size);
      return { rows: rows.slice(start, end), prev: start > 0 ? String(start) : null, next: end < rows.length ? String(end) : null };
    },
    create: ({ values }, context) => put({ id: String(context.tables[type]!.size + 1), ...values }, context),
    update: (row, { values }, context) => put({ ...row, ...values }, context),
    remove: (row, _pointer, { tables }) => void tables[type]!.delete(row.id),
  };
}

const written: ToMany<Shelf, Row> = {
  many: "books",
  inverse: "authorId",
  members(rows, { tables, calls }) {
    calls.push("members books");
    return rows.map(({ id }) => new Set([...tables["books"]!.values()].filter((book) => book["authorId"] === id).map((book) => book.id)));
  },
};

const people: Resource<Shelf, Row> = {
  ...stored("people"),
  id: { client: z.string().min(2) },
  attributes: { name: { from: "fullName", schema: z.string() }, email: { schema: z.string().nullish() } },
  relationships: { books: written },
  hidden: (row) => (row["shy"] ? ["email"] : []),
  includes: ["books.tags"],
  routes: [{ kind: "post", path: "/sync", upsert: true }, { kind: "get", path: "/card/:id", defaultFields: ["name"], meta: () => ({ cardStyle: "short" }) }],
};

const books: Resource<Shelf, Row> = {
  ...stored("books"),
  attributes: {
    title: { schema: z.string().min(1) },
    pageCount: { schema: z.int().default(1) },
    details: { schema: z.json().optional(), styled: true },
    notes: { schema: z.json().optional() },
    shout: { schema: z.string(), get: (row) => row["title"].toUpperCase() },
  },
  relationships: {
    author: { one: { people: "authorId" }, required: true, writable: "create" },
    lentTo: { one: { people: "personId", clubs: "clubId" } },
    tags: {
      many: "tags",
      inverse: "id",
      members: (rows, { tables }) => rows.map(({ id }) => new Set<string>(tables["books"]!.get(id)!["tags"])),
      change(row, { added, removed }, { tables }) {
        const book = tables["books"]!.get(row.id)!;
        book["tags"] = [...(book["tags"] ?? []).filter((tag: string) => !removed.includes(tag)), ...added];
      },
    },
  },
  meta: (row) => ({ isLong: row["pageCount"] > 500 }),
  sorts: ["title", "pageCount"],
  filters: ["title"],
  paginators: ["cursor", "number"],
  actions: [
    defineAction({
      name: "reprint", description: "Copies a book.", method: "POST", path: "/:id/reprint", returns: "resource", query: ["newTitle", "id"],
      arguments: z.object({ id: z.string(), newTitle: z.string() }),
      run: ({ id, newTitle }, context: Shelf) => books.create!({ values: { ...context.tables["books"]!.get(id), id: "copy", title: newTitle }, pointer: () => "" }, context),
    }),
    defineAction({
      name: "count", description: "Counts books.", method: "GET", path: "/all/count", returns: z.int(), wrap: true,
      arguments: z.object({ minPages: z.coerce.number().default(0) }),
      run: ({ minPages }, { tables }: Shelf) => [...tables["books"]!.values()].filter((book) => book["pageCount"] >= minPages).length,
    }),
    defineAction({ name: "greet", description: "Greets.", method: "GET", path: "/greet/:id", returns: z.string(), arguments: z.object({ id: z.string() }), run: ({ id }) => `Hello, ${id}` }),
    defineAction({ name: "dust", description: "Does nothing.", method: "POST", path: "/all/dust", arguments: z.object({}), run: () => undefined }),
    defineAction({
      name: "fail", description: "Throws.", method: "GET", path: "/fail/:id", arguments: z.object({ id: z.string() }),
      run({ id }) {
        throw id === "locked" ? new Problem(403, { code: "forbidden", detail: "No.", meta: { breakdown: "rule 7" } }) : new RangeError("the secret");
      },
    }),
  ],
};

const chapters: Resource<Shelf, Row> = {
  ...stored("chapters"),
  id: { parts: ["book", "slug"], delimiter: "|" },
  attributes: { slug: { schema: z.string().regex(/^\w+$/), writable: "create" }, text: { schema: z.string().nullish() } },
  relationships: { book: { one: { books: "book" }, required: true, writable: "create", included: true } },
};

const { find, list } = stored("clubs");
const clubs: Resource<Shelf, Row> = {
  type: "clubs", description: "Read-only, and kept elsewhere.", namespace: "/social", host: "https://clubs.example", path: "/reading-clubs", attributes: {}, find, list,
};

const tags: Resource<Shelf, Row> = {
  ...stored("tags"), id: { client: z.string() }, attributes: {}, links: (row) => ({ self: { href: `https://books.example/v1/tags/${row.id}`, title: row.id } }),
};

export const library: Api<Shelf> = {
  host: "https://books.example",
  namespace: "/v1",
  resources: [people, books, chapters, clubs, tags],
  errors: { log: () => undefined },
  storage: {
    async transact(context, meta, body) {
      const copy = { ...context, tables: structuredClone(context.tables) };
      const value = await body(copy);
      Object.assign(context, { tables: copy.tables, version: context.version + 1 });
      return { value, meta, headers: { "x-version": String(context.version) } };
    },
    etag: ({ version }) => `"${version}"`,
  },
};
