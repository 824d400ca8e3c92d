import fs from "node:fs";
import { inRoot, root } from "./run.js";
import { makeIfStale } from "./stamp.js";

const folder = "dist/client";
const entry = "lib/client/index.ts";

function manifest() {
  const { version, license, engines, dependencies } = JSON.parse(fs.readFileSync(inRoot("package.json"), "utf8"));
  return {
    name: "grantbook-client",
    version,
    description: "Ask a Grantbook server, or decide in your own process with its engine",
    license,
    type: "module",
    engines,
    sideEffects: false,
    types: "./index.d.ts",
    exports: { ".": { types: "./index.d.ts", default: "./index.js" } },
    files: ["index.js", "index.d.ts"],
    dependencies: { "fastest-levenshtein": dependencies["fastest-levenshtein"] },
  };
}

/** An import of a Node module, or of any package but those listed, fails the build. */
export function buildClient() {
  const sources = ["lib/base", "lib/expr", "lib/engine", "lib/dequel", "lib/client", "LICENSE", "package.json", "scripts/steps/client.js"];
  return makeIfStale(folder, sources, async () => {
    const [{ build }, { rollup }, { dts }] = await Promise.all([import("esbuild"), import("rollup"), import("rollup-plugin-dts")]);
    const described = manifest();
    fs.rmSync(inRoot(folder), { recursive: true, force: true });
    const { metafile } = await build({
      absWorkingDir: root,
      entryPoints: [entry],
      outfile: `${folder}/index.js`,
      bundle: true,
      format: "esm",
      platform: "neutral",
      target: "es2022",
      external: Object.keys(described.dependencies),
      metafile: true,
    }).catch(() => process.exit(1));
    const stranger = Object.keys(metafile.inputs).find((file) => !file.startsWith("lib/"));
    if (stranger) throw new Error(`grantbook-client mustn't depend on ${stranger}.`);

    const types = await rollup({ input: inRoot(entry), plugins: [dts({ compilerOptions: { incremental: false, types: ["node"] } })] });
    await types.write({ file: inRoot(folder, "index.d.ts"), format: "es" });
    await types.close();
    fs.writeFileSync(inRoot(folder, "package.json"), `${JSON.stringify(described, null, 2)}\n`);
    fs.copyFileSync(inRoot("lib/client/README.md"), inRoot(folder, "README.md"));
    fs.copyFileSync(inRoot("LICENSE"), inRoot(folder, "LICENSE"));
  });
}
