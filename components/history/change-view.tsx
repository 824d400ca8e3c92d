import type { ReactNode } from "react";
import { ChangeList } from "@/components/save/change-list";
import { memberWords, valueText } from "@/lib/policy/describe-row";
import { attempt, SourceError } from "@/lib/base/problem";
import { parsePermission } from "@/lib/engine/permission";
import { readingOf } from "@/lib/engine/reading";
import type { Change, Row } from "@/lib/policy/rows";

/** The members that `describeRow` already puts in its phrase. */
const inPhrase = new Set(["id", "role", "parent", "actor", "group", "tenant", "string", "permission", "key"]);
const longest = 400;

const isUnset = (value: unknown): boolean => value === null || value === false || (typeof value === "object" && Object.keys(value).length === 0);

function detailsOf(row: Row): [string, string][] {
  // A scope, a field group and a record are named in the phrase with their owner.
  const isNamed = (member: string): boolean => inPhrase.has(member) || (row.id.includes("|") && !("disabled" in row) && ["name", "resource", "domain"].includes(member));
  return Object.entries(row).flatMap(([member, value]) => {
    const text = valueText(value);
    return isNamed(member) || isUnset(value) ? [] : [[memberWords(member), text.length > longest ? `${text.slice(0, longest)}…` : text]];
  });
}

function readingFor(row: Row): string | null {
  const text = "string" in row ? row.string : "permission" in row ? row.permission : null;
  const permission = text === null ? null : attempt(() => parsePermission(text));
  return permission === null || permission instanceof SourceError ? null : readingOf(permission);
}

/** One change in full: a changed row shows what differs, and an added or removed one all that it held. */
export function ChangeView({ change }: { change: Change }): ReactNode {
  const whole = change.before && change.after ? null : (change.before ?? change.after);
  return (
    <div>
      <ChangeList changes={[change]} total={1} />
      {whole && (
        <div className="pl-5.5 text-xs wrap-anywhere text-muted">
          <p>{readingFor(whole)}</p>
          {detailsOf(whole).map(([name, text]) => <p key={name}>{name}: <span className="text-ink">{text}</span></p>)}
        </div>
      )}
    </div>
  );
}
