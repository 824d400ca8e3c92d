import type { ReactNode } from "react";
import { DataTable, type Column } from "@/components/table/data-table";
import { Badge } from "@/components/ui/badge";
import { EmptyState } from "@/components/ui/empty-state";
import { Time } from "@/components/ui/time";
import type { Caller } from "@/lib/auth/levels";
import type { User } from "@/lib/auth/users/user";
import type { Listing } from "@/lib/store/search/listing";
import { UserActions } from "./user-actions";
import { roleName, wayIn } from "./user-words";

export function UsersTable({ listing, caller }: { listing: Listing<User>; caller: Caller }): ReactNode {
  const columns: Column<User>[] = [
    {
      header: "User",
      sort: "email",
      cell: (user) => (
        <div className="flex flex-wrap items-center gap-x-2">
          <span className="font-medium wrap-anywhere">{user.email}</span>
          {user.name && <span className="wrap-anywhere text-muted">{user.name}</span>}
          {user.id === caller.id && <Badge>You</Badge>}
          {user.disabled && <Badge tone="danger">Disabled</Badge>}
        </div>
      ),
    },
    { header: "Role", sort: "role", cell: (user) => <Badge tone={user.role === "admin" ? "accent" : "neutral"}>{roleName(user)}</Badge> },
    { header: "Signs in with", hideBelow: "md", cell: wayIn },
    {
      header: "Last sign-in",
      sort: "lastSignInAt",
      hideBelow: "sm",
      cell: ({ lastSignInAt }) => (lastSignInAt ? <Time value={lastSignInAt} /> : <span className="text-muted">Never</span>),
    },
  ];
  if (caller.level === "admin") columns.push({ header: "", align: "right", cell: (user) => <UserActions user={user} isSelf={user.id === caller.id} /> });
  return <DataTable label="console users" listing={listing} columns={columns} empty={<EmptyState title="No console users">Add one to let them sign in.</EmptyState>} />;
}
