import { findViewer } from "@/lib/auth/viewer";
import { lookUp, lookupKinds } from "@/lib/store/lookup";

// Pickers ask here rather than through a server action, because actions run one at a time and can't be cancelled.
export async function GET(request: Request): Promise<Response> {
  const viewer = await findViewer("GET");
  if (!viewer) return Response.json({ errors: [{ status: "401", code: "signed_out", detail: "Sign in to the console first." }] }, { status: 401 });
  const query = new URL(request.url).searchParams;
  const kinds = lookupKinds.filter((kind) => query.get("kinds")?.split(",").includes(kind));
  const choices = await lookUp(viewer.runtime.database.pool, { kinds, text: query.get("q") ?? "", resource: query.get("resource") ?? "", limit: 30 });
  return Response.json(choices, { headers: { "Cache-Control": "no-store" } });
}
