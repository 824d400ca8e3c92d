import fc from "fast-check";
import { conditionOf } from "../../../expr/check";
import type { ScalarType, ValueType } from "../../../expr/values";
import type { ResourceDefinition } from "../../definitions";
import { buildModel } from "../../model";

/** Few enough values that comparisons often hold, and each one awkward for something. */
export const pools: Record<ScalarType, (string | number | boolean)[]> = {
  string: ["a", "b", "A", "ab", "", "5%", "a_", "a\\", "it's", "😀", "7"],
  integer: [0, 1, 2, 3, -1, 9],
  decimal: [0, 1, 1.5, -0.25, "2.000000000000000000001"],
  boolean: [true, false],
  date: ["2024-03-09", "2024-03-10", "2024-03-11", "2024-02-29"],
  datetime: ["2024-03-10T00:00:00Z", "2024-03-10T06:59:59.999999Z", "2024-03-10T07:00:00Z", "2024-03-09T23:30:00Z", "2024-03-11T09:00:00+09:00", "1969-12-31T23:59:59.5Z"],
  uuid: ["0b1f6f0e-8a43-4c55-9d11-3f2a5b7c9e01", "7C2E1D90-55AA-4B0C-8E67-D41F09A3B6C2"],
};

export const now = Date.parse("2024-03-10T12:00:00Z");

const embedded = { title: "string", size: "integer", price: "decimal", open: "boolean", due: "date", seen: "datetime", code: "uuid", tags: "string[]" } as const;

/** The same tables as in schema.prisma. `r1` is also the first alias that a subquery would choose. */
export const resources: Record<"doc" | "folder" | "note" | "cover", ResourceDefinition> = {
  doc: {
    table: "r1",
    attributes: {
      id: "integer", ...embedded, owner: { type: "string", column: "Owner id" }, serial: "integer", made: "datetime", ranks: "integer[]",
      folder_id: "string", parent_id: "integer",
    },
    relations: {
      folder: { kind: "belongs_to", resource: "folder", foreignKey: "folder_id" },
      parent: { kind: "belongs_to", resource: "doc", foreignKey: "parent_id" },
      children: { kind: "has_many", resource: "doc", foreignKey: "parent_id" },
      notes: { kind: "has_many", resource: "note", foreignKey: "doc_id" },
      cover: { kind: "has_one", resource: "cover", foreignKey: "doc_id" },
      meta: { kind: "embeds_one", attributes: embedded },
      marks: { kind: "embeds_many", attributes: { title: "string", size: "integer" } },
    },
    actions: { read: "read", list: "read", update: "update", create: "create" },
    arguments: { keeper: { fromPath: "folder.owner" }, bulk: { fromPath: "size", forActions: ["read"] }, label: { fromPath: "meta.title" } },
    scopeThrough: [{ relation: "folder" }],
  },
  folder: {
    table: "public.folders",
    attributes: { id: "string", title: "string", owner: "string", size: "integer", tags: "string[]" },
    relations: { docs: { kind: "has_many", resource: "doc", foreignKey: "folder_id" } },
    arguments: { keeper: { fromPath: "owner" }, bulk: { fromPath: "size" }, label: { fromPath: "title" } },
  },
  note: { table: "notes", attributes: { id: "integer", doc_id: "integer", owner: "string", open: "boolean", size: "integer" } },
  cover: { table: "covers", attributes: { id: "integer", doc_id: "integer", title: "string" } },
};

export const tableSql = `
  CREATE TABLE folders (id text PRIMARY KEY, title text, owner text, size int, tags text[]);
  CREATE TABLE r1 (id int PRIMARY KEY, title varchar(40), owner text, size int, serial bigint, price numeric, open boolean, due date,
    made timestamp, seen timestamptz, code uuid, tags varchar(40)[], ranks int[], meta jsonb, marks jsonb, folder_id text, parent_id int);
  CREATE TABLE notes (id int PRIMARY KEY, doc_id int, owner text, open boolean, size int);
  CREATE TABLE covers (id int PRIMARY KEY, doc_id int UNIQUE, title text)`;

export function valueOf(type: ValueType): fc.Arbitrary<unknown> {
  const value = type.endsWith("[]") ? fc.array(valueOf(type.slice(0, -2) as ValueType), { maxLength: 3 }) : fc.constantFrom(...pools[type as ScalarType]);
  return fc.option(value, { freq: 6 });
}

export const typesOf = (attributes: ResourceDefinition["attributes"] = {}) =>
  Object.entries(attributes).map(([name, declared]) => [name, typeof declared === "string" ? declared : (declared.type ?? "string")] as const);

const rowOf = (attributes: ResourceDefinition["attributes"]) => fc.record(Object.fromEntries(typesOf(attributes).map(([name, type]) => [name, valueOf(type)])), { noNullPrototype: true });

/** Nothing checks what jsonb holds, so now and then a member is left out or of another type. */
function embedOf(attributes: ResourceDefinition["attributes"]) {
  const stray = fc.constantFrom<unknown>(undefined, undefined, 7, "1", "true", true, {}, ["a", {}], "2024-02-30", 1.5);
  return fc.tuple(rowOf(attributes), fc.option(fc.constantFrom(...Object.keys(attributes ?? {})), { freq: 2 }), stray)
    .map(([row, name, value]) => JSON.parse(JSON.stringify(name === null ? row : { ...row, [name]: value })));
}

export type Row = Record<string, unknown>;
const sample = <T>(arbitrary: fc.Arbitrary<T>, count: number) => fc.sample(arbitrary, { seed: count, numRuns: count, unbiased: true });

export const folderIds = ["f1", "f2", "a:b*", "7", "f5"];
const docCount = 40;
const docExtras = fc.record({
  folder_id: fc.option(fc.constantFrom(...folderIds)),
  parent_id: fc.option(fc.nat(docCount / 2), { freq: 3 }),
  // A column with no zone holds UTC.
  made: valueOf("datetime").map((time) => (typeof time === "string" && time.endsWith("Z") ? time : null)),
  meta: fc.option(embedOf(embedded)),
  marks: fc.option(fc.array(embedOf(resources.doc.relations?.marks?.attributes), { maxLength: 3 })),
});

export const tables: Record<string, Row[]> = {
  folders: sample(rowOf(resources.folder.attributes), folderIds.length).map((row, i) => ({ ...row, id: folderIds[i] })),
  r1: sample(fc.tuple(rowOf(resources.doc.attributes), docExtras), docCount).map(([row, extras], id) => ({ ...row, ...extras, id })),
  notes: sample(fc.tuple(rowOf(resources.note.attributes), fc.option(fc.nat(docCount - 1))), 60).map(([row, doc_id], id) => ({ ...row, id, doc_id })),
  covers: sample(rowOf(resources.cover.attributes), 20).map((row, id) => ({ ...row, id, doc_id: id * 2 })),
};

/** The docs as a service would hand them to a check, with every relation loaded. */
export const docs: Row[] = (tables.r1 ?? []).map((row) => ({ ...row }));
const folders = (tables.folders ?? []).map((row): Row => ({ ...row, docs: docs.filter((doc) => doc.folder_id === row.id) }));
for (const doc of docs) {
  doc.folder = folders.find((folder) => folder.id === doc.folder_id) ?? null;
  doc.parent = docs.find((other) => other.id === doc.parent_id) ?? null;
  doc.children = docs.filter((other) => other.parent_id === doc.id);
  doc.notes = tables.notes?.filter((note) => note.doc_id === doc.id);
  doc.cover = tables.covers?.find((cover) => cover.doc_id === doc.id) ?? null;
}

const docResource = buildModel({ resources }).resources.get("doc")!;
export const { shape } = docResource;
export const scopeOnDoc = (source: string) => conditionOf(source, shape, docResource.fromPaths);
