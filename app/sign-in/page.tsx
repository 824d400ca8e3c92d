import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { paramOf, type PageProps } from "@/components/shell/links";
import { Logo } from "@/components/shell/logo";
import { SignInForm } from "@/components/sign-in/sign-in-form";
import { Card } from "@/components/ui/card";
import { Code } from "@/components/ui/code-block";
import { getRuntime } from "@/lib/api/runtime";
import { returnPath } from "@/lib/auth/return-path";
import { readOidcConfig } from "@/lib/auth/sign-in/oidc-config";
import { findViewer } from "@/lib/auth/viewer";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({ searchParams }: PageProps): Promise<ReactNode> {
  const query = await searchParams;
  const destination = returnPath(paramOf(query, "callbackUrl"));
  if (await findViewer("GET")) redirect(destination);
  const oidc = readOidcConfig((await getRuntime()).config.env);
  return (
    <main className="grid min-h-dvh place-items-center bg-canvas p-4">
      <div className="flex w-full max-w-sm flex-col items-center gap-5 pb-12">
        <Logo />
        <Card className="w-full p-6 shadow-control">
          <h1 className="mb-4 text-xl font-semibold tracking-tight">Sign in</h1>
          <SignInForm destination={destination} provider={oidc?.name ?? null} refusal={paramOf(query, "error") ?? null} />
        </Card>
        <p className="px-4 text-center text-xs leading-5 text-balance text-muted">
          Lost your password? Ask an admin, or run <Code>grantbook admin reset-password</Code> on the server.
        </p>
      </div>
    </main>
  );
}
