import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { Card, Section } from "@/components/ui/card";
import { tableKinds, tables } from "@/lib/policy/import/tables";
import { kindWords } from "./kinds";

export function Templates(): ReactNode {
  return (
    <Section title="Templates" description="Columns can come in any order. Casbin policies and policy files are read as they are.">
      <Card flush className="divide-y">
        {tableKinds.map((kind) => {
          const { template } = tables[kind];
          return (
            <div key={kind} className="flex items-center gap-4 px-3 py-2">
              <div className="flex min-w-0 flex-1 flex-wrap items-baseline gap-x-4">
                <span className="w-32 font-medium">{kindWords[kind].name}</span>
                <code className="font-mono text-xs text-muted">{template.slice(0, template.indexOf("\n")).replaceAll(",", ", ")}</code>
              </div>
              <a href={`data:text/csv;charset=utf-8,${encodeURIComponent(template)}`} download={`${kind}.csv`} className={buttonClass({ variant: "ghost", size: "sm" })}>
                <Download />{kind}.csv
              </a>
            </div>
          );
        })}
      </Card>
    </Section>
  );
}
