import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { CodeBlock } from "@/components/ui/code-block";
import { Prose } from "@/components/ui/prose";
import type { Content, Endpoint } from "@/lib/jsonapi/openapi/document";
import { curlFor } from "./curl";
import { MemberList } from "./member-list";
import { membersOf, typeOf, type Components, type Member } from "./schema-outline";

const tones: Record<string, Tone> = { GET: "success", POST: "accent", PUT: "warning", PATCH: "warning", DELETE: "danger" };

function Part({ title, note, members }: { title: string; note?: string; members: readonly Member[] }): ReactNode {
  return (
    <div className="min-w-0">
      <div className="flex flex-wrap items-baseline gap-x-2 border-b pb-1">
        <h3 className="font-semibold">{title}</h3>
        {note && <span className="text-xs wrap-anywhere text-muted"><Prose>{note}</Prose></span>}
      </div>
      {members.length > 0 && <MemberList members={members} />}
    </div>
  );
}

interface EndpointRowProps {
  endpoint: Endpoint;
  server: string;
  components: Components;
  open: boolean;
}

export function EndpointRow({ endpoint, server, components, open }: EndpointRowProps): ReactNode {
  const { method, path, summary, description, requestBody, responses } = endpoint;
  const inside = (content: Content = {}): Member[] => membersOf(Object.values(content)[0]?.schema ?? {}, components);
  const parameters = (endpoint.parameters ?? []).map(({ name, in: place, schema, required = false, description }) => ({
    name, type: `${typeOf(schema, components)}, in the ${place}`, required, description, members: [],
  }));
  const successes = Object.entries(responses).filter(([status]) => status !== "default");

  return (
    <details id={endpoint.operationId} open={open} className="group/endpoint">
      <summary className="flex list-none items-center gap-3 px-3 py-2.5 -outline-offset-2 hover:bg-subtle">
        <Badge tone={tones[method]} className="w-14 shrink-0 justify-center font-mono">{method}</Badge>
        <span className="flex min-w-0 flex-1 flex-wrap items-baseline justify-between gap-x-4">
          <code className="font-mono text-xs font-medium wrap-anywhere">{path}</code>
          <span className="text-muted">{summary}</span>
        </span>
        <ChevronDown aria-hidden className="size-3.5 shrink-0 text-muted group-open/endpoint:rotate-180" />
      </summary>
      <div className="grid gap-x-6 gap-y-4 border-t p-4 xl:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-4">
          {description && <p><Prose>{description}</Prose></p>}
          {requestBody && <Part title="Body" note={Object.keys(requestBody.content).join(" or ")} members={inside(requestBody.content)} />}
          {parameters.length > 0 && <Part title="Parameters" members={parameters} />}
        </div>
        <div className="flex min-w-0 flex-col gap-4">
          <CodeBlock label="Example" code={curlFor(endpoint, server, components)} />
          {successes.map(([status, { description: note, content }], index) => (
            <Part key={status} title={`Answer ${status}`} note={note} members={index === 0 ? inside(content).map((member) => ({ ...member, required: false })) : []} />
          ))}
        </div>
      </div>
    </details>
  );
}
