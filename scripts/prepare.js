// npm runs this before it packs, when it installs from a git URL, and after a plain install in a checkout. The last needs no build.
import { generate } from "./steps/generate.js";
import { root } from "./steps/run.js";

// `npm pack` prints the tarball's name on standard output, for scripts to read.
console.log = console.error;

const isOwnInstall = process.env.INIT_CWD?.startsWith(root) && !["pack", "publish"].includes(process.env.npm_command ?? "");
await (isOwnInstall ? generate() : import("./build.js"));
