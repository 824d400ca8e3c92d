import pg from "pg";
import { columns } from "./buffer";

const header = Buffer.from("PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0", "latin1");
const trailer = Buffer.from([0xff, 0xff]);
const timeLimitMs = 30_000;
const uniqueViolation = "23505";

interface CopyConnection {
  sendCopyFromChunk(chunk: Buffer): void;
  endCopyFrom(): void;
}

/** Writes all of the rows or none. It is safe to repeat after a failure, even one that hid a commit. */
export async function copyEntries(pool: pg.Pool, chunks: readonly Buffer[]): Promise<void> {
  const client = await pool.connect();
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`The database took over ${timeLimitMs / 1000} seconds to write decisions.`)), timeLimitMs);
      const copy = new pg.Query(`COPY decisions (${columns}) FROM STDIN (FORMAT binary)`, (error) => (error ? reject(error) : resolve()));
      // The driver calls this when the server is ready for the rows.
      const handleCopyInResponse = (connection: CopyConnection): void => {
        for (const chunk of [header, ...chunks, trailer]) connection.sendCopyFromChunk(chunk);
        connection.endCopyFrom();
      };
      client.query(Object.assign(copy, { handleCopyInResponse }));
    });
    client.release();
  } catch (error) {
    client.release(true);
    if ((error as pg.DatabaseError).code !== uniqueViolation) throw error;
  } finally {
    clearTimeout(timer);
  }
}
