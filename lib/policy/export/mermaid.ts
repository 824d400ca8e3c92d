import { parsePermission } from "../../engine/permission";
import type { Snapshot } from "../snapshot";

/** Made from the name alone, so that adding a role renumbers nothing. */
const node = (kind: string, name: string): string => `${kind}_${name.replace(/[^a-z\d]/giu, (character) => `_${character.codePointAt(0)?.toString(16)}_`)}`;
const escaped = (text: string): string => text.replace(/[^\p{L}\p{N} _.,:/()*?@-]/gu, (character) => `#${character.codePointAt(0)};`);

const mostActions = 8;

function* grants(snapshot: Snapshot, role: string): Generator<string> {
  const edges = new Map<string, Set<string>>();
  for (const { string } of snapshot.where("permission", "role", role)) {
    const { deny, resource, instanceId, action, scope, conditional } = parsePermission(string);
    const isUnscoped = (deny && !conditional) || ["always", "all", "global"].includes(scope ?? "");
    const limits = [instanceId, isUnscoped ? null : scope].filter((part) => part !== null);
    const key = (deny ? "!" : "") + resource;
    edges.set(key, (edges.get(key) ?? new Set<string>()).add(action + (limits.length > 0 ? ` (${limits.join(", ")})` : "")));
  }
  for (const [key, set] of edges) {
    const actions = [...set].sort();
    const label = [...actions.slice(0, mostActions), ...(actions.length > mostActions ? [`and ${actions.length - mostActions} more`] : [])].map(escaped).join("<br>");
    const resource = key.replace(/^!/, "");
    const target = `${node("resource", resource)}[("${resource === "*" ? "every resource" : escaped(resource)}")]`;
    yield `${node("role", role)} ${key === resource ? `-->|"${label}"|` : `--x|"deny ${label}"|`} ${target}`;
  }
}

/** A flowchart from groups, through roles and their parents, to resources. Actors are left out, being too many to draw. */
export function mermaidLines(snapshot: Snapshot): string[] {
  const roles = [...snapshot.all("role")].map(({ id }) => id);
  const parts = [
    [...snapshot.all("group")].map(({ id }) => `${node("group", id)}(["${escaped(id)}"])`),
    roles.map((id) => `${node("role", id)}["${escaped(id)}"]`),
    [...snapshot.all("assignment")].flatMap(({ group, role, tenant }) =>
      group === null ? [] : `${node("group", group)} ==>${tenant === null ? "" : `|"in ${escaped(tenant)}"|`} ${node("role", role)}`,
    ),
    [...snapshot.all("inheritance")].map(({ role, parent }) => `${node("role", role)} -.->|inherits| ${node("role", parent)}`),
    roles.flatMap((id) => [...grants(snapshot, id)]),
  ];
  return ["flowchart LR\n", ...parts.flatMap((lines) => [...new Set(lines)].sort().map((line) => `  ${line}\n`))];
}
