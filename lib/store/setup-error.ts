import { Problem } from "../base/problem";

/** Something that whoever runs Grantbook must put right. The command prints it as one line, with no stack. */
export function setupError(detail: string): Problem {
  return new Problem(503, { code: "bad_setup", detail });
}
