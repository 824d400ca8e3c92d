import { z } from "zod";
import { defineAction } from "../../../jsonapi/action";
import { notFound } from "../../../jsonapi/faults";
import { rowSchemas } from "../../../policy/schemas";
import { policyTables } from "../../../store/search/policy-tables";
import { editOf, type Context } from "../context";
import { policyType } from "../policy-type";
import { paired, referring } from "../relationships";

const { shape } = rowSchemas.actor;

const offboard = defineAction({
  name: "offboard",
  description: "Disables an actor, and removes its groups, assignments and shares. The result says how many of each went.",
  method: "POST",
  path: "/:id/offboard",
  arguments: z.object({ id: z.string() }),
  returns: z.object({ groups: z.int(), assignments: z.int(), shares: z.int() }),
  wrap: true,
  status: 200,
  run({ id }, context: Context) {
    const edit = editOf(context);
    const actor = edit.get("actor", id);
    if (!actor) throw notFound("actors", id);
    edit.put("actor", { ...actor, disabled: true });
    const [groups, assignments, shares] = (["membership", "assignment", "share"] as const).map((kind) => {
      const rows = edit.where(kind, "actor", id);
      for (const row of rows) edit.remove(kind, row.id);
      return rows.length;
    });
    return { groups, assignments, shares };
  },
});

export const actors = policyType("actor", policyTables.actors, {
  description: "The people and services that decisions are about.",
  id: { client: shape.id },
  attributes: {
    name: { schema: shape.name.optional() },
    kind: { from: "type", schema: shape.type.default("user"), description: "The policy file's `type`: any text, such as `user` or `service`." },
    disabled: { schema: shape.disabled.default(false), description: "A disabled actor holds nothing." },
    properties: { from: "attributes", schema: shape.attributes.default({}), description: "The policy file's `attributes`, which scopes read as `actor.x`. A write replaces them all." },
  },
  relationships: {
    groups: paired("groups", "members", "membership", "actor"),
    assignments: referring("assignments", "assignment", "actor"),
    shares: referring("shares", "share", "actor"),
  },
  routes: [{ kind: "post", path: "/upsert", upsert: true, description: "For directory sync. An actor that exists keeps the fields that aren't sent." }],
  actions: [offboard],
});
