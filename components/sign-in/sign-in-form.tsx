"use client";

import { signIn } from "next-auth/react";
import { useState, type ReactNode, type SyntheticEvent } from "react";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { useNow } from "@/components/ui/use-now";
import { refusalSentence } from "./refusals";

interface SignInFormProps {
  destination: string;
  /** The identity provider's name, where single sign-on is set up. */
  provider: string | null;
  /** Why the last try failed. */
  refusal: string | null;
}

export function SignInForm({ destination, provider, refusal: firstRefusal }: SignInFormProps): ReactNode {
  const [refusal, setRefusal] = useState(firstRefusal);
  const [isPending, setPending] = useState(false);
  // Until React has started, the browser would send the form to the page itself.
  const isStarted = useNow() !== null;

  async function submit(event: SyntheticEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const typed = Object.fromEntries(new FormData(event.currentTarget));
    setRefusal(null);
    setPending(true);
    const answer = await signIn("credentials", { ...typed, redirect: false, callbackUrl: "/" }).catch(() => undefined);
    // A failed check of the CSRF token is also `ok`, but leads back to the form.
    if (answer?.ok && answer.url && !answer.url.includes("csrf=true")) return window.location.assign(destination);
    setRefusal(answer ? (answer.error ?? "csrf") : "unavailable");
    setPending(false);
  }

  return (
    <form method="post" onSubmit={(event) => void submit(event)} className="flex flex-col gap-4">
      {refusal !== null && <Callout tone="danger">{refusalSentence(refusal)}</Callout>}
      {provider !== null && (
        <>
          <Button disabled={!isStarted} onClick={() => void signIn("oidc", { callbackUrl: destination }).catch(() => setRefusal("unavailable"))}>
            Continue with {provider}
          </Button>
          <p className="flex items-center gap-3 text-xs text-muted before:flex-1 before:border-t after:flex-1 after:border-t">or</p>
        </>
      )}
      <Field label="Email"><Input name="email" inputMode="email" autoComplete="username" autoCapitalize="none" spellCheck={false} required autoFocus /></Field>
      <Field label="Password"><Input name="password" type="password" autoComplete="current-password" required /></Field>
      <Button type="submit" variant="primary" disabled={!isStarted} pending={isPending}>Sign in</Button>
    </form>
  );
}
