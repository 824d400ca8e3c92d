import type { Attribute, Relation, Shape } from "../../expr/shape";
import type { ValueType } from "../../expr/values";
import { schemaOf } from "../shape-schema";

function shape(name: string, types: Record<string, ValueType>) {
  const attributes = new Map(Object.entries(types).map(([each, type]) => [each, { name: each, type, column: each }]));
  return { name, table: `${name}s`, primaryKey: "id" in types ? "id" : null, attributes, relations: new Map<string, Relation>() };
}

export const book = shape("book", {
  id: "integer", title: "string", pages: "integer", price: "decimal", signed: "boolean", due: "date", added: "datetime", code: "uuid",
  tags: "string[]", author_id: "string",
});
const author = shape("author", { id: "string", name: "string", born: "date" });
const review = shape("review", { id: "integer", book_id: "integer", stars: "integer", note: "string" });

function join(owner: typeof book, name: string, many: boolean, target: Shape, from: string, to: string) {
  owner.relations.set(name, { kind: "join", name, many, target, from: owner.attributes.get(from) as Attribute, to: target.attributes.get(to) as Attribute });
}
join(book, "author", false, author, "author_id", "id");
join(book, "reviews", true, review, "id", "book_id");
join(author, "books", true, book, "id", "author_id");
book.relations.set("shelf", { kind: "embed", name: "shelf", many: false, column: "shelf", target: shape("shelf", { room: "string", row: "integer" }) });
book.relations.set("loans", { kind: "embed", name: "loans", many: true, column: "loans", target: shape("loan", { reader: "string", out: "date" }) });

export const books = schemaOf(book);
export const now = Date.parse("2024-02-10T15:00:00Z");
