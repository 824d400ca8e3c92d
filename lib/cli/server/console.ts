import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import type { RequestListener } from "node:http";
import path from "node:path";
import type { Config } from "../../api/config";
import { packageRoot } from "../../store/package-root";
import { setupError } from "../../store/setup-error";

/** In a checkout, builds the console if its sources have changed. A package comes built. */
export async function buildConsole(signal: AbortSignal): Promise<void> {
  const script = path.join(packageRoot(), "scripts", "build.js");
  if (!existsSync(script)) return;
  const [code] = await once(spawn(process.execPath, [script], { stdio: ["ignore", "inherit", "inherit"], signal }), "exit");
  if (code !== 0) throw setupError("The console couldn't be built.");
}

/** Loads Next, which serves the console and every route that isn't on the fast lane. */
export async function openConsole({ host, port }: Config): Promise<RequestListener> {
  Object.assign(process.env, { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
  const { default: next } = await import("next");
  const app = next({ dir: packageRoot(), hostname: host, port });
  await app.prepare();
  return app.getRequestHandler();
}
