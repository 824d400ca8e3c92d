import { afterAll } from "vitest";
import { closeAll } from "./database";

afterAll(closeAll);
