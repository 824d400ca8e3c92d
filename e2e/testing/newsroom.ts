/** A small policy for the tests of the role pages. */
export const newsroom = {
  resources: {
    post: {
      attributes: { author_id: "string", status: "string", title: "string" },
      actions: { read: "read", create: "create", update: "update", destroy: "destroy", publish: "update" },
      scopes: { own: { where: "author_id == actor.id", description: "Is the actor's own" }, archived: 'status == "archived"' },
      fieldGroups: { public: { fields: ["title"] } },
    },
    invoice: {},
  },
  roles: {
    viewer: { description: "Reads", permissions: ["post:*:read:always"] },
    editor: { description: "Writes", inherits: ["viewer"], permissions: [{ permission: "post:*:update:own", metadata: { ticket: "N-1" } }] },
    chief: { inherits: ["editor"], permissions: ["post:*:*:always"] },
    clerk: { permissions: ["invoice:*:read:always"] },
  },
  groups: { desk: { roles: ["editor"] } },
  actors: {
    ada: { name: "Ada Quill", roles: ["editor"] },
    ben: { name: "Ben Folio", groups: ["desk"] },
    cy: { name: "Cy Masthead", roles: ["chief"] },
    di: { name: "Di Ledger", roles: ["clerk"] },
  },
};
