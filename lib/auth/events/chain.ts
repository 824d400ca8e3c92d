import type { Database, Queryable } from "../../store/database";
import { digestOf } from "../secrets";
import type { AuthEvent, NewEvent } from "./event";
import { eventsTable } from "./table";

interface Head {
  event: number;
  hash: string;
}

export type EventCheck = { intact: true; count: number; hash: string } | { intact: false; event: number; problem: "missing" | "altered" };

const hashOf = (previous: string, { id, at, type, author, subject, detail }: Omit<AuthEvent, "hash">): string =>
  digestOf(JSON.stringify([previous, id, at, type, author, subject, detail]));

async function readHead(connection: Queryable, lock = ""): Promise<Head | undefined> {
  return (await connection.query<Head>(`SELECT event, hash FROM event_head ${lock}`)).rows[0];
}

/** Makes changes to users and keys take turns, on every replica, until the transaction ends. Take it before reading what will change. */
export async function lockEvents(connection: Queryable): Promise<Head> {
  const head = await readHead(connection, "FOR UPDATE");
  if (!head) throw new Error("The event_head table has lost its row.");
  return head;
}

/** Appends an event, inside the transaction that makes the change. */
export async function recordEvent(connection: Queryable, event: NewEvent): Promise<void> {
  const head = await lockEvents(connection);
  const [id, at] = [head.event + 1, new Date().toISOString()];
  await connection.query(
    `WITH moved AS (UPDATE event_head SET event = $1, hash = $7)
     INSERT INTO events (id, at, type, author, subject, detail, hash) VALUES ($1, $2, $3, $4, $5, $6, $7)`,
    [id, at, event.type, event.author, event.subject, JSON.stringify(event.detail), hashOf(head.hash, { ...event, id, at })],
  );
}

/** Walks the chain, and names the first event that is missing or isn't as it was written. */
export function verifyEvents(database: Database): Promise<EventCheck> {
  return database.transaction<EventCheck>(async (connection) => {
    let last: Head = { event: 0, hash: "" };
    for (let after = -(2 ** 31); ; after = last.event) {
      const { rows } = await connection.query("SELECT * FROM events WHERE id > $1 ORDER BY id LIMIT 500", [after]);
      if (rows.length === 0) break;
      for (const event of rows.map(eventsTable.read)) {
        if (event.id > last.event + 1) return { intact: false, event: last.event + 1, problem: "missing" };
        if (event.hash !== hashOf(last.hash, event)) return { intact: false, event: event.id, problem: "altered" };
        last = { event: event.id, hash: event.hash };
      }
    }
    const head = await readHead(connection);
    if (!head || head.event > last.event) return { intact: false, event: last.event + 1, problem: "missing" };
    if (head.hash !== last.hash) return { intact: false, event: last.event, problem: "altered" };
    return { intact: true, count: last.event, hash: last.hash };
  }, "snapshot");
}
