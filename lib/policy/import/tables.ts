export const tableKinds = ["permissions", "assignments", "actors", "shares"] as const;
export type TableKind = (typeof tableKinds)[number];

export const importKinds = [...tableKinds, "casbin", "policy"] as const;
export type ImportKind = (typeof importKinds)[number];

export const dateOrders = ["dmy", "mdy"] as const;
export type DateOrder = (typeof dateOrders)[number];

interface Table {
  /** Each column, with its other spellings. Case, spaces and punctuation never count. Where several are present, the earliest is used. */
  columns: Record<string, readonly string[]>;
  /** The header needs one column from each of these lists. */
  needs: readonly (readonly string[])[];
  template: string;
}

const holder = { actor: ["actorid", "user", "userid", "username", "subject", "principal", "member", "email"], group: ["groupid", "groupname", "team"] };
const terms = {
  tenant: ["tenantid", "organization", "organisation", "organizationid", "org", "orgid"],
  expiresAt: ["expires", "expiry", "expirydate", "expireson", "expiration", "expirationdate", "validuntil", "validto", "until", "enddate", "endsat"],
};
const description = { description: ["note", "notes", "comment", "reason"] };
const grant = {
  permission: ["permissionstring", "string", "grant"],
  permissions: ["grants"],
  resource: ["resourcetype", "object"],
  instance: ["instanceid", "resourceid", "record", "recordid"],
  action: [],
  scope: [],
  fieldGroup: [],
  effect: [],
  deny: ["denied", "isdeny"],
};

export const tables: Record<TableKind, Table> = {
  permissions: {
    columns: { role: ["rolename", "roleid", "name"], ...grant, ...description, metadata: [], inherits: ["parent", "parents"] },
    needs: [["role"], ["permission", "permissions", "resource"]],
    template: `role,permission,description,inherits
viewer,post:*:read:always,Reads every post,
editor,post:*:update:own,Edits their own posts,viewer
editor,!post:*:destroy:always,Only admins delete,
`,
  },
  assignments: {
    columns: { ...holder, role: ["rolename", "roleid"], ...terms },
    needs: [["actor", "group"], ["role"]],
    template: `actor,group,role,tenant,expires_at
alice,,editor,,
bob,,viewer,acme,2030-01-31T17:00:00Z
,newsroom,viewer,,
`,
  },
  actors: {
    columns: {
      id: ["actor", ...holder.actor],
      name: ["fullname", "displayname"],
      type: ["kind"],
      disabled: ["inactive", "isdisabled", "suspended"],
      active: ["enabled", "isactive"],
      groups: ["group"],
      roles: [],
      attributes: ["properties"],
    },
    needs: [["id"]],
    template: `id,name,type,disabled,groups,roles,department
alice,Alice Example,user,false,newsroom;reviewers,editor,news
007,Nightly export,service,false,,viewer,
`,
  },
  shares: {
    columns: { ...holder, ...grant, ...terms, ...description },
    needs: [["actor", "group"], ["permission", "permissions", "resource"]],
    template: `actor,group,permission,tenant,expires_at,description
alice,,post:p1:update:,,2030-01-31,Covers for Bob
,newsroom,post:p2:read:,acme,,
`,
  },
};
