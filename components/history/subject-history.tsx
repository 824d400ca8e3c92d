import type { ReactNode } from "react";
import type { SearchParams } from "@/components/shell/links";
import { requireViewer } from "@/lib/auth/viewer";
import { RevisionsTable } from "./revisions-table";

interface SubjectHistoryProps {
  kind: "role" | "actor" | "group" | "resource" | "domain";
  id: string;
  /** The page's own: the table reads `q`, `sort` and `page`. */
  params: SearchParams;
}

/** The History tab of one thing's page. */
export async function SubjectHistory({ kind, id, params }: SubjectHistoryProps): Promise<ReactNode> {
  const { runtime } = await requireViewer("audit");
  return <RevisionsTable database={runtime.database} params={params} subject={`${kind}:${id}`} />;
}
