import { prepare } from "./steps/index.js";

await prepare();
const { register } = await import("tsx/esm/api");
register();
await import(new URL("./dev-server.ts", import.meta.url).href);
