import { readFile } from "node:fs/promises";
import path from "node:path";
import { createApiKey } from "../auth/api-keys";
import { ensureFirstAdmin, hasUsers, type FirstAdmin } from "../auth/users/first-admin";
import { loadPolicyText } from "../policy/file/load";
import { packageRoot } from "../store/package-root";
import type { Runtime } from "./runtime";

const author = "grantbook";
const sampleQuestion = { actor: "edda", resource: "shipment", action: "read", id: "SH-1001", tenant: "northport" };

/**
 * Sets up a database that has no user yet, and gives the text that tells its owner how to get in. The admin comes last, so a start
 * that is cut short is finished by the next. Of replicas that start together, one gets the text.
 */
export async function firstStart(runtime: Runtime, say: (line: string) => void): Promise<string | null> {
  const { config, database } = runtime;
  if (await hasUsers(database.pool)) return null;
  if (config.sample) {
    say("Loading the sample company");
    await loadSample(runtime);
  }
  const admin = await ensureFirstAdmin(database, config);
  if (!admin) return null;
  const sections = [signInText(config.url, admin)];
  // Whoever automates the set-up has a key already, and their output may be collected.
  if (config.sample || !config.adminKey) {
    const { secret } = await database.transaction((connection) => createApiKey(connection, author, { name: "First start", kind: "decide" }));
    sections.push(keyText(config.url, secret, config.sample));
  }
  return `\n${sections.join("\n\n")}\n`;
}

export const readSample = (): Promise<string> => readFile(path.join(/* turbopackIgnore: true */ packageRoot(), "prisma", "sample-company.yaml"), "utf8");

async function loadSample({ store }: Runtime): Promise<void> {
  const text = await readSample();
  await store.commit({ author, reason: "The sample company" }, function* (draft) {
    if (draft.base.revision === 0) yield* loadPolicyText(draft, text);
  });
}

function signInText(url: string, { email, password }: FirstAdmin): string {
  return [
    `Sign in at ${url}${password ? " (the password is shown only this once)" : ", with the password in GRANTBOOK_ADMIN_PASSWORD"}`,
    `  Email     ${email}`,
    ...(password ? [`  Password  ${password}`] : []),
  ].join("\n");
}

function keyText(url: string, secret: string, hasSample: boolean): string {
  const request = hasSample ? `-H 'Content-Type: application/json' -d '${JSON.stringify(sampleQuestion)}' ${url}/api/resolver/check` : `${url}/api/resolver/model`;
  return [
    "Services ask for decisions with this `decide` key (shown only this once)",
    `  Key       ${secret}`,
    "",
    hasSample ? "May Edda, a dispatcher, read shipment SH-1001?" : "Try it:",
    `  curl -sS -H 'Authorization: Bearer ${secret}' ${request}`,
  ].join("\n");
}
