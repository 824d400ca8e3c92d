import { expect, test } from "vitest";
import { freshDatabase } from "../../store/testing/database";
import { callerOfSession } from "../session";
import { addUser, tokenOf } from "../testing/people";
import { changeUser } from "../users/manage";
import { resetPassword } from "../users/passwords";
import { signInWithClaims } from "./oidc";
import { readOidcConfig } from "./oidc-config";

const variables = {
  GRANTBOOK_OIDC_ISSUER: "https://id.example.com",
  GRANTBOOK_OIDC_CLIENT_ID: "grantbook",
  GRANTBOOK_OIDC_ROLE_CLAIM: "realm.roles",
  GRANTBOOK_OIDC_ADMIN_VALUES: "ops, security",
  GRANTBOOK_OIDC_AUDITOR_VALUES: "compliance",
};
const database = await freshDatabase();

function signIn(sub: string, claims: object = {}, env = variables) {
  return signInWithClaims(database, readOidcConfig(env)!, { sub, email: `${sub}@example.com`, email_verified: true, ...claims }, "192.0.2.1");
}
const holding = (roles: unknown) => ({ realm: { roles } });
const callerOf = (token: string) => callerOfSession(database.pool, token);

test("an invited person gets in once their email is verified, and a claim doesn't raise their role", async () => {
  await addUser(database, "ada@example.com", "auditor");
  for (const email_verified of [false, undefined, "false"]) expect(await signIn("ada", { email_verified })).toEqual({ refusal: "unverified_email" });
  expect(await callerOf(tokenOf(await signIn("ada", holding(["ops"]))))).toMatchObject({ name: "ada@example.com", level: "audit" });
});

test("once linked, a user is known by issuer and subject, and not by email", async () => {
  const { id, email } = await addUser(database, "bo@example.com");
  await signIn("bo");
  expect(await signIn("newcomer", { email })).toEqual({ refusal: "other_identity" });
  expect(await signIn("bo", {}, { ...variables, GRANTBOOK_OIDC_ISSUER: "https://other.example.com" })).toEqual({ refusal: "other_identity" });
  expect(await callerOf(tokenOf(await signIn("bo", { email: "renamed@example.com" })))).toMatchObject({ id });
});

test.each([[undefined], [[]], [["sales"]], ["ops-interns"], [{ ops: true }]])("a stranger whose claim is %j stays out", async (roles) => {
  expect(await signIn("stranger", holding(roles))).toEqual({ refusal: "not_invited" });
});

test("a claim sets the role at each sign-in, and losing it ends every session", async () => {
  const token = tokenOf(await signIn("cy", holding(["compliance", "security"])));
  expect(await callerOf(token)).toMatchObject({ level: "admin" });
  await expect(resetPassword(database, "test", "cy@example.com")).rejects.toMatchObject({ status: 409 });
  await signIn("cy", holding("compliance"));
  expect(await callerOf(token)).toMatchObject({ level: "audit" });
  expect(await signIn("cy", holding([]))).toEqual({ refusal: "not_invited" });
  expect(await callerOf(token)).toBeNull();
});

test("a claim doesn't let in a disabled user, or an email that the provider says is unverified", async () => {
  const { id } = (await callerOf(tokenOf(await signIn("di", holding(["ops"])))))!;
  await database.transaction((connection) => changeUser(connection, "test", id, { disabled: true }));
  expect(await signIn("di", holding(["ops"]))).toEqual({ refusal: "disabled" });
  expect(await signIn("ed", { ...holding(["ops"]), email_verified: false })).toEqual({ refusal: "unverified_email" });
});

test.each([
  [{ GRANTBOOK_OIDC_CLIENT_ID: undefined }, "GRANTBOOK_OIDC_CLIENT_ID must be set"],
  [{ GRANTBOOK_OIDC_ISSUER: "http://id.example.com" }, "GRANTBOOK_OIDC_ISSUER must be an https address"],
  [{ GRANTBOOK_OIDC_ROLE_CLAIM: undefined }, "GRANTBOOK_OIDC_ROLE_CLAIM must be set together"],
])("a half-made set-up names its variable: %j", (change, message) => {
  expect(() => readOidcConfig({ ...variables, ...change })).toThrow(message);
});

test("an address that only resembles an invited one doesn't take the invitation", async () => {
  await addUser(database, "kåre@example.com");
  for (const email of ["\u212Aåre@example.com", "k\u212Bre@example.com", "\u00A0kåre@example.com", "kåre@example.com\uFEFF"]) {
    expect(await signIn("lookalike", { email }), email).toHaveProperty("refusal");
  }
  expect(await callerOf(tokenOf(await signIn("kare", { email: "KÅRE@Example.com" })))).toMatchObject({ name: "kåre@example.com" });
});
