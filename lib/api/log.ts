import { format, stripVTControlCharacters } from "node:util";
import pino, { type DestinationStream, type Logger } from "pino";
import type { Config } from "./config";

const secrets = ["password", "secret", "token", "authorization", "cookie", "adminKey", "adminPassword", "databaseUrl", "env"];

/** Keeps to the parts of an error that describe it: a driver's error also carries its connection, and a row's values. */
function describeError(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const cause = error.cause !== undefined && depth < 3 ? describeError(error.cause, depth + 1) : undefined;
  return { type: error.name, code: "code" in error ? error.code : undefined, message: error.message, stack: error.stack, cause };
}

/** One JSON object a line, on standard error. Standard output is for people, and is where a first start shows its credentials. */
export function createLog(level: Config["logLevel"], destination: DestinationStream = pino.destination(2)): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError, error: describeError },
      redact: secrets.flatMap((name) => [name, `*.${name}`]),
    },
    destination,
  );
}

/** Next reports a page's failure through `console`, in many lines. `digest` is the reference that the error page shows. */
export function captureConsole(log: Logger): void {
  for (const level of ["error", "warn"] as const) {
    console[level] = (...parts: unknown[]) => {
      const err = parts.find((part): part is Error & { digest?: string } => part instanceof Error);
      const text = stripVTControlCharacters(format(...parts.map((part) => (part instanceof Error ? part.message : part))));
      log[level]({ err, digest: err?.digest }, text.replace(/^\s*[⨯⚠]?\s*/, ""));
    };
  }
}
