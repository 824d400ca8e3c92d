import type { Metadata } from "next";
import type { ReactNode } from "react";
import { KeysTable } from "@/components/settings/keys/keys-table";
import { NewKey } from "@/components/settings/keys/new-key";
import { SettingsHeader } from "@/components/settings/settings-header";
import type { PageProps } from "@/components/shell/links";
import { Callout } from "@/components/ui/callout";
import { Code } from "@/components/ui/code-block";
import { apiKeysTable } from "@/lib/auth/api-keys";
import { adminKeyName } from "@/lib/auth/levels";
import { requireViewer } from "@/lib/auth/viewer";
import { list } from "@/lib/store/search/listing";

export const metadata: Metadata = { title: "API keys" };

export default async function KeysPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { caller, runtime } = await requireViewer("audit");
  const canEdit = caller.level === "admin";
  return (
    <>
      <SettingsHeader current="keys" actions={canEdit && <NewKey url={runtime.config.url} />} />
      <KeysTable listing={await list(runtime.database, apiKeysTable, await searchParams)} canEdit={canEdit} />
      {runtime.config.adminKey !== null && (
        <Callout className="mt-5">
          This server also accepts the admin key in <Code>{adminKeyName}</Code>. To revoke that one, unset the variable and restart.
        </Callout>
      )}
    </>
  );
}
