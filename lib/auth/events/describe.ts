import { isFields, own } from "../../base/json";
import type { NewEvent, Refusal } from "./event";

const refusals: Record<Refusal, string> = {
  wrong_password: "wrong password",
  unknown_user: "no user has that email",
  disabled: "the user is disabled",
  throttled: "too many tries",
  not_invited: "not invited, and no claim gives a role",
  unverified_email: "the email isn't verified",
  other_identity: "the email belongs to another identity",
};

function changesIn({ before, after }: NewEvent["detail"]): string {
  if (!isFields(before) || !isFields(after)) return "";
  const show = (value: unknown): string => String(value ?? "none");
  const describe = (member: string): string => {
    if (member === "disabled") return after.disabled ? "disabled" : "enabled";
    return `${member === "expiresAt" ? "expiry" : member} from ${show(before[member])} to ${show(after[member])}`;
  };
  return Object.keys(after).map(describe).join(", ");
}

/** What happened, in a sentence without its author. */
export function describeEvent({ type, subject, detail }: NewEvent): string {
  const how = detail.method === "oidc" ? "single sign-on" : "a password";
  const why = own<string>(refusals, String(detail.reason)) ?? String(detail.reason);
  const sentences: Record<NewEvent["type"], string> = {
    sign_in: `Signed in with ${how}`,
    sign_in_failed: `Refused a sign-in${subject === null ? "" : ` as ${subject}`} with ${how}: ${why}`,
    sign_out: "Signed out",
    user_created: `Added ${subject} as an ${String(detail.role)}`,
    user_changed: `Changed ${subject}: ${changesIn(detail)}`,
    user_removed: `Removed ${subject}`,
    password_changed: "Changed their password",
    password_reset: `Reset the password of ${subject}`,
    password_refused: `Refused a change of password: ${why}`,
    key_created: `Created the ${String(detail.kind)} key “${subject}”`,
    key_changed: `Changed the key “${subject}”: ${changesIn(detail)}`,
    key_revoked: `Revoked the key “${subject}”`,
    settings_changed: `Changed the ${subject}: ${changesIn(detail)}`,
  };
  return sentences[type];
}
