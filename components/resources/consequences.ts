import { changing, removing, type Edit } from "@/components/save/edits";
import type { Work } from "@/lib/base/work";
import type { RelationDefinition } from "@/lib/engine/definitions";
import { lintGrant } from "@/lib/engine/lint-grant";
import type { Model } from "@/lib/engine/model";
import type { Draft } from "@/lib/policy/draft";
import { applyEdits } from "@/lib/policy/edits";
import { Findings } from "@/lib/policy/lint/findings";
import { lintStranded } from "@/lib/policy/lint/grants";
import type { ResourceRow } from "@/lib/policy/rows";

const targetOf = (name: string, { kind, resource }: RelationDefinition): string | null => (kind?.startsWith("embeds") ? null : (resource ?? name));

function withoutRelationsTo(row: ResourceRow, gone: string): Edit[] {
  const kept = Object.entries(row.relations).filter(([name, relation]) => targetOf(name, relation) !== gone);
  if (kept.length === Object.keys(row.relations).length) return [];
  const scopeThrough = row.scopeThrough.filter(({ relation }) => kept.some(([name]) => name === relation));
  return [changing("resource", row, { relations: Object.fromEntries(kept), scopeThrough })];
}

/** A deny that loses only its scope still guards an action that exists. It stays, and so refuses the removal until someone has thought about it. */
const canGo = (grant: string, model: Model): boolean =>
  !grant.startsWith("!") || lintGrant(grant, model).some(({ code }) => code === "unknown_resource" || code === "unknown_action");

/** The further edits that a draft's removals call for: to the resources that refer to what is removed, and to the grants that name it. It adds the former to the draft. */
export function* consequencesOf(draft: Draft): Work<Edit[]> {
  const staged = yield* draft.settle();
  const edits = draft.changes().filter(({ after }) => after === null).flatMap(({ kind, id }) => {
    if (kind === "domain") return staged.where("resource", "domain", id).map((row) => changing("resource", row, { domain: null }));
    return kind === "resource" ? [...staged.all("resource")].flatMap((row) => withoutRelationsTo(row, id)) : [];
  });
  applyEdits(draft, edits);

  const policy = yield* draft.settle();
  const stranded = new Findings(policy, () => false);
  yield* lintStranded(stranded, draft.base.model);
  for (const { kind, id } of new Map(stranded.list().map((finding) => [`${finding.kind} ${finding.id}`, finding])).values()) {
    const [permission, share] = kind === "permission" ? [policy.get(kind, id)] : [undefined, policy.get("share", id)];
    if (permission && canGo(permission.string, policy.model)) edits.push(removing("permission", permission));
    if (share && canGo(share.permission, policy.model)) edits.push(removing("share", share));
    yield;
  }
  return edits;
}
