import { FlaskConical, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { links, paramOf, withQuery, type PageProps } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { RunAll } from "@/components/tests/run-all";
import { starterFor } from "@/components/tests/starter";
import { TestEditor } from "@/components/tests/test-editor";
import { TestList } from "@/components/tests/test-list";
import { TestSummary } from "@/components/tests/test-summary";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { requireViewer } from "@/lib/auth/viewer";
import { runStoredTests } from "@/lib/store/policy-tests";

export const metadata = { title: "Tests" };

export default async function TestsPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { runtime, snapshot } = await requireViewer("audit");
  const open = paramOf(await searchParams, "open");
  const files = await runStoredTests(runtime.database, snapshot);
  const opened = files.find(({ id }) => id === open);
  const newTest = <AdminOnly><ButtonLink variant="primary" href={withQuery(links.tests, { open: "new" })} scroll={false}><Plus />New test</ButtonLink></AdminOnly>;
  return (
    <>
      <PageHeader title="Tests" description="Decisions that must stay as they are. Every save’s preview shows which of them it would break." actions={files.length > 0 && <><RunAll />{newTest}</>} />
      {files.length === 0 ? (
        <Card><EmptyState icon={<FlaskConical />} title="No tests yet" action={newTest}>Write one here, or choose “Save as test” on any explanation or trace.</EmptyState></Card>
      ) : (
        <div className="flex flex-col gap-3"><TestSummary results={files.flatMap(({ results }) => results)} revision={snapshot.revision} /><TestList files={files} /></div>
      )}
      {(opened || open === "new") && <TestEditor key={open} file={opened} starter={starterFor(snapshot)} />}
    </>
  );
}
