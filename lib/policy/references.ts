import { kinds, type Kind, type Row } from "./rows";

/** For each kind, the members that hold another row's id, and that row's kind. */
const referring = {
  domain: {},
  domainScope: { domain: "domain" },
  resource: { domain: "domain" },
  scope: { resource: "resource" },
  fieldGroup: { resource: "resource" },
  role: {},
  inheritance: { role: "role", parent: "role" },
  permission: { role: "role" },
  group: {},
  actor: {},
  membership: { actor: "actor", group: "group" },
  assignment: { role: "role", actor: "actor", group: "group" },
  share: { actor: "actor", group: "group" },
  record: { resource: "resource" },
} as const satisfies Record<Kind, Record<string, Kind>>;

export type ReferringMember<K extends Kind> = K extends Kind ? keyof (typeof referring)[K] & string : never;

export interface Reference {
  kind: Kind;
  member: ReferringMember<Kind>;
  target: "domain" | "resource" | "role" | "group" | "actor";
  /** Removing the target removes the row too. Otherwise the row keeps its target in use. */
  cascades: boolean;
}

const references = kinds.flatMap((kind) =>
  Object.entries(referring[kind]).map(([member, target]) => ({ kind, member, target, cascades: member !== "parent" && kind !== "resource" }) as Reference),
);

const grouped = (side: "kind" | "target"): Record<Kind, readonly Reference[]> =>
  Object.fromEntries(kinds.map((kind) => [kind, references.filter((reference) => reference[side] === kind)])) as Record<Kind, Reference[]>;

export const referencesFrom = grouped("kind");
export const referencesTo = grouped("target");

export const targetOf = (row: Row, member: Reference["member"]): string | null => (row as Partial<Record<Reference["member"], string | null>>)[member] ?? null;

/** The page that a row belongs to, such as `role:editor`. An assignment, a membership or a share belongs to its holder. */
export function subjectOfRow(kind: Kind, row: Row): string {
  const owner = referencesFrom[kind].find(({ member, cascades }) => cascades && targetOf(row, member) !== null && !(kind === "assignment" && member === "role"));
  return owner ? `${owner.target}:${targetOf(row, owner.member)}` : `${kind}:${row.id}`;
}
