import { Problem } from "../base/problem";

// PostgreSQL's classes for a lost connection, a lack of resources and a shutdown; a standby's refusal to write; the system's and Prisma's own.
const outageCode = /^(08|53|57P|25006|25P03|3D000|28|E(CONN|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)|P1001|P1002|P1008|P1017|P2024)/;
const outageMessage = /^(Connection terminated|Query read timeout|timeout exceeded when trying to connect|Client has encountered a connection error|Cannot use a pool after)/;

/** Whether an error says that the database can't be reached, rather than that a query is wrong. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return outageCode.test(String((error as { code?: unknown }).code)) || outageMessage.test(error.message) || isOutage(error.cause);
}

export function unavailable(cause: unknown): Problem {
  const problem = new Problem(503, { code: "unavailable", detail: "The database can't be reached, and Grantbook gives no answer that might be out of date. Try again shortly." });
  return Object.assign(problem, { cause });
}
