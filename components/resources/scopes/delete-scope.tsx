import type { ReactNode } from "react";
import type { ScopeBody } from "@/lib/policy/rows";
import { DeleteMember } from "../delete-member";
import { scopeRemoval, scopesHref, type ScopeOwner } from "./scope-form";

export function DeleteScope({ owner, scope, place }: { owner: ScopeOwner; scope: ScopeBody; place: "row" | "page" }): ReactNode {
  const description = `Roles will no longer be able to choose this scope of ${owner.id}.`;
  return <DeleteMember name={scope.name} edit={scopeRemoval(owner, scope)} description={description} place={place} listHref={scopesHref(owner)} />;
}
