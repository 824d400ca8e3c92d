/** A small policy for the tests of the resource and domain pages. */
export const library = {
  domains: { lending: { description: "What goes out and comes back", scopes: { own: { where: "member_id == actor.id", description: "Is the actor's" } } } },
  resources: {
    branch: { attributes: { town: "string" } },
    book: { domain: "lending", attributes: { title: "string" } },
    loan: {
      domain: "lending",
      table: "loans",
      attributes: { member_id: "string", status: "string", email: "string", fine: "decimal" },
      relations: { branch: { kind: "belongs_to", resource: "branch", foreignKey: "branch_id" } },
      actions: { read: "read", renew: "update", waive: "update" },
      scopes: { open: 'status == "out"' },
      fieldGroups: { money: { fields: ["fine"] } },
    },
  },
  roles: {
    member: { permissions: ["loan:*:read:own", "loan:*:renew:open"] },
    clerk: { permissions: ["loan:*:waive:always", "branch:*:read:always"] },
  },
  actors: { ada: { name: "Ada Quill", attributes: { town: "Wick" }, roles: ["member"] }, ben: { name: "Ben Folio", roles: ["clerk"] } },
  shares: [{ actor: "ada", permission: "branch:b1:read:" }],
  records: { loan: { L1: { member_id: "ada", status: "out", email: "ada@example.com", fine: 2 }, L2: { member_id: "ben", status: "back", email: "ben@example.com" } } },
};
