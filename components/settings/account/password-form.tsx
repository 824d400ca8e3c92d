"use client";

import { useState, type ReactNode, type SyntheticEvent } from "react";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { useNow } from "@/components/ui/use-now";
import { announce } from "../announce";
import { useAction } from "../use-action";
import { changeOwnPassword } from "./actions";

export function PasswordForm({ email }: { email: string }): ReactNode {
  const action = useAction(["current", "password"]);
  const [differs, setDiffers] = useState(false);
  // Until React has started, the browser would send the form to the page itself.
  const isStarted = useNow() !== null;

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    const typed = (name: string): string => String(new FormData(form).get(name));
    const [current, password] = [typed("current"), typed("password")];
    setDiffers(password !== typed("again"));
    if (password === typed("again")) action.run(() => changeOwnPassword({ current, password }), announce("Your password is changed", () => form.reset()));
  }

  return (
    <form method="post" onSubmit={submit} className="flex max-w-sm flex-col gap-4">
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <Field label="Current password" error={action.errorFor("current")}><Input name="current" type="password" autoComplete="current-password" required /></Field>
      <Field label="New password" hint="At least 12 characters." error={action.errorFor("password")}>
        <Input name="password" type="password" autoComplete="new-password" required />
      </Field>
      <Field label="New password again" error={differs ? "The two new passwords differ." : null}><Input name="again" type="password" autoComplete="new-password" required /></Field>
      {action.message && <Callout tone="danger">{action.message}</Callout>}
      <Button type="submit" variant="primary" disabled={!isStarted} pending={action.pending} className="self-start">Change password</Button>
    </form>
  );
}
