import type { ReactNode } from "react";
import { PermissionString } from "@/components/permission/permission-string";
import { links } from "@/components/shell/links";
import { formatCount } from "@/components/ui/format";
import { TextLink } from "@/components/ui/link";
import { Expiry } from "@/components/ui/time";
import { loadRecordShares } from "./actions";
import { ShareHolder } from "./share-holder";
import { useLoaded } from "./use-loaded";

/** The newest shares of the record in the dialog. Links open beside it, so that nothing typed is lost. */
export function AlreadyShared({ resource, recordKey }: { resource: string; recordKey: string }): ReactNode {
  const loaded = useLoaded(loadRecordShares, { resource, key: recordKey });
  if (!loaded?.ok || loaded.value.shares.length === 0) return null;
  const { shares, total } = loaded.value;
  return (
    <section aria-label="Already shared with" className="border-t pt-3">
      <h3 className="mb-1.5 font-medium">Already shared with</h3>
      <ul className="flex flex-col gap-1">
        {shares.map(({ share, name }) => (
          <li key={share.id} className="flex flex-wrap items-center gap-x-3">
            <span className="min-w-0 flex-1 basis-32"><ShareHolder share={share} name={name} target="_blank" /></span>
            {share.expiresAt && <Expiry value={share.expiresAt} />}
            <PermissionString value={share.permission} reading="hidden" />
          </li>
        ))}
      </ul>
      {total && total.count > shares.length && (
        <p className="mt-1.5"><TextLink href={links.record(resource, recordKey)} target="_blank">See all {formatCount(total.count)}{total.capped && "+"}</TextLink></p>
      )}
    </section>
  );
}
