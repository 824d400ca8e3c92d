import "server-only";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { getRuntime, type Runtime } from "../api/runtime";
import type { Snapshot } from "../policy/snapshot";
import { reaches, type Caller } from "./levels";
import { pathHeader, signInPath } from "./return-path";
import { callerFromCookies } from "./session";

/** An auditor has `audit`, and an admin has both. */
export type ConsoleLevel = "audit" | "admin";

export interface Viewer {
  caller: Caller;
  runtime: Runtime;
  /** Holds every write that was acknowledged before the request arrived. */
  snapshot: Snapshot;
}

/** Who is signed in, if anyone. API keys don't count: they open the API, never the console. */
export async function findViewer(method: "GET" | "POST"): Promise<Viewer | null> {
  const received = await headers();
  const runtime = await getRuntime();
  const caller = await callerFromCookies(runtime, { method, header: (name) => received.get(name) ?? undefined });
  return caller && { caller, runtime, snapshot: (await runtime.store.fresh()).snapshot };
}

const viewerOfRender = cache(() => findViewer("GET"));

/** Every page calls this itself, because Next can render a page without its layouts. Calls in one render share their work. */
export async function requireViewer(level: ConsoleLevel): Promise<Viewer> {
  const viewer = await viewerOfRender();
  if (!viewer) redirect(signInPath((await headers()).get(pathHeader)));
  if (!reaches(viewer.caller.level, level)) redirect("/admins-only");
  return viewer;
}
