import { isFields, own, sameJson } from "../base/json";
import type { Change, Holding, Kind, Rows } from "./rows";

const holderOf = ({ actor, group, tenant }: Holding): string =>
  (actor === null ? `group \`${group}\`` : `\`${actor}\``) + (tenant === null ? "" : ` in tenant \`${tenant}\``);

const phrases: { [K in Kind]: (row: Rows[K]) => string } = {
  domain: (row) => `Domain \`${row.id}\``,
  domainScope: (row) => `Scope \`${row.name}\` of domain \`${row.domain}\``,
  resource: (row) => `Resource \`${row.id}\``,
  scope: (row) => `Scope \`${row.name}\` of \`${row.resource}\``,
  fieldGroup: (row) => `Field group \`${row.name}\` of \`${row.resource}\``,
  role: (row) => `Role \`${row.id}\``,
  inheritance: (row) => `\`${row.role}\` inherits \`${row.parent}\``,
  permission: (row) => `\`${row.string}\` in role \`${row.role}\``,
  group: (row) => `Group \`${row.id}\``,
  actor: (row) => `Actor \`${row.id}\``,
  membership: (row) => `\`${row.actor}\` is in group \`${row.group}\``,
  assignment: (row) => `Role \`${row.role}\` for ${holderOf(row)}`,
  share: (row) => `\`${row.permission}\` shared with ${holderOf(row)}`,
  record: (row) => `Record \`${row.key}\` of \`${row.resource}\``,
};

/** The row that a change is about, in a phrase whose names are in backticks. */
export function describeRow<K extends Kind>({ kind, before, after }: Change<K>): string {
  return phrases[kind]((after ?? before) as Rows[K]);
}

/** "expiresAt" as "expires at". */
export const memberWords = (member: string): string => member.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

export function valueText(value: unknown): string {
  if (value === undefined || value === null || value === "") return "(not set)";
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** The innermost values that differ between two rows. */
export function differences(before: unknown, after: unknown, path: string[] = []): { name: string; before: unknown; after: unknown }[] {
  if (sameJson(before, after)) return [];
  if (!isFields(before) || !isFields(after)) return [{ name: path.join(" › "), before, after }];
  const names = [...new Set([...Object.keys(before), ...Object.keys(after)])];
  return names.flatMap((name) => differences(own(before, name), own(after, name), [...path, path.length === 0 ? memberWords(name) : name]));
}
