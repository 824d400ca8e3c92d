"use server";

import { z } from "zod";
import { action } from "@/lib/auth/action";
import { packRoles } from "./packed-roles";

export const loadRoles = action("admin", z.array(z.string()), (ids, { snapshot }): string => packRoles(snapshot, ids));
