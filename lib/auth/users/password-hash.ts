import { randomBytes, randomInt, scrypt, timingSafeEqual } from "node:crypto";

interface Cost {
  N: number;
  r: number;
  p: number;
}

/** 32 MB a hash. Each hash names its own cost, so this can be raised. */
const cost: Cost = { N: 2 ** 15, r: 8, p: 3 };

let turn: Promise<unknown> = Promise.resolve();

/** One at a time, so that a crowd at the sign-in page can't take every core from the resolver. */
function derive(password: string, salt: Buffer, { N, r, p }: Cost): Promise<Buffer> {
  const run = (): Promise<Buffer> =>
    new Promise((resolve, reject) => {
      scrypt(password.normalize("NFKC"), salt, 32, { N, r, p, maxmem: 256 * N * r }, (error, key) => (error ? reject(error) : resolve(key)));
    });
  return (turn = turn.then(run, run));
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, cost);
  return ["scrypt", cost.N, cost.r, cost.p, salt.toString("base64url"), key.toString("base64url")].join("$");
}

/** Takes as long with no hash as with one, so that its time doesn't tell which emails are known. */
export async function verifyPassword(password: string, hash: string | null): Promise<boolean> {
  const [, N, r, p, salt = "", key = ""] = /^scrypt\$(\d+)\$(\d+)\$(\d+)\$([\w-]+)\$([\w-]{43})$/.exec(hash ?? "") ?? [];
  const derived = await derive(password, Buffer.from(salt, "base64url"), key ? { N: Number(N), r: Number(r), p: Number(p) } : cost);
  return key !== "" && timingSafeEqual(derived, Buffer.from(key, "base64url"));
}

const unmistakable = "abcdefghjkmnpqrstuvwxyz23456789";

/** About 99 bits, in groups that are easy to read out and type. */
export function generatePassword(): string {
  const group = (): string => Array.from({ length: 5 }, () => unmistakable[randomInt(unmistakable.length)]).join("");
  return Array.from({ length: 4 }, group).join("-");
}
