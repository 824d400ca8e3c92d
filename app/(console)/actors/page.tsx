import type { ReactNode } from "react";
import { NewActor } from "@/components/actors/actor-dialog";
import { ActorsTable } from "@/components/actors/actors-table";
import type { PageProps } from "@/components/shell/links";
import { PageHeader } from "@/components/ui/page-header";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata = { title: "Actors" };

export default async function ActorsPage({ searchParams }: PageProps): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  return (
    <>
      <PageHeader title="Actors" description="The people and programs that your services ask about." actions={<NewActor />} />
      <ActorsTable viewer={viewer} query={await searchParams} />
    </>
  );
}
