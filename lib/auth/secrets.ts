import { hash, randomBytes } from "node:crypto";

/** 256 random bits, safe in a header, a cookie or a shell. */
export const newToken = (): string => randomBytes(32).toString("hex");

/** Enough to keep a random token by. A password needs `hashPassword`. */
export const digestOf = (secret: string): string => hash("sha256", secret, "hex");
