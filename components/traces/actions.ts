"use server";

import { action } from "@/lib/auth/action";
import { authorOf } from "@/lib/auth/levels";
import { logSettingsSchema } from "@/lib/store/decisions/settings";

export const configureDecisionLog = action("admin", logSettingsSchema, (settings, { runtime, caller }) => runtime.decisions.configure(settings, authorOf(caller)));
