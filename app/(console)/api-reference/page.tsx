import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Reference } from "@/components/api-reference/reference";
import { paramOf, type PageProps } from "@/components/shell/links";
import { buttonClass } from "@/components/ui/button";
import { Code } from "@/components/ui/code-block";
import { PageHeader } from "@/components/ui/page-header";
import { describeApi } from "@/lib/api/openapi/sections";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata = { title: "API reference" };

export default async function ApiReferencePage({ searchParams }: PageProps): Promise<ReactNode> {
  const { runtime } = await requireViewer("audit");
  return (
    <>
      <PageHeader
        title="API reference"
        description={<>What services and scripts can call. Send an API key as <Code>Authorization: Bearer …</Code>.</>}
        actions={<a href="/api/openapi.json" download="grantbook-openapi.json" className={buttonClass()}><Download aria-hidden />OpenAPI 3.1</a>}
      />
      <Reference {...describeApi(runtime)} server={runtime.config.url} current={paramOf(await searchParams, "section")} />
    </>
  );
}
