"use client";

import { Ellipsis, Pencil, Shield, ShieldMinus, Trash2, UserPlus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { AssignDialog } from "@/components/actors/assign-dialog";
import { holderWords, type Holder } from "@/components/actors/holder";
import { removing } from "@/components/save/edits";
import { useSave, type Save } from "@/components/save/use-save";
import { links } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { useSelection } from "@/components/table/selection";
import { Button } from "@/components/ui/button";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import type { GroupRow } from "@/lib/policy/rows";
import { GroupDialog } from "./group-dialog";
import { MembershipDialog } from "./membership-dialog";

type Task = "edit" | "assign" | "unassign" | "add";

const holdersOf = (groups: readonly GroupRow[]): Holder[] => groups.map(({ id }) => ({ kind: "group", id }));

function remove(save: Save, groups: readonly GroupRow[], after: { redirect?: string; onSaved?: () => void }): void {
  const what = holderWords(holdersOf(groups));
  const description = "A group’s assignments and shares go with it, and its members stay. The history can bring it all back.";
  save.review(groups.map((group) => removing("group", group)), { title: `Delete ${what}`, description, confirm: "Delete", danger: true, done: `Deleted ${what}`, ...after });
}

function TaskDialog({ task, groups, ...events }: { task: Task | null; groups: readonly GroupRow[]; onClose: () => void; onSaved?: () => void }): ReactNode {
  if (task === "edit") return <GroupDialog group={groups[0]} onClose={events.onClose} />;
  if (task === "add") return <MembershipDialog given={holdersOf(groups)} {...events} />;
  return task && <AssignDialog holders={holdersOf(groups)} remove={task === "unassign"} {...events} />;
}

/** What can be done to one group: a menu in its row, and buttons on its page. */
export function GroupMenu({ group, onPage }: { group: GroupRow; onPage?: boolean }): ReactNode {
  const save = useSave();
  const [task, setTask] = useState<Task | null>(null);
  const label = `Actions for ${group.id}`;
  return (
    <AdminOnly>
      <Menu label={label} trigger={onPage ? <Button size="icon" aria-label={label}><Ellipsis /></Button> : undefined}>
        <MenuItem icon={<Pencil />} onSelect={() => setTask("edit")}>Edit</MenuItem>
        {!onPage && <MenuItem icon={<UserPlus />} onSelect={() => setTask("add")}>Add members</MenuItem>}
        {!onPage && <MenuItem icon={<Shield />} onSelect={() => setTask("assign")}>Assign role</MenuItem>}
        <MenuSeparator />
        <MenuItem danger icon={<Trash2 />} onSelect={() => remove(save, [group], { redirect: onPage ? links.groups : undefined })}>Delete</MenuItem>
      </Menu>
      {onPage && <Button onClick={() => setTask("assign")}><Shield />Assign role</Button>}
      {onPage && <Button variant="primary" onClick={() => setTask("add")}><UserPlus />Add members</Button>}
      <TaskDialog task={task} groups={[group]} onClose={() => setTask(null)} />
    </AdminOnly>
  );
}

export function SelectedGroupActions(): ReactNode {
  const save = useSave();
  const { rows, clear } = useSelection<GroupRow>();
  const [task, setTask] = useState<Task | null>(null);
  return (
    <>
      <Button size="sm" onClick={() => setTask("assign")}><Shield />Assign role</Button>
      <Button size="sm" onClick={() => setTask("unassign")}><ShieldMinus />Remove role</Button>
      <Button size="sm" onClick={() => setTask("add")}><UserPlus />Add members</Button>
      <Button size="sm" onClick={() => remove(save, rows, { onSaved: clear })}><Trash2 />Delete</Button>
      <TaskDialog task={task} groups={rows} onClose={() => setTask(null)} onSaved={clear} />
    </>
  );
}
