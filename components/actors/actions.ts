"use server";

import { z } from "zod";
import { action } from "@/lib/auth/action";
import type { AssignmentRow } from "@/lib/policy/rows";

const holders = z.array(z.object({ kind: z.enum(["actor", "group"]), id: z.string() }));

/** The assignments of these roles that these holders already have. */
export const loadAssignments = action("admin", z.object({ holders, roles: z.array(z.string()) }), (wanted, { snapshot }): AssignmentRow[] =>
  wanted.holders.flatMap(({ kind, id }) => snapshot.where("assignment", kind, id).filter(({ role }) => wanted.roles.includes(role))),
);
