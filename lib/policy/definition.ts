import type { ModelDefinition } from "../engine/definitions";
import type { Snapshot } from "./snapshot";
import { byId } from "./table";

const isUnset = ([name, value]: [string, unknown]): boolean =>
  value === null || value === false || (name !== "actions" && typeof value === "object" && Object.keys(value).length === 0);

const identifying = ["id", "name", "resource"];

/** A row's members as the model has them: without those that identify it or aren't set. */
function settingsOf(row: object, without: readonly string[] = identifying): object {
  return Object.fromEntries(Object.entries(row).filter((entry) => !without.includes(entry[0]) && !isUnset(entry)));
}

const byName = (rows: readonly { name: string }[]): object => Object.fromEntries(rows.map((row) => [row.name, settingsOf(row, [...identifying, "domain"])]));

/** The domains and resources of a snapshot, in the form that the engine reads. */
export function definitionOf(snapshot: Snapshot): ModelDefinition {
  const domains = [...snapshot.all("domain")].sort(byId).map((row) => [row.id, settingsOf({ ...row, scopes: byName(snapshot.where("domainScope", "domain", row.id)) })]);
  const resources = [...snapshot.all("resource")].sort(byId).map((row) => {
    const [scopes, fieldGroups] = [snapshot.where("scope", "resource", row.id), snapshot.where("fieldGroup", "resource", row.id)].map(byName);
    return [row.id, settingsOf({ ...row, scopes, fieldGroups })];
  });
  return { domains: Object.fromEntries(domains), resources: Object.fromEntries(resources) };
}
