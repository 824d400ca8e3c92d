import { z } from "zod";
import { isUnconditional, parsePermission } from "@/lib/engine/permission";
import type { ShareRow } from "@/lib/policy/rows";

export const shareFormSchema = z.object({
  resource: z.string(),
  key: z.string(),
  holders: z.array(z.object({ kind: z.string(), id: z.string(), name: z.string().nullish() })).max(1000),
  deny: z.boolean(),
  actions: z.array(z.string()).max(1000),
  scope: z.string().nullable(),
  fieldGroup: z.string().nullable(),
  tenant: z.string(),
  expiresAt: z.string().nullable(),
  description: z.string(),
});

/** What the share dialog holds. It stands for one share of each action to each holder. */
export type ShareForm = z.output<typeof shareFormSchema>;

export const blankForm: ShareForm = { resource: "", key: "", holders: [], deny: false, actions: [], scope: null, fieldGroup: null, tenant: "", expiresAt: null, description: "" };

export function formOf({ permission, actor, group, tenant, expiresAt, description }: ShareRow, name: string | null): ShareForm {
  const { resource, instanceId, deny, action, scope, conditional, fieldGroup } = parsePermission(permission);
  return {
    resource,
    key: instanceId ?? "",
    holders: [actor === null ? { kind: "group", id: group ?? "" } : { kind: "actor", id: actor, name }],
    deny,
    actions: [action],
    // A plain deny ignores its scope. Showing that as its condition would narrow it at the next save.
    scope: isUnconditional(scope) || (deny && !conditional) ? null : scope,
    fieldGroup,
    tenant: tenant ?? "",
    expiresAt,
    description: description ?? "",
  };
}

export type Omissions = Partial<Record<keyof ShareForm, string>>;

export function omissionsOf({ resource, key, holders, actions }: ShareForm): Omissions {
  return {
    ...(resource === "" && { resource: "Choose what kind of record it is." }),
    ...(key === "" && { key: "Choose a record, or type its id." }),
    ...(holders.length === 0 && { holders: "Choose at least one person or group." }),
    ...(resource !== "" && actions.length === 0 && { actions: "Choose at least one action." }),
  };
}
