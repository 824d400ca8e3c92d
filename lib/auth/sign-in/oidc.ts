import { isFields, own, type Fields } from "../../base/json";
import type { Database, Queryable } from "../../store/database";
import { lockEvents, recordEvent } from "../events/chain";
import type { Refusal } from "../events/event";
import { displayName, emailAddress } from "../fields";
import { userRoles, type UserRole } from "../levels";
import { endSessions, startSession } from "../session";
import { changeUser, createUser } from "../users/manage";
import { findUser, type User } from "../users/user";
import type { OidcConfig } from "./oidc-config";
import { refuse, type SignInOutcome } from "./outcome";

/** The author of changes that follow from a claim. */
const author = "identity provider";

/** A claim's name may itself hold dots, as a URL does, so the whole name is tried before it is read as a path. */
function claimAt(claims: Fields, name: string): unknown {
  return own(claims, name) ?? name.split(".").reduce<unknown>((value, step) => (isFields(value) ? own(value, step) : undefined), claims);
}

/** A special space may be part of a mailbox's name, so trimming it could give someone else's address. */
function emailIn({ email }: Fields): string | null {
  return typeof email === "string" && !/[^\S ]/.test(email) ? (emailAddress.safeParse(email).data ?? null) : null;
}

function roleByClaim({ roles }: OidcConfig, claims: Fields): UserRole | undefined {
  if (!roles) return undefined;
  const values = [claimAt(claims, roles.claim)].flat();
  return userRoles.find((role) => roles[role].some((value) => values.includes(value)));
}

async function admit(connection: Queryable, config: OidcConfig, claims: Fields, email: string | null): Promise<User | Refusal> {
  const identity = JSON.stringify([config.issuer, claims.sub]);
  const role = roleByClaim(config, claims);

  const known = await findUser(connection, "identity", identity);
  if (known && !known.managed) return known;
  if (known) {
    if (role) return changeUser(connection, author, known.id, { role });
    await endSessions(connection, known.id);
    return "not_invited";
  }

  if (email === null) return "unverified_email";
  const isVerified = claims.email_verified === true || claims.email_verified === "true";
  const invited = await findUser(connection, "email", email);
  if (invited) {
    if (!isVerified) return "unverified_email";
    if (invited.usesSingleSignOn) return "other_identity";
    if (!invited.disabled) await connection.query("UPDATE users SET identity = $2 WHERE id = $1", [invited.id, identity]);
    return invited;
  }

  if (!role) return "not_invited";
  // Here the claim is what lets them in, so a provider that never says whether an email is verified is believed.
  if (!isVerified && claims.email_verified !== undefined) return "unverified_email";
  return createUser(connection, author, { email, name: displayName.safeParse(claims.name).data, role }, { identity });
}

/** Lets in someone whom the provider has vouched for, if they were invited or their claim gives a role. */
export function signInWithClaims(database: Database, config: OidcConfig, claims: Fields, address: string): Promise<SignInOutcome> {
  const email = emailIn(claims);
  const detail = { method: "oidc", address };
  return database.transaction(async (connection) => {
    await lockEvents(connection);
    const user = await admit(connection, config, claims, email);
    if (typeof user === "string") return refuse(connection, user, email, detail);
    if (user.disabled) return refuse(connection, "disabled", user.email, detail);
    await recordEvent(connection, { type: "sign_in", author: user.email, subject: user.email, detail });
    return { token: await startSession(connection, user.id) };
  });
}
