import type { ImportKind } from "@/lib/policy/import/tables";

/** What each kind of file is called, and what replacing with one removes. */
export const kindWords: Record<ImportKind, { name: string; removes: string }> = {
  permissions: { name: "Role permissions", removes: "every role’s permissions" },
  assignments: { name: "Assignments", removes: "assignments" },
  actors: { name: "Actors", removes: "actors" },
  shares: { name: "Shares", removes: "shares" },
  casbin: { name: "Casbin policy", removes: "permissions, inheritance and assignments" },
  policy: { name: "Policy file", removes: "all parts of the policy" },
};
