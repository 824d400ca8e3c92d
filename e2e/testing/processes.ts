import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test as base, expect } from "@playwright/test";
import { grantbook, launch, launchServer, whenReady, type Process, type Variables } from "./server";

/** Real processes and temporary folders, all gone when the test ends. */
export function processes() {
  const started: Process[] = [];
  const folders: string[] = [];
  const keep = (process: Process) => (started.push(process), process);
  return {
    keep,
    /** `grantbook serve`, once it is ready. */
    serve: (...args: Parameters<typeof launchServer>) => whenReady(keep(launchServer(...args))),
    /** Runs `grantbook` to its end. */
    async command(args: string[], env: Variables) {
      const { exited, printed } = keep(launch([...grantbook, ...args], env));
      return { code: await exited, ...printed };
    },
    /** Like any that `mktemp -d` makes, it is closed to other users. */
    folder() {
      folders.push(fs.mkdtempSync(path.join(os.tmpdir(), "grantbook-test-")));
      return String(folders.at(-1));
    },
    async end() {
      for (const process of started.reverse()) await process.stop();
      for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

export const test = base.extend<{ run: ReturnType<typeof processes> }>({
  run: async ({ playwright: _ }, use) => {
    const run = processes();
    await use(run);
    await run.end();
  },
});

/** A policy in which Ann may read posts, or may not. */
export const readerPolicy = (isGranted: boolean) => ({
  resources: { post: {} },
  roles: { reader: { permissions: ["post:*:read:always"] } },
  actors: { ann: { roles: isGranted ? ["reader"] : [] } },
});

export const annReads = { actor: "ann", resource: "post", action: "read" };

export { expect };
