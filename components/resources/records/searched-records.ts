import type { BoundSchema } from "@/lib/dequel/schema";
import type { RecordRow } from "@/lib/policy/rows";
import { policyTables } from "@/lib/store/search/policy-tables";
import type { SearchTable } from "@/lib/store/search/table";
import type { RecordFields } from "./record-fields";

const titles = ["name", "title"];

/** The table of records, knowing one resource's attributes: completion offers them, and a bare word also finds a record by its name. */
export function searchedRecords({ fields }: RecordFields): SearchTable<RecordRow> {
  const table = policyTables.records;
  const names = fields.filter(({ type }) => type !== "json").map(({ name }) => name);
  const schema: BoundSchema = {
    ...table.schema,
    words: [...table.schema.words, ...titles.filter((name) => names.includes(name)).map((name) => `values.${name}`)],
    resolve(name) {
      const member = table.schema.resolve(name);
      return member?.kind === "embeds_one" ? { ...member, schema: { ...member.schema, names } } : member;
    },
  };
  return { ...table, schema };
}
