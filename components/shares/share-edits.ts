import { adding, changing, removing, type Edit } from "@/components/save/edits";
import { matchesAction, printPermission } from "@/lib/engine/permission";
import { newId, type ShareRow } from "@/lib/policy/rows";
import type { Snapshot } from "@/lib/policy/snapshot";
import type { ShareForm } from "./share-form";

type Terms = Omit<ShareRow, "id">;

const isSame = (a: Terms, b: Terms): boolean => a.actor === b.actor && a.group === b.group && a.permission === b.permission && a.tenant === b.tenant;

function wantedBy({ resource, key, holders, deny, actions, scope, fieldGroup, tenant, expiresAt, description }: ShareForm): Terms[] {
  const permissions = actions
    .filter((action) => !actions.some((other) => other !== action && matchesAction(other, action)))
    .map((action) => printPermission({ deny, resource, instanceId: key, action, scope, conditional: deny && scope !== null, fieldGroup: deny ? null : fieldGroup }));
  return holders.flatMap(({ kind, id }) => permissions.map((permission) => ({
    permission,
    actor: kind === "group" ? null : id,
    group: kind === "group" ? id : null,
    tenant: tenant.trim() || null,
    expiresAt,
    description: description.trim() || null,
  })));
}

/** Sharing the same thing again renews the share that is there, and makes no second one. `edited` is the share that the form was filled from. */
export function shareEdits(snapshot: Snapshot, form: ShareForm, edited?: ShareRow): Edit[] {
  const wanted = wantedBy(form);
  let spare = edited && !wanted.some((terms) => isSame(terms, edited)) ? edited : undefined;
  const edits = wanted.map((terms) => {
    if (edited && isSame(terms, edited)) return changing("share", edited, terms);
    const held = terms.actor === null ? snapshot.where("share", "group", terms.group ?? "") : snapshot.where("share", "actor", terms.actor);
    const twin = held.find((row) => row.id !== edited?.id && isSame(row, terms));
    if (twin) return changing("share", twin, { ...terms, description: terms.description ?? twin.description });
    const reused = spare;
    spare = undefined;
    return reused ? changing("share", reused, terms) : adding("share", { id: newId(), ...terms });
  });
  return spare ? [...edits, removing("share", spare)] : edits;
}
