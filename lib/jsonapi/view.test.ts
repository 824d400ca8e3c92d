import { describe, expect, test } from "vitest";
import { sizes } from "./api";
import { keys, openLibrary, to } from "./testing/client";

const { get, send } = openLibrary();

function withBooks(count: number, authorOf: (index: number) => string = () => "ada") {
  const opened = openLibrary();
  for (let index = 0; index < count; index++) {
    const [id, authorId] = [`n${index}`, authorOf(index)];
    opened.context.tables.books!.set(id, { id, title: id, authorId, tags: ["sky"] });
    if (authorId !== "ada") opened.context.tables.people!.set(authorId, { id: authorId });
  }
  return opened;
}

describe("a resource object", () => {
  test("has its stored and computed attributes, its linkage, its links and its meta", async () => {
    const self = "https://books.example/v1/books/2";
    const links = (name: string) => ({ self: `${self}/relationships/${name}`, related: `${self}/${name}` });
    expect((await get("books/2")).data).toEqual({
      type: "books",
      id: "2",
      attributes: { title: "Dunes", pageCount: 100, details: null, notes: null, shout: "DUNES" },
      relationships: {
        author: { links: links("author"), ...to("people", "ada") },
        lentTo: { links: links("lentTo"), ...to("people", "a/b c%") },
        tags: { links: links("tags"), data: [], meta: { page: { total: 0 } } },
      },
      links: { self },
      meta: { isLong: false },
    });
  });

  test("hides a field row by row, even from a sparse fieldset", async () => {
    const { data } = await get("people?fields[people]=name,email");
    expect(data.map((person) => person.attributes)).toEqual([{ name: "Ada", email: "ada@example.com" }, { name: "Odd" }]);
  });

  test("has links that all answer, whatever its id holds", async () => {
    const { data } = await get("people/a%2Fb%20c%25");
    expect(data.links.self).toBe("https://books.example/v1/people/a%2Fb%20c%25");
    expect(keys((await get(data.relationships.books.links.related)).data)).toEqual(["books 3"]);
    expect((await get(data.relationships.books.links.self)).data).toEqual([{ type: "books", id: "3" }]);
  });

  test("can have its own host, namespace, path and links", async () => {
    const { data } = await get("books/1/lentTo");
    expect(data.links.self).toBe("https://clubs.example/social/reading-clubs/owls");
    expect((await get(data.links.self)).data.id).toBe("owls");
    expect((await get("tags/sea")).data.links.self.title).toBe("sea");
  });

  test("loses its links when they are removed, but a collection can still be paged", async () => {
    const page = await openLibrary({ removeLinks: true }).get("books?page[size]=1");
    expect(JSON.stringify(page.data)).not.toContain("links");
    expect(Object.keys(page.links)).toEqual(["first", "prev", "next"]);
  });

  test("on a custom path has that route's default fields and meta", async () => {
    const card = await get("people/card/ada");
    expect([card.data.attributes, card.data.relationships, card.meta]).toEqual([{ name: "Ada" }, undefined, { cardStyle: "short" }]);
    expect((await get("people/card/ada?fields[people]=email")).data.attributes).toEqual({ email: "ada@example.com" });
  });
});

describe("includes", () => {
  test("hold each resource once, with the steps of a path, and never the primary data", async () => {
    expect(keys((await get("books/1?include=author.books.tags,tags")).included)).toEqual(["people ada", "books 2", "tags sea"]);
  });

  test("go on past a polymorphic relationship for the types that have the next step", async () => {
    expect(keys((await get("books?filter[title]=Dunes&include=lentTo.books")).included)).toEqual(["people a/b c%", "books 3"]);
    expect(keys((await get("books/1?include=lentTo.books")).included)).toEqual(["clubs owls"]);
  });

  test("by default switch off when the request has its own, or leaves the field out", async () => {
    expect(keys((await get("chapters")).included)).toEqual(["books 1"]);
    expect((await get("chapters?include=")).included).toEqual([]);
    expect(await get("chapters?fields[chapters]=text")).not.toHaveProperty("included");
  });

  test("obey sparse fieldsets, and are found even where one hides the link", async () => {
    const { data, included } = await get("books/1?include=author&fields[books]=&fields[people]=name");
    expect([data.attributes, data.relationships, included[0].attributes, included[0].relationships]).toEqual([{}, undefined, { name: "Ada" }, undefined]);
  });

  test("on a relationship URL start at the owner, and must go through that relationship", async () => {
    const { data, included } = await get("books/1/relationships/author?include=author.books");
    expect([data, keys(included)]).toEqual([{ type: "people", id: "ada" }, ["people ada", "books 1", "books 2"]]);
    expect((await send("GET", "books/1/relationships/author?include=tags")).refusal).toEqual([400, "invalid_include", "include"]);
  });

  test("take as many calls for 300 rows as for 3", async () => {
    const calls = async (count: number) => {
      const { get, context } = withBooks(count, (index) => `writer${index}`);
      await get("books?include=author.books,tags&page[size]=1000");
      return context.calls;
    };
    expect(await calls(300)).toEqual(await calls(3));
  });

  test("refuse to make a document of more than the limit", async () => {
    const { send, context } = openLibrary();
    for (let index = 0; index <= sizes.included / sizes.includedEach; index++) {
      const tags = Array.from({ length: sizes.includedEach }, (_, tag) => `${index}-${tag}`);
      context.tables.books!.set(`n${index}`, { id: `n${index}`, title: "", tags });
    }
    expect((await send("GET", "books?include=tags&page[size]=1000")).refusal).toEqual([400, "too_many_included", "include"]);
  });
});

describe("a huge to-many relationship", () => {
  test("is counted and linked, not inlined", async () => {
    const { books } = (await withBooks(sizes.linkage).get("people/ada")).data.relationships;
    expect([books.data, books.meta]).toEqual([undefined, { page: { total: sizes.linkage + 2 } }]);
  });

  test("is included a page at a time, and its next link gives the rest", async () => {
    const { get } = withBooks(sizes.maxPage + 5);
    const { data, included } = await get("people/ada?include=books");
    const { data: first, links } = data.relationships.books;
    expect(keys(included)).toEqual(keys(first));
    const rest = await get(links.next);
    expect([first.length, new Set(keys([...first, ...rest.data])).size, rest.links.next]).toEqual([sizes.maxPage, sizes.maxPage + 7, null]);
  });
});

describe.each([
  ["camelize", "pageCount", "lentTo", "isLong", { coverArt: { mainColour: "blue" } }],
  ["camelize_shallow", "pageCount", "lentTo", "isLong", { coverArt: { mainColour: "blue" } }],
  ["dasherize", "page-count", "lent-to", "is-long", { "cover-art": { "main-colour": "blue" } }],
  ["dasherize_shallow", "page-count", "lent-to", "is-long", { coverArt: { mainColour: "blue" } }],
  ["underscore", "page_count", "lent_to", "is_long", { cover_art: { main_colour: "blue" } }],
] as const)("the style %s", (names, pageCount, lentTo, isLong, details) => {
  test("spells members on the way out, and leaves users' own keys alone", async () => {
    const { get } = openLibrary({ names });
    const { data: [book], included } = await get(`books?sort=${pageCount}&include=${lentTo}&fields[books]=${pageCount},${lentTo},details,notes`);
    expect([book.attributes, book.meta]).toEqual([{ [pageCount]: 100, details, notes: { my_Own: 1 } }, { [isLong]: false }]);
    expect(included).toHaveLength(2);
    expect((await get(book.relationships[lentTo].links.related)).data.id).toBe("owls");
  });

  test("is undone on the way in", async () => {
    const { send, context } = openLibrary({ names });
    const attributes = { [pageCount]: 7, details, notes: { "keep_this-key": 1 } };
    await send("PATCH", "books/2", { data: { type: "books", id: "2", attributes, relationships: { [lentTo]: to("clubs", "owls") } } });
    expect(context.tables.books!.get("2")).toMatchObject({ pageCount: 7, details: { coverArt: { mainColour: "blue" } }, notes: { "keep_this-key": 1 }, clubId: "owls" });
  });
});

test("camelize reaches into a value, and camelize_shallow doesn't", async () => {
  const details = async (names) => {
    const { get, context } = openLibrary({ names });
    context.tables.books!.get("1")!.details = { cover_art: 1 };
    return (await get("books/1")).data.attributes.details;
  };
  expect([await details("camelize"), await details("camelize_shallow")]).toEqual([{ coverArt: 1 }, { cover_art: 1 }]);
});
