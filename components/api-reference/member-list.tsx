import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Prose } from "@/components/ui/prose";
import type { Member } from "./schema-outline";

/** JSON:API's wrappers start open, since what a reader wants is inside them. */
const wrappers = new Set(["data", "attributes"]);

function Heading({ member }: { member: Member }): ReactNode {
  return (
    <span className="block min-w-0">
      <span className="flex flex-wrap items-baseline gap-x-2">
        <code className="font-mono text-xs font-semibold wrap-anywhere">{member.name}</code>
        <span className="font-mono text-xs wrap-anywhere text-muted">{member.type}</span>
        {member.required && <span className="text-xs text-warning">required</span>}
      </span>
      {member.description && <span className="block text-muted"><Prose>{member.description}</Prose></span>}
    </span>
  );
}

export function MemberList({ members }: { members: readonly Member[] }): ReactNode {
  return (
    <ul className="divide-y">
      {members.map((member) => (
        <li key={member.name} className="py-1.5">
          {member.members.length === 0 ? <div className="pl-4"><Heading member={member} /></div> : (
            <details open={wrappers.has(member.name)} className="[&[open]>summary>svg]:rotate-90">
              <summary className="flex list-none gap-1 rounded-xs">
                <ChevronRight aria-hidden className="mt-0.5 size-3 shrink-0 text-muted" />
                <Heading member={member} />
              </summary>
              <div className="mt-1 ml-1.5 border-l pl-2"><MemberList members={member.members} /></div>
            </details>
          )}
        </li>
      ))}
    </ul>
  );
}
