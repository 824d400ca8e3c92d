"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { CodeBlock } from "@/components/ui/code-block";
import { ExpiryInput } from "@/components/ui/expiry-input";
import { Field } from "@/components/ui/field";
import { Input, Select } from "@/components/ui/input";
import { levels, type Level } from "@/lib/auth/levels";
import { ActionDialog } from "../action-dialog";
import { SecretDialog } from "../secret-dialog";
import { useAction } from "../use-action";
import { createKey } from "./actions";

const hints: Record<Level, string> = {
  decide: "For services: checks, filters, permissions and the model.",
  audit: "Also explains, and reads the whole policy, its history and its traces.",
  admin: "Everything, including changing the policy and making keys.",
};

/** `url` is Grantbook's public address. */
export function NewKey({ url }: { url: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" onClick={() => setOpen(true)}><Plus />New key</Button>
      {isOpen && <NewKeyDialog url={url} onClose={() => setOpen(false)} />}
    </>
  );
}

function NewKeyDialog({ url, onClose }: { url: string; onClose: () => void }): ReactNode {
  const action = useAction(["name", "expiresAt"]);
  const [key, setKey] = useState({ name: "", kind: "decide" as Level, expiresAt: null as string | null });
  const [made, setMade] = useState<{ name: string; secret: string } | null>(null);
  if (made) {
    return (
      <SecretDialog title={`The key for ${made.name}`} description="Send it as a bearer token." label="API key" secret={made.secret} onClose={onClose}>
        <CodeBlock label="Try it" code={`curl -H 'Authorization: Bearer ${made.secret}' \\\n  '${url}/api/resolver/model'`} />
      </SecretDialog>
    );
  }
  return (
    <ActionDialog title="New API key" verb="Create key" action={action} onClose={onClose} onSubmit={() => action.run(() => createKey(key), setMade)}>
      <Field label="Name" hint="Traces and history show it, so name the service that will use it." error={action.errorFor("name")}>
        <Input value={key.name} placeholder="billing-service" onChange={(event) => setKey({ ...key, name: event.target.value })} />
      </Field>
      <Field label="Kind" hint={hints[key.kind]}>
        <Select value={key.kind} onChange={(event) => setKey({ ...key, kind: event.target.value as Level })}>
          {levels.map((level) => <option key={level}>{level}</option>)}
        </Select>
      </Field>
      <Field label="Expires" error={action.errorFor("expiresAt")}>
        <ExpiryInput value={key.expiresAt} onChange={(expiresAt) => setKey({ ...key, expiresAt })} />
      </Field>
    </ActionDialog>
  );
}
