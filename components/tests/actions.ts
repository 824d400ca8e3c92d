"use server";

import { z } from "zod";
import { action } from "@/lib/auth/action";
import { authorOf } from "@/lib/auth/levels";
import { Problem } from "@/lib/base/problem";
import { inSlices } from "@/lib/base/work";
import { idSchema, jsonObjectSchema, labelSchema, textSchema, timeSchema } from "@/lib/policy/schemas";
import { testOfDecision } from "@/lib/policy/tests/from-decision";
import { runFile } from "@/lib/policy/tests/run";
import { deleteStoredTests, listStoredTests, storeTests } from "@/lib/store/policy-tests";

const source = textSchema.max(200_000, "A stored file of tests can have at most 200,000 characters.");
const values = jsonObjectSchema.optional();
const request = z.object({
  actor: z.union([idSchema, z.null(), z.object({ id: idSchema, attributes: values, roles: z.array(textSchema).optional(), groups: z.array(textSchema).optional() })]),
  resource: textSchema,
  action: textSchema,
  id: z.union([textSchema, z.number()]).nullish(),
  tenant: textSchema.nullish(),
  record: values,
  changes: values,
  context: values,
  arguments: values,
});

export const tryTests = action("admin", z.object({ source }), (input, { snapshot }) => inSlices(runFile(snapshot, { name: "", ...input }, Date.now())));

/** A failing test can be saved, since it may be what the policy should become. One that can't be run can't. */
export const saveTests = action(
  "admin",
  z.object({ name: z.string().trim().min(1, "Give it a name.").pipe(labelSchema), source, over: z.object({ id: idSchema, updatedAt: timeSchema }).optional() }),
  async ({ over, ...file }, { runtime, snapshot, caller }) => {
    const errors = (await inSlices(runFile(snapshot, file, Date.now()))).filter(({ status }) => status === "error");
    if (errors.length > 0) throw new Problem(422, errors.map(({ message = "" }) => ({ code: "invalid_test", detail: message, source: { pointer: "/source" } })));
    return storeTests(runtime.database, { ...file, author: authorOf(caller) }, over);
  },
);

export const deleteTests = action("admin", z.object({ id: idSchema }), ({ id }, { runtime }) => deleteStoredTests(runtime.database, id));

export const saveDecisionAsTest = action("admin", z.object({ request, allowed: z.boolean(), at: timeSchema.optional() }), async (input, { runtime, snapshot, caller }) => {
  const file = testOfDecision(snapshot, input.request, input.allowed, Date.now(), input.at);
  const [result] = await inSlices(runFile(snapshot, file, Date.now()));
  if (result?.status === "error" || !source.safeParse(file.source).success) throw new Problem(422, { code: "invalid_test", detail: result?.message ?? "This request is too long to keep as a test." });
  const stored = await listStoredTests(runtime.database);
  const twin = stored.find((other) => other.source === file.source);
  let { name } = file;
  for (let copy = 2; stored.some((other) => other.name === name); copy++) name = `${file.name} (${copy})`;
  const id = twin?.id ?? (await storeTests(runtime.database, { name, source: file.source, author: authorOf(caller) }));
  return { id, name: twin?.name ?? name, isNew: !twin, passes: result?.status === "passed" };
});
