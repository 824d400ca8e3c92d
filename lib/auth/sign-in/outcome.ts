import type { JsonObject } from "../../base/json";
import type { Queryable } from "../../store/database";
import { recordEvent } from "../events/chain";
import type { Refusal } from "../events/event";

export type SignInOutcome = { token: string } | { refusal: Refusal };

export async function refuse(connection: Queryable, reason: Refusal, subject: string | null, detail: JsonObject): Promise<SignInOutcome> {
  await recordEvent(connection, { type: "sign_in_failed", author: null, subject, detail: { ...detail, reason } });
  return { refusal: reason };
}
