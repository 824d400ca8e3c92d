"use client";

import { Search, SearchX } from "lucide-react";
import { parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import { useCallback, useDeferredValue, useMemo, useTransition, type ReactNode } from "react";
import { Picker } from "@/components/picker/picker";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Input } from "@/components/ui/input";
import { Progress } from "@/components/ui/progress";
import { Segmented } from "@/components/ui/segmented";
import { CellSheet, type Setting } from "./cell-sheet";
import { Legend } from "./legend";
import { findRows, type Matrix, type MatrixActor, type Show } from "./matrix-data";
import { MatrixGrid } from "./matrix-grid";
import type { Place } from "./matrix-line";
import { TenantSwitch } from "./tenant-switch";

interface MatrixViewProps {
  /** A `Matrix` as JSON: React sends one string far faster than thousands of arrays. */
  packed: string;
  actors: MatrixActor[];
  setting: Setting;
  tenants: string[];
  asOfControl: ReactNode;
}

const labels = { all: "All", access: "With access", differences: "Differences" };
const viewState = { find: parseAsString.withDefault(""), show: parseAsStringLiteral(["all", "access", "differences"]), resource: parseAsString, action: parseAsString, of: parseAsString };
const serverState = { tenant: parseAsString, compare: parseAsString };
/** With more resources than this, most rows are blank, and are left out until they are asked for. */
const mostShownWhole = 50;

export function MatrixView({ packed, actors, setting, tenants, asOfControl }: MatrixViewProps): ReactNode {
  const matrix = useMemo(() => JSON.parse(packed) as Matrix, [packed]);
  const [loading, startTransition] = useTransition();
  const [view, setView] = useQueryStates(viewState);
  const [, setServer] = useQueryStates(serverState, { shallow: false, history: "push", startTransition });
  const [actor, other] = actors as [MatrixActor, MatrixActor?];

  const choices: Show[] = other ? ["all", "access", "differences"] : ["all", "access"];
  const show = choices.find((each) => each === view.show) ?? (matrix.rows.length > mostShownWhole ? "access" : "all");
  const filter = useDeferredValue(view.find);
  const rows = useMemo(() => findRows(matrix, filter, show), [matrix, filter, show]);

  const open = useCallback(({ side, resource, action }: Place) => void setView({ resource, action, of: side === 0 ? null : (other?.id ?? null) }), [setView, other?.id]);
  const explained = other && view.of === other.id ? other : actor;

  return (
    <div className="flex min-w-0 flex-col gap-3">
      <div className="flex flex-wrap items-center gap-2">
        <div className="relative min-w-0 flex-1 basis-40">
          <Search aria-hidden className="pointer-events-none absolute inset-y-0 left-2.5 my-auto size-3.5 text-muted" />
          <Input type="search" aria-label="Find a resource or action" placeholder="Find a resource or action" value={view.find} onChange={(event) => void setView({ find: event.target.value })} className="pl-8!" />
        </div>
        <Segmented label="Show" value={show} onChange={(next) => void setView({ show: next })} options={choices.map((value) => ({ value, label: labels[value] }))} />
        <div className="w-44 max-sm:flex-1">
          <Picker kind="actor" label="Compare with" placeholder="Compare with…" exclude={[actor.id]} value={other?.id ?? null} onChange={(compare) => void setServer({ compare })} />
        </div>
        <TenantSwitch value={setting.tenant} tenants={tenants} onChange={(tenant) => void setServer({ tenant: tenant ?? "" })} />
        {asOfControl}
      </div>
      <div className="relative" aria-busy={loading}>
        {loading && <Progress label="Loading" className="absolute inset-x-px top-9 z-10 h-0.5!" />}
        {rows.length > 0 ? <MatrixGrid key={`${filter} ${show}`} matrix={matrix} rows={rows} actors={actors} onOpen={open} /> : (
          <Card flush>
            <EmptyState
              icon={<SearchX />}
              title={filter ? "Nothing matches" : show === "differences" ? "They don’t differ" : "No access to anything"}
              action={<Button onClick={() => void setView({ find: null, show: "all" })}>Show everything</Button>}
            >
              {filter ? "Try fewer words." : "Another tenant or another time may give a different answer."}
            </EmptyState>
          </Card>
        )}
      </div>
      <Legend matrix={matrix} comparing={other !== undefined} />
      {view.resource && view.action && (
        <CellSheet
          key={`${explained.id} ${view.resource} ${view.action}`}
          actor={explained}
          resource={view.resource}
          action={view.action}
          setting={setting}
          onClose={() => void setView({ resource: null, action: null, of: null })}
        />
      )}
    </div>
  );
}
