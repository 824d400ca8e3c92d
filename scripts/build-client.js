// Builds the package grantbook-client into dist/client, if it is out of date.
import { buildClient } from "./steps/client.js";
import { prepare } from "./steps/index.js";

await prepare(buildClient);
