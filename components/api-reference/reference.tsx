import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Card, Section } from "@/components/ui/card";
import { Prose } from "@/components/ui/prose";
import type { Section as ApiSection } from "@/lib/api/openapi/sections";
import { EndpointRow } from "./endpoint-row";
import type { Components } from "./schema-outline";
import { SectionNav } from "./section-nav";

interface ReferenceProps {
  sections: readonly ApiSection[];
  components: Components;
  server: string;
  /** A section's name. By default, the first. */
  current: string | undefined;
}

export function Reference({ sections, components, server, current }: ReferenceProps): ReactNode {
  const { name, title, description, endpoints } = sections.find((section) => current === undefined || section.name === current) ?? notFound();
  return (
    <div className="flex flex-col gap-6 lg:flex-row">
      <SectionNav sections={sections} current={name} />
      <Section title={title} description={<Prose>{description}</Prose>} className="flex-1">
        <Card flush className="divide-y">
          {endpoints.map((endpoint, index) => <EndpointRow key={endpoint.operationId} endpoint={endpoint} server={server} components={components} open={index === 0} />)}
        </Card>
      </Section>
    </div>
  );
}
