"use server";

import { z } from "zod";
import { action } from "@/lib/auth/action";
import { rowSchemas, textSchema } from "@/lib/policy/schemas";
import { policyTables } from "@/lib/store/search/policy-tables";
import { search } from "@/lib/store/search/search";
import { recordFilters } from "./record-filters";
import { shareChoices } from "./share-choices";
import { shareEdits } from "./share-edits";
import { shareFormSchema } from "./share-form";

export const loadShareChoices = action("admin", z.string(), (resource, { snapshot }) => shareChoices(snapshot.model, resource));

export const loadRecordShares = action("admin", z.object({ resource: textSchema, key: textSchema }), async ({ resource, key }, { runtime, snapshot }) => {
  const { rows, total } = await search(runtime.database, policyTables.shares, { filters: recordFilters(snapshot.model, resource, key), sort: ["-id"], page: { size: 5 }, count: true });
  return { total, shares: rows.map((share) => ({ share, name: (share.actor && snapshot.get("actor", share.actor)?.name) || null })) };
});

export const planShares = action("admin", z.object({ form: shareFormSchema, edited: rowSchemas.share.optional() }), ({ form, edited }, { snapshot }) => shareEdits(snapshot, form, edited));
