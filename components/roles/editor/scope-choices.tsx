import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import { Select } from "@/components/ui/input";
import type { Model } from "@/lib/engine/model";
import type { Permission } from "@/lib/engine/permission";
import { everyRecord, limitOf, modeOf, withFieldGroup, withScope } from "./cell-choices";
import type { Cell } from "./grant-text";
import { fieldGroupsOn, scopesOn } from "./names";

interface ScopeChoicesProps {
  cell: Cell;
  model: Model;
  grants: readonly Permission[];
  onChange: (grants: Permission[]) => void;
}

/** Which records an allow or a deny covers. An allow may also have exceptions, which are conditional denies. */
export function ScopeChoices(props: ScopeChoicesProps): ReactNode {
  const { cell, model, grants } = props;
  const scopes = scopesOn(model, cell.resource);
  const everything = new Map([[everyRecord, null], ...scopes]);
  if (modeOf(grants) === "deny") return <Scopes {...props} deny legend="Deny for" scopes={everything} />;
  return (
    <>
      <Scopes {...props} deny={false} legend="Allow for" scopes={everything} />
      {scopes.size > 0 && (
        <details open={grants.some(({ deny }) => deny) || undefined}>
          <summary className="w-fit rounded-xs text-xs font-medium text-muted hover:text-ink">Exceptions</summary>
          <Scopes {...props} deny legend="Never for, whatever any role allows" scopes={scopes} />
        </details>
      )}
    </>
  );
}

function Scopes({ cell, model, grants, onChange, deny, legend, scopes }: ScopeChoicesProps & { deny: boolean; legend: string; scopes: ReadonlyMap<string, string | null> }): ReactNode {
  const mine = grants.filter((grant) => grant.deny === deny);
  const readsFields = cell.action === "*" || model.resources.get(cell.resource)?.actions.get(cell.action) === "read";
  const fieldGroups = [...fieldGroupsOn(model, cell.resource).keys()];
  return (
    <fieldset className="mt-1 min-w-0">
      <legend className="mb-0.5 text-xs font-medium text-muted">{legend}</legend>
      {[...new Set([...scopes.keys(), ...mine.map(limitOf)])].map((scope) => {
        const ticked = mine.filter((grant) => limitOf(grant) === scope);
        const name = scope === everyRecord ? "All records" : scope;
        return (
          <div key={scope} className="flex items-start gap-2">
            <Checkbox label={name} hint={scopes.get(scope)} checked={ticked.length > 0} onChange={(event) => onChange(withScope(grants, cell, deny, scope, event.target.checked))} className="flex-1" />
            <div className="flex flex-col gap-1">
              {ticked.filter(({ fieldGroup }) => !deny && (fieldGroup !== null || (readsFields && fieldGroups.length > 0))).map((grant, i) => (
                <Select key={i} aria-label={`Fields for ${name}`} value={grant.fieldGroup ?? ""} onChange={(event) => onChange(withFieldGroup(grants, grant, event.target.value || null))} className="w-30 *:[select]:h-6.5 *:[select]:text-xs">
                  <option value="">All fields</option>
                  {[...new Set([...fieldGroups, ...(grant.fieldGroup ? [grant.fieldGroup] : [])])].map((group) => <option key={group}>{group}</option>)}
                </Select>
              ))}
            </div>
          </div>
        );
      })}
    </fieldset>
  );
}
