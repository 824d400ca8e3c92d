"use client";

import { Ban, CircleCheck, Ellipsis, Pencil, Shield, ShieldMinus, Trash2, UserMinus, Users } from "lucide-react";
import { useState, type ReactNode } from "react";
import { leaveGroups, MembershipDialog } from "@/components/groups/membership-dialog";
import { changing, removing } from "@/components/save/edits";
import { useSave, type Save } from "@/components/save/use-save";
import { links } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { useSelection } from "@/components/table/selection";
import { Button } from "@/components/ui/button";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import type { ActorRow } from "@/lib/policy/rows";
import { ActorDialog } from "./actor-dialog";
import { AssignDialog } from "./assign-dialog";
import { holderWords, type Holder } from "./holder";

type Task = "edit" | "assign" | "unassign" | "join" | "leave";

const holdersOf = (actors: readonly ActorRow[]): Holder[] => actors.map(({ id, name }) => ({ kind: "actor", id, name }));

function setDisabled(save: Save, actors: readonly ActorRow[], disabled: boolean, onSaved?: () => void): void {
  const [verb, who] = [disabled ? "Disable" : "Enable", holderWords(holdersOf(actors))];
  save.review(actors.map((actor) => changing("actor", actor, { disabled })), {
    title: `${verb} ${who}`,
    description: disabled ? "A disabled actor is denied everything. Its roles, groups and shares are kept." : undefined,
    confirm: verb,
    danger: disabled,
    done: `${verb}d ${who}`,
    onSaved,
  });
}

function remove(save: Save, actors: readonly ActorRow[], after: { redirect?: string; onSaved?: () => void }): void {
  const who = holderWords(holdersOf(actors));
  const description = "An actor’s assignments, memberships and shares go with it. The history can bring it all back.";
  save.review(actors.map((actor) => removing("actor", actor)), { title: `Delete ${who}`, description, confirm: "Delete", danger: true, done: `Deleted ${who}`, ...after });
}

function TaskDialog({ task, actors, ...events }: { task: Task | null; actors: readonly ActorRow[]; onClose: () => void; onSaved?: () => void }): ReactNode {
  if (task === "edit") return <ActorDialog actor={actors[0]} onClose={events.onClose} />;
  if (task === "assign" || task === "unassign") return <AssignDialog holders={holdersOf(actors)} remove={task === "unassign"} {...events} />;
  return task && <MembershipDialog given={holdersOf(actors)} remove={task === "leave"} {...events} />;
}

/** What can be done to one actor: a menu in its row, and buttons on its page. */
export function ActorMenu({ actor, onPage }: { actor: ActorRow; onPage?: boolean }): ReactNode {
  const save = useSave();
  const [task, setTask] = useState<Task | null>(null);
  const label = `Actions for ${actor.name || actor.id}`;
  return (
    <AdminOnly>
      <Menu label={label} trigger={onPage ? <Button size="icon" aria-label={label}><Ellipsis /></Button> : undefined}>
        {!onPage && <MenuItem icon={<Pencil />} onSelect={() => setTask("edit")}>Edit</MenuItem>}
        {!onPage && <MenuItem icon={<Shield />} onSelect={() => setTask("assign")}>Assign role</MenuItem>}
        <MenuItem icon={<Users />} onSelect={() => setTask("join")}>Add to group</MenuItem>
        <MenuItem icon={actor.disabled ? <CircleCheck /> : <Ban />} onSelect={() => setDisabled(save, [actor], !actor.disabled)}>{actor.disabled ? "Enable" : "Disable"}</MenuItem>
        <MenuSeparator />
        <MenuItem danger icon={<Trash2 />} onSelect={() => remove(save, [actor], { redirect: onPage ? links.actors : undefined })}>Delete</MenuItem>
      </Menu>
      {onPage && <Button onClick={() => setTask("edit")}><Pencil />Edit</Button>}
      {onPage && <Button variant="primary" onClick={() => setTask("assign")}><Shield />Assign role</Button>}
      <TaskDialog task={task} actors={[actor]} onClose={() => setTask(null)} />
    </AdminOnly>
  );
}

/** `group` is the one whose members are listed. */
export function SelectedActorActions({ group }: { group?: string }): ReactNode {
  const save = useSave();
  const { rows, clear } = useSelection<ActorRow>();
  const [task, setTask] = useState<Task | null>(null);
  return (
    <>
      <Button size="sm" onClick={() => setTask("assign")}><Shield />Assign role</Button>
      <Button size="sm" onClick={() => setTask("join")}><Users />Add to group</Button>
      {group !== undefined && <Button size="sm" onClick={() => leaveGroups(save, holdersOf(rows), [{ kind: "group", id: group }], clear)}><UserMinus />Remove from this group</Button>}
      <Menu trigger={<Button size="sm">More<Ellipsis /></Button>}>
        <MenuItem icon={<ShieldMinus />} onSelect={() => setTask("unassign")}>Remove role</MenuItem>
        <MenuItem icon={<UserMinus />} onSelect={() => setTask("leave")}>Remove from group</MenuItem>
        <MenuItem icon={<Ban />} disabled={rows.every(({ disabled }) => disabled)} onSelect={() => setDisabled(save, rows, true, clear)}>Disable</MenuItem>
        <MenuItem icon={<CircleCheck />} disabled={!rows.some(({ disabled }) => disabled)} onSelect={() => setDisabled(save, rows, false, clear)}>Enable</MenuItem>
        <MenuSeparator />
        <MenuItem danger icon={<Trash2 />} onSelect={() => remove(save, rows, { onSaved: clear })}>Delete</MenuItem>
      </Menu>
      <TaskDialog task={task} actors={rows} onClose={() => setTask(null)} onSaved={clear} />
    </>
  );
}
