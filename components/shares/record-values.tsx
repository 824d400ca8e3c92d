import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Card, Section } from "@/components/ui/card";
import { DescriptionList } from "@/components/ui/description-list";
import { TextLink } from "@/components/ui/link";
import type { RecordRow } from "@/lib/policy/rows";

export function RecordValues({ resource, known }: { resource: string; known: RecordRow | undefined }): ReactNode {
  const items = Object.entries(known?.values ?? {}).map(([label, value]) => ({ label, value: typeof value === "string" || value === null ? value : JSON.stringify(value) }));
  const records = <TextLink href={links.resource(resource, { tab: "records" })}>known records</TextLink>;
  return (
    <Section title="Values" description={known && <>Kept among the {records}, for checks that give only the id.</>}>
      <Card>
        {items.length > 0 ? <DescriptionList items={items} /> : (
          <p className="text-muted">Grantbook holds no values for this record, and a share needs none. To decide on scopes from its id alone, add them to the {records}.</p>
        )}
      </Card>
    </Section>
  );
}
