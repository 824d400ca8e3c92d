import { z } from "zod";

// A backup is gzipped JSON lines: a header; for each table a heading and then its rows; and an end mark.
// A row is an array of PostgreSQL's own text forms, which keeps every value exact whatever its type.

export const header = z.object({
  format: z.literal("grantbook-backup"),
  version: z.number(),
  createdAt: z.string(),
  revision: z.number(),
  migrations: z.array(z.string()),
});

const heading = z.object({ table: z.string(), columns: z.array(z.string()), sequences: z.record(z.string(), z.string()) });
const end = z.object({ end: z.literal(true), rows: z.number() });
export const entry = z.union([z.array(z.string().nullable()), heading, end]);

export const formatVersion = 1;

export type Header = z.infer<typeof header>;
export type Heading = z.infer<typeof heading>;
export type Row = (string | null)[];

export interface Summary {
  revision: number;
  rows: number;
}
