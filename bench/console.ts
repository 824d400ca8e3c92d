// Times the role editor and the pickers on a large policy: node --import tsx bench/console.ts POLICY.json
import fs from "node:fs";
import { chromium, type Page } from "@playwright/test";
import { startServer } from "../e2e/testing/server";
import { signIn } from "../e2e/testing/sign-in";
import { createDatabase, startScratchServer } from "../lib/store/testing/scratch-server";
import { findChromium } from "../scripts/steps/chromium.js";

interface Step {
  name: string;
  act: () => Promise<unknown>;
  /** The step is over when an element matches this selector, and holds this text. */
  until: [selector: string, text?: string];
}

const rounds = 5;
const [file] = process.argv.slice(2);
if (!file) throw new Error("Give a policy file in JSON, whose grants are plain strings.");
const policy = JSON.parse(fs.readFileSync(file, "utf8")) as { roles: Record<string, { permissions: string[] }> };
const [role, { permissions }] = Object.entries(policy.roles).reduce((most, next) => (next[1].permissions.length > most[1].permissions.length ? next : most));
const [resource = "", , action = ""] = (permissions.at(-1) ?? "").split(":");

function stepsOn(page: Page, url: string): Step[] {
  const cell = `button[aria-label^="${resource} · ${action}:"]`;
  const text = page.getByRole("textbox", { name: "Grants as text" });
  return [
    { name: "Open the editor", act: () => page.goto(`${url}/roles/${encodeURIComponent(role)}`, { waitUntil: "commit" }), until: [".cm-line"] },
    { name: "Filter the grid", act: () => page.getByLabel("Filter resources and actions").fill(`${resource} ${action}`), until: [cell] },
    { name: "Open a cell", act: () => page.locator(cell).click(), until: ["[role=dialog] [role=radio]"] },
    { name: "Change it", act: () => page.getByRole("radio", { name: "Deny" }).click(), until: [`${cell}[aria-label*=Denied]`] },
    { name: "Review the save", act: () => page.keyboard.press("Escape").then(() => page.getByRole("button", { name: "Review and save" }).click()), until: ["[aria-label=Impact]"] },
    {
      name: "Type in the text, until completions show",
      async act() {
        await page.getByRole("button", { name: "Cancel" }).click();
        await text.press("ControlOrMeta+End");
        await page.keyboard.press("Enter");
        await page.keyboard.press(resource.charAt(0));
      },
      until: [".cm-tooltip-autocomplete"],
    },
    { name: "Search a picker", act: () => page.getByRole("combobox", { name: "Inherits" }).fill(role.slice(-4)), until: ["[aria-label=Matches] [role=option]", role.slice(-4)] },
  ];
}

/** The time from the last key or click, or else from the start of the page's load, to the frame that shows the result. */
async function time(page: Page, { act, until }: Step): Promise<number> {
  await act();
  const shown = await page.waitForFunction(([selector, text = ""]) => {
    const isThere = [...document.querySelectorAll(selector)].some((element) => element.textContent.includes(text));
    return isThere && performance.now() - (performance.getEntriesByName("input").at(-1)?.startTime ?? 0);
  }, until, { timeout: 120_000 });
  return Number(await shown.jsonValue());
}

const database = await startScratchServer();
const server = await startServer({ DATABASE_URL: await createDatabase(database.url) });
const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-background-networking", "--disable-component-update"] });
try {
  await server.api.load(policy);
  const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, reducedMotion: "reduce" });
  await context.addInitScript(`for (const type of ["keydown", "input", "click"]) addEventListener(type, () => performance.mark("input"), true)`);
  await signIn(context.request, server.url);
  const times = new Map<string, number[]>();
  for (let round = 0; round < rounds; round++) {
    const page = await context.newPage();
    for (const step of stepsOn(page, server.url)) times.set(step.name, [...(times.get(step.name) ?? []), await time(page, step)]);
    await page.close();
  }
  console.log(`${role} has ${permissions.length} grants. Milliseconds over ${rounds} rounds:`);
  console.table(Object.fromEntries([...times].map(([name, all]) => {
    const sorted = all.map(Math.round).sort((a, b) => a - b);
    return [name, { fastest: sorted[0], median: sorted[rounds >> 1], slowest: sorted.at(-1) }];
  })));
} finally {
  await browser.close();
  await server.stop();
  await database.stop();
}
