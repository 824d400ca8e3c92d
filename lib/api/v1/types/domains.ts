import { nameSchema, textSchema } from "../../../policy/schemas";
import { policyTables } from "../../../store/search/policy-tables";
import { policyType } from "../policy-type";
import { referring } from "../relationships";

export const domains = policyType("domain", policyTables.domains, {
  description: "Families of resources that share scopes.",
  id: { client: nameSchema },
  attributes: { description: { schema: textSchema.nullish() } },
  relationships: { scopes: referring("domain-scopes", "domainScope", "domain"), resources: referring("resources", "resource", "domain") },
});
