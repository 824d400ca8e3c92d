import type { Access } from "@/components/ui/access-mark";
import { plural } from "@/components/ui/format";
import type { Action } from "@/lib/engine/action";
import { capabilityOf } from "@/lib/engine/capabilities";
import { decisionOf } from "@/lib/engine/decision";
import { isUnconditional } from "@/lib/engine/permission";
import type { Subject } from "@/lib/engine/subject";
import type { Term } from "@/lib/engine/term";
import type { Cell } from "./matrix-data";

const blank = (access: Access): Cell => ({ access, limits: [], fieldGroups: [] });

function idWords(ids: readonly string[]): string[] {
  return ids.length > 2 ? [plural(ids.length, "record")] : ids.map((id) => `#${id}`);
}

function exceptions(denies: readonly Term[]): string[] {
  const scopes = denies.flatMap(({ ids, scope }) => (ids || scope === null || isUnconditional(scope) ? [] : [scope]));
  const ids = denies.flatMap(({ ids }) => [...(ids ?? [])].map(String));
  return [...[...new Set(scopes)].sort(), ...idWords([...new Set(ids)].sort())].map((name) => `not ${name}`);
}

/** A capability in the few words that fit a cell. Access that turns on a value which only a request supplies is conditional. */
export function cellOf(subject: Subject, action: Action): Cell {
  const { access, denied, scopes, instanceIds, through, fieldGroups, missing } = capabilityOf(subject, action);
  if (denied) return blank("denied");
  if (access === "none") return missing.length === 0 ? blank("none") : { ...blank("conditional"), limits: missing.map((name) => `needs ${name}`) };
  const { allows, denies } = decisionOf(subject, action);
  const onEveryRecord = allows.filter(({ ids, scope }) => !ids && isUnconditional(scope));
  const seen = onEveryRecord.some(({ fieldGroup }) => fieldGroup === null) ? [] : fieldGroups;
  if (access === "all") return { access: "allowed", limits: [], fieldGroups: seen };
  const reach = onEveryRecord.length > 0 ? [] : [...scopes, ...idWords(instanceIds), ...through.map((relation) => `via ${relation}`)];
  return { access: "conditional", limits: [...reach, ...exceptions(denies)], fieldGroups: seen };
}
