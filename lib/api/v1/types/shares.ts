import { textSchema } from "../../../policy/schemas";
import { policyTables } from "../../../store/search/policy-tables";
import { expiry, holder, permissionText, terms } from "../grant-fields";
import { policyType } from "../policy-type";

export const shares = policyType("share", policyTables.shares, {
  description: "An allow or a deny on one record, held directly by an actor or a group.",
  attributes: {
    permission: { schema: permissionText.meta({ examples: ["post:p1:update:"] }), description: "An instance grant. In its id, write `:`, `*` and `%` as `%3A`, `%2A` and `%25`." },
    ...terms,
    description: { schema: textSchema.nullish() },
  },
  relationships: { holder },
  meta: expiry,
});
