import { links } from "@/components/shell/links";
import type { Snapshot } from "@/lib/policy/snapshot";

const pages = ["role", "actor", "group", "resource", "domain"] as const;

/** The page of a change's subject, such as `role:editor`, unless that is gone. */
export function subjectHref(subject: string, snapshot: Snapshot): string | null {
  const kind = pages.find((page) => subject.startsWith(`${page}:`));
  const id = subject.slice(subject.indexOf(":") + 1);
  return kind && snapshot.get(kind, id) ? links[kind](id) : null;
}

export const subjectWords = (subject: string): string => subject.replace(":", " ");
