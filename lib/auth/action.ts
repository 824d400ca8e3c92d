import "server-only";
import { unstable_rethrow } from "next/navigation";
import type { z } from "zod";
import { getRuntime } from "../api/runtime";
import { Problem } from "../base/problem";
import { escapeProto, unescapeProto } from "../base/proto-member";
import { errorObjects } from "../jsonapi/errors";
import type { ActionFailure, ActionResult } from "./action-result";
import { parseInput } from "./fields";
import { reaches } from "./levels";
import { findViewer, type ConsoleLevel, type Viewer } from "./viewer";

/**
 * Makes a server action, which anyone who can reach the server can call. It checks the sign-in, the origin and the level,
 * and only then parses the input. An `audit` action is open to auditors, so it must change nothing.
 * A caller whose input has members that a user named puts it through `escapeProto`.
 */
export function action<Schema extends z.ZodType, T>(
  level: ConsoleLevel,
  schema: Schema,
  run: (input: z.output<Schema>, viewer: Viewer) => T | Promise<T>,
): (input: z.input<Schema>) => Promise<ActionResult<T>> {
  return async (input) => {
    try {
      const viewer = await findViewer("POST");
      if (!viewer) throw new Problem(401, { code: "signed_out", detail: "You are signed out. Sign in from another tab, then try again here." });
      if (!reaches(viewer.caller.level, level)) throw new Problem(403, { code: "forbidden", detail: "Only an admin can do this." });
      return { ok: true, value: escapeProto(await run(parseInput(schema, unescapeProto(input)), viewer)) };
    } catch (error) {
      unstable_rethrow(error);
      return failureOf(error);
    }
  };
}

async function failureOf(error: unknown): Promise<ActionFailure> {
  if (error instanceof Problem) return { ok: false, status: error.status, message: error.message, faults: error.faults };
  const { log } = await getRuntime();
  const { status, errors } = errorObjects(error, { log: (err, errorId) => log.error({ err, errorId }, "a server action failed") });
  const faults = errors.map(({ id, code, detail, meta }) => ({
    code,
    detail: status === 500 ? `Something went wrong on the server. Its log has the details, under ${id}.` : detail,
    ...(meta && { meta }),
  }));
  return { ok: false, status, message: faults[0]?.detail ?? "", faults };
}
