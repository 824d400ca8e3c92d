import type { ModelDefinition } from "../index";

/** A help desk, with a relation two steps deep, a parent that passes grants down, external scopes and a mask written in code. */
export const desk = {
  domains: { support: { scopes: { regional: { external: true }, open_regional: { inherits: ["regional"], where: 'status == "open"' } } } },
  resources: {
    team: { domain: "support", attributes: { region: "string" }, relations: { members: { kind: "has_many", resource: "member" } } },
    member: { attributes: { user: "string" } },
    ticket: {
      domain: "support",
      attributes: { id: "integer", owner: "string", status: "string", region: "string", phone: "string", due: "datetime" },
      relations: { team: { kind: "belongs_to" }, origin: { kind: "embeds_one", attributes: { city: "string" } } },
      actions: { read: "read", create: "create", update: "update", close: "update", destroy: "destroy", ping: "action" },
      arguments: { area: { fromPath: "team.region" } },
      scopes: {
        own: "owner == actor.id",
        closed: 'status == "closed"',
        team: "exists(team.members, user == actor.id)",
        area: "arg.area == actor.area",
        noted: 'arg.note == "ok"',
        overdue: "due < now()",
      },
      scopeThrough: [{ relation: "team" }],
      fieldGroups: { brief: { fields: ["phone"], mask: { phone: (value) => `…${String(value).at(-1)}` } }, secret: { fields: ["owner"] } },
    },
  },
} satisfies ModelDefinition;
