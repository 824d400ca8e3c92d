// The `grantbook` command in a checkout. `npm start` is `grantbook serve`, which builds the console once it has its port.
const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Grantbook needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

const { prepare } = await import("./steps/index.js");
const { buildCommand } = await import("./steps/command.js");
await prepare(buildCommand);
await import(new URL("../dist/server/grantbook.js", import.meta.url).href);

export {};
