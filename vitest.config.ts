import { defineConfig } from "vitest/config";

const folders = "{lib,components,app,bench,scripts}";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname, "server-only": `${import.meta.dirname}/node_modules/server-only/empty.js` } },
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    maxWorkers: "100%",
    projects: [
      { extends: true, test: { name: "unit", include: [`${folders}/**/*.test.{ts,tsx}`], exclude: ["**/*.db.test.ts"], isolate: false } },
      {
        extends: true,
        test: {
          name: "db",
          include: [`${folders}/**/*.db.test.ts`],
          globalSetup: "lib/store/testing/start-server.ts",
          setupFiles: "lib/store/testing/cleanup.ts",
        },
      },
    ],
  },
});
