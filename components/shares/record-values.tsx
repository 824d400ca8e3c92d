import type { ReactNode } from "react";
import { recordFieldsOf } from "@/components/resources/records/record-fields";
import { Card, Section } from "@/components/ui/card";
import { DescriptionList } from "@/components/ui/description-list";
import type { Resource } from "@/lib/engine/resource";
import type { RecordRow } from "@/lib/policy/rows";
import { EditValues } from "./edit-values";

export function RecordValues({ resource, recordKey, known }: { resource: Resource; recordKey: string; known: RecordRow | undefined }): ReactNode {
  const items = Object.entries(known?.values ?? {}).map(([label, value]) => ({ label, value: typeof value === "string" ? value : <code className="font-mono text-xs">{JSON.stringify(value)}</code> }));
  return (
    <Section title="Values" description="A check that sends only the id is decided on these." actions={<EditValues shape={recordFieldsOf(resource)} recordKey={recordKey} known={known} />}>
      <Card>{items.length > 0 ? <DescriptionList items={items} /> : <p className="text-muted">Grantbook holds no values for this record. A share without a condition needs none.</p>}</Card>
    </Section>
  );
}
