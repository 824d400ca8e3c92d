import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SettingsHeader } from "@/components/settings/settings-header";
import { AddUser } from "@/components/settings/users/add-user";
import { UsersTable } from "@/components/settings/users/users-table";
import type { PageProps } from "@/components/shell/links";
import { readOidcConfig } from "@/lib/auth/sign-in/oidc-config";
import { usersTable } from "@/lib/auth/users/user";
import { requireViewer } from "@/lib/auth/viewer";
import { list } from "@/lib/store/search/listing";

export const metadata: Metadata = { title: "Console users" };

export default async function UsersPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { caller, runtime } = await requireViewer("audit");
  const hasSingleSignOn = readOidcConfig(runtime.config.env) !== null;
  return (
    <>
      <SettingsHeader current="users" actions={caller.level === "admin" && <AddUser hasSingleSignOn={hasSingleSignOn} />} />
      <UsersTable listing={await list(runtime.database, usersTable, await searchParams)} caller={caller} />
    </>
  );
}
