import fs from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "../../..");

const sources = ["app", "components", "lib"]
  .flatMap((folder) => fs.readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" }).map((file) => `${folder}/${file.replaceAll(path.sep, "/")}`))
  .filter((file) => /\.[jt]sx?$/.test(file) && !/\.test\.|\/(testing|generated)\//.test(file));

const textOf = (file: string) => fs.readFileSync(path.join(root, file), "utf8");

async function load(file: string) {
  const address = `/${path.posix.dirname(file).split("/").slice(1).filter((folder) => !folder.startsWith("(")).join("/")}`;
  const params = Object.fromEntries([...address.matchAll(/\[(\.\.\.)?(\w+)\]/g)].map(([, isRest, name]) => [name, isRest ? ["x"] : "x"]));
  const props = { params: Promise.resolve(params), searchParams: Promise.resolve({}) };
  return { file, address, props, exported: await import(/* @vite-ignore */ path.join(root, file)) };
}

/** Loads each file in app/ that Next gives this meaning to, with its address and the props that Next would pass. */
export const appFiles = (kind: "route" | "page" | "layout") =>
  Promise.all(sources.filter((file) => file.startsWith("app/") && path.parse(file).name === kind).map(load));

const directive = /["']use server["']/;
const opening = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*?["']use server["']/;
const withActions = sources.filter((file) => directive.test(textOf(file)));

/** Files with an action inside a function, where no test can reach it. */
export const withInlineActions = withActions.filter((file) => directive.test(textOf(file).replace(opening, "")));

export async function serverActions() {
  const modules = await Promise.all(withActions.filter((file) => !withInlineActions.includes(file)).map(load));
  return modules.flatMap(({ file, exported }) => Object.keys(exported).map((name) => ({ file, name, run: exported[name] })));
}
