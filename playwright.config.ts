import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/steps/chromium.js";

const offline = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.{spec,test}.ts",
  globalSetup: "./e2e/testing/global-setup.ts",
  // Each worker has a server and a database of its own, unless the tests are pointed at a running one.
  workers: process.env.GRANTBOOK_TEST_URL ? 1 : 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    launchOptions: { executablePath: findChromium(), args: offline },
    viewport: { width: 1360, height: 900 },
    contextOptions: { reducedMotion: "reduce" },
    locale: "en-US",
    timezoneId: "UTC",
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
  },
});
