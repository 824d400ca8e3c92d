# A fictional help desk.
version: 1
resources:
  team:
    attributes: {region: string}
    relations:
      members: {kind: has_many, resource: member, foreignKey: team_id}
  member:
    attributes: {id: integer, user_id: string}
  ticket:
    attributes: {id: integer, title: string, status: string, owner_id: string, team_id: string, email: string, note: string}
    relations:
      team: {kind: belongs_to, resource: team, foreignKey: team_id}
    actions: {read: read, create: create, update: update, close: update, destroy: destroy}
    scopes:
      own: owner_id == actor.id
      closed: status == "closed"
      team: exists(team.members, user_id == actor.id)
      regional: {external: true, description: In a region that the actor covers}
    fieldGroups:
      summary: {fields: [email], mask: {email: email}}
      internal: {fields: [note]}
roles:
  agent:
    permissions:
      - ticket:*:read:own
      - ticket:*:read:team:summary
      - ticket:*:update:own
      - "!ticket:*:update:?closed"
      - ticket:*:close:team
  inspector:
    permissions: [ticket:*:read:regional]
actors:
  ann: {roles: [agent]}
  bo: {roles: [agent]}
  cy: {roles: [inspector]}
