import { idSchema, textSchema } from "../../../policy/schemas";
import { policyTables } from "../../../store/search/policy-tables";
import { policyType } from "../policy-type";
import { paired, referring } from "../relationships";

export const groups = policyType("group", policyTables.groups, {
  description: "Sets of actors. Each member holds the group's roles and shares.",
  id: { client: idSchema },
  attributes: { description: { schema: textSchema.nullish() } },
  relationships: {
    members: paired("actors", "groups", "membership", "group"),
    assignments: referring("assignments", "assignment", "group"),
    shares: referring("shares", "share", "group"),
  },
  routes: [{ kind: "post", path: "/upsert", upsert: true, description: "For directory sync. A group that exists keeps the fields that aren't sent." }],
});
