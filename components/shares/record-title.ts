import type { RecordRow } from "@/lib/policy/rows";

/** What people would call a known record, if it has a title or a name. */
export function recordTitle(record: RecordRow | undefined): string | undefined {
  const title = record?.values["title"] ?? record?.values["name"];
  return typeof title === "string" && title.trim() !== "" ? title.slice(0, 120) : undefined;
}
