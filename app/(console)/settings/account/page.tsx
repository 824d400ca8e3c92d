import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { PasswordForm } from "@/components/settings/account/password-form";
import { SettingsHeader } from "@/components/settings/settings-header";
import { roleName, wayIn } from "@/components/settings/users/user-words";
import { Card, Section, Stack } from "@/components/ui/card";
import { DescriptionList } from "@/components/ui/description-list";
import { findUser } from "@/lib/auth/users/user";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata: Metadata = { title: "Your account" };

export default async function AccountPage(): Promise<ReactNode> {
  const { caller, runtime } = await requireViewer("audit");
  const user = (await findUser(runtime.database.pool, "id", caller.id)) ?? notFound();
  const facts = [
    { label: "Email", value: user.email },
    { label: "Name", value: user.name },
    { label: "Role", value: roleName(user) },
    { label: "Signs in with", value: wayIn(user) },
  ];
  return (
    <>
      <SettingsHeader current="account" />
      <Stack className="max-w-2xl">
        <Section title="Profile"><Card><DescriptionList items={facts} /></Card></Section>
        {user.hasPassword && (
          <Section title="Change your password" description="This signs you out everywhere else.">
            <Card><PasswordForm email={user.email} /></Card>
          </Section>
        )}
      </Stack>
    </>
  );
}
