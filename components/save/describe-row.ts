import type { Change, Holding, Kind, Rows } from "@/lib/policy/rows";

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

/** The row that a change is about, in a phrase for `Prose`. */
export function describeRow<K extends Kind>({ kind, before, after }: Change<K>): string {
  return phrases[kind]((after ?? before) as Rows[K]);
}

/** "expiresAt" as "expires at". */
export const memberWords = (member: string): string => member.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

export function valueText(value: unknown): string {
  if (value === undefined || value === null || value === "") return "(not set)";
  return typeof value === "string" ? value : JSON.stringify(value);
}
