import { CalendarClock } from "lucide-react";
import type { ReactNode } from "react";
import { holderOf } from "@/components/actors/holder";
import { HolderLink } from "@/components/actors/holder-link";
import { PermissionString } from "@/components/permission/permission-string";
import { links } from "@/components/shell/links";
import { Card, Section } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { plural } from "@/components/ui/format";
import { TextLink } from "@/components/ui/link";
import { Expiry } from "@/components/ui/time";
import type { Viewer } from "@/lib/auth/viewer";

const most = 8;
const soonDays = 30;
const expiring = (kind: "assignment" | "share"): string => `(SELECT '${kind}' AS kind, id, expires_at FROM ${kind}s WHERE expires_at > $1 ORDER BY expires_at LIMIT ${most})`;
const counted = (kind: "assignment" | "share"): string => `(SELECT count(*) FROM ${kind}s WHERE expires_at > $1 AND expires_at <= $2)`;

/** The assignments and shares that will stop counting first. */
export async function ExpiringGrants({ viewer: { runtime, snapshot } }: { viewer: Viewer }): Promise<ReactNode> {
  const now = Date.now();
  const { rows } = await runtime.database.pool.query<{ kind: "assignment" | "share"; id: string; soon: number }>(
    `SELECT kind, id, (${counted("assignment")} + ${counted("share")})::int AS soon FROM (${expiring("assignment")} UNION ALL ${expiring("share")}) grants ORDER BY expires_at, id LIMIT ${most}`,
    [new Date(now), new Date(now + soonDays * 86_400_000)],
  );
  const grants = rows.flatMap(({ kind, id }) => snapshot.get(kind, id) ?? []);
  const soon = rows[0]?.soon ?? 0;
  return (
    <Section title="About to expire" description={soon === 0 ? `Nothing expires in the next ${soonDays} days.${grants.length > 0 ? " These come next." : ""}` : `${plural(soon, "grant expires", "grants expire")} in the next ${soonDays} days.`}>
      <Card flush>
        {grants.length === 0 && <EmptyState compact icon={<CalendarClock />} title="No grant is due to expire">Give temporary access an expiry when you assign or share it.</EmptyState>}
        <ul className="divide-y">
          {grants.map((row) => (
            <li key={row.id} className="flex items-start justify-between gap-3 px-3 py-2.5">
              <div className="min-w-0">
                <HolderLink snapshot={snapshot} holder={holderOf(row)} query={{ tab: "role" in row ? "roles" : "shares" }} />
                <p className="pl-5 wrap-anywhere text-muted">
                  {"role" in row ? <>Role <TextLink href={links.role(row.role)}>{row.role}</TextLink></> : <>Share <PermissionString value={row.permission} reading="hidden" /></>}
                  {row.tenant !== null && ` in ${row.tenant}`}
                </p>
              </div>
              <span className="shrink-0 text-muted"><Expiry value={row.expiresAt} /></span>
            </li>
          ))}
        </ul>
      </Card>
    </Section>
  );
}
