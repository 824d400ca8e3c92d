import { z } from "zod";
import type { Queryable } from "../database";

const days = "Give a whole number of days, from 1 to 3,650.";

export const logSettingsSchema = z.object({
  mode: z.enum(["all", "denials", "off"]),
  retentionDays: z.int(days).min(1, days).max(3650, days),
});
export type LogSettings = z.infer<typeof logSettingsSchema>;

const defaults: LogSettings = { mode: "all", retentionDays: 90 };
const name = "decision_log";

export async function readLogSettings(connection: Queryable): Promise<LogSettings> {
  const query = { text: "SELECT value FROM settings WHERE name = $1", values: [name], query_timeout: 3000 };
  const { rows } = await connection.query<{ value: Partial<LogSettings> }>(query);
  return { ...defaults, ...rows[0]?.value };
}

export async function writeLogSettings(connection: Queryable, settings: LogSettings): Promise<void> {
  await connection.query("INSERT INTO settings (name, value) VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET value = $2", [name, JSON.stringify(settings)]);
}
