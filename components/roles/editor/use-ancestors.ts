import { useEffect, useMemo, useState } from "react";
import { callAction } from "@/components/save/call-action";
import { loadRoles } from "../actions";
import { reachable } from "../lineage";
import { unpackRoles, type WholeRole } from "../packed-roles";

/** Every role that `parents` bring in. Those that didn't come with the page are fetched as they are picked. */
export function useAncestors(role: string, parents: readonly string[], loaded: ReadonlyMap<string, WholeRole>): { ancestors: WholeRole[]; failure: string | undefined } {
  const [fetched, setFetched] = useState<ReadonlyMap<string, WholeRole>>(new Map());
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    const missing = parents.filter((parent) => !loaded.has(parent));
    if (missing.length === 0) return;
    void callAction(loadRoles(missing)).then((result) => {
      setFailure(result.ok ? undefined : `The inherited grants can’t be shown. ${result.message}`);
      if (result.ok) setFetched((known) => new Map([...known, ...unpackRoles(result.value)]));
    });
  }, [parents, loaded]);

  const ancestors = useMemo(() => {
    const find = (id: string): WholeRole | undefined => (id === role ? undefined : (loaded.get(id) ?? fetched.get(id)));
    return reachable(parents, (id) => find(id)?.parents ?? []).flatMap((id) => find(id) ?? []);
  }, [role, parents, loaded, fetched]);
  return { ancestors, failure };
}
