import { z } from "zod";
import { attempt, SourceError } from "../../base/problem";
import { normalPermission } from "../../engine/permission";
import type { Attribute, ToOne } from "../../jsonapi/resource";
import type { Holding } from "../../policy/rows";
import { labelSchema, permissionSchema, timeSchema } from "../../policy/schemas";
import type { Context } from "./context";

// What permissions, assignments and shares have in common.

/** Takes any spelling of a permission, and gives the four- or five-part form. */
export const permissionText = permissionSchema.transform((text, context) => {
  const normal = attempt(() => normalPermission(text));
  if (!(normal instanceof SourceError)) return normal;
  const message = [normal.message, normal.hint, `(Column ${normal.span.start + 1}.)`].filter(Boolean).join(" ");
  context.addIssue({ code: "custom", message, params: { code: "parse_error" } });
  return z.NEVER;
});

export const terms: Record<string, Attribute<Context>> = {
  tenant: { schema: labelSchema.nullish(), description: "It counts only in requests for this tenant. Null means in all." },
  expiresAt: { schema: timeSchema.nullish(), description: "It stops counting at this instant." },
};

export const holder: ToOne = { one: { actors: "actor", groups: "group" }, required: true, included: true, description: "An actor or a group." };

export const expiry = ({ expiresAt }: Holding, { now }: Context): { expired: boolean } => ({ expired: expiresAt !== null && Date.parse(expiresAt) <= now });
