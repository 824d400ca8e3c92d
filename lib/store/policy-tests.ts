import { Problem } from "../base/problem";
import { inSlices, type Work } from "../base/work";
import { newId } from "../policy/rows";
import { quoted } from "../policy/schemas";
import type { Snapshot } from "../policy/snapshot";
import { brokenTests, type BrokenTest } from "../policy/tests/broken";
import { runFile, type TestResult } from "../policy/tests/run";
import type { Database } from "./database";
import type { Prisma } from "./generated/client";

export interface StoredTests {
  id: string;
  name: string;
  source: string;
  author: string;
  updatedAt: string;
}

export async function listStoredTests({ prisma }: Database): Promise<StoredTests[]> {
  const rows = await prisma.policyTest.findMany({ orderBy: { name: "asc" } });
  return rows.map((row) => ({ ...row, updatedAt: row.updatedAt.toISOString() }));
}

export interface RunFile extends StoredTests {
  results: TestResult[];
}

export async function runStoredTests(database: Database, snapshot: Snapshot): Promise<RunFile[]> {
  const [files, now] = [await listStoredTests(database), Date.now()];
  function* runAll(): Work<RunFile[]> {
    const ran: RunFile[] = [];
    for (const file of files) ran.push({ ...file, results: yield* runFile(snapshot, file, now) });
    return ran;
  }
  return inSlices(runAll());
}

/** Creates a file of tests, or replaces the one that was loaded as `over`, unless someone else has saved that since. */
export async function storeTests(
  { prisma }: Database,
  { name, source, author }: Pick<StoredTests, "name" | "source" | "author">,
  over?: Pick<StoredTests, "id" | "updatedAt">,
): Promise<string> {
  const data = { name, source, author, updatedAt: new Date() };
  try {
    if (!over) return (await prisma.policyTest.create({ data: { id: newId(), ...data } })).id;
    const { count } = await prisma.policyTest.updateMany({ where: { id: over.id, updatedAt: new Date(over.updatedAt) }, data });
    if (count === 1) return over.id;
    throw new Problem(409, { code: "conflict", detail: "Someone else has changed or deleted these tests. Copy your text, and reload the page to see theirs." });
  } catch (error) {
    if ((error as Partial<Prisma.PrismaClientKnownRequestError>).code !== "P2002") throw error;
    throw new Problem(409, { code: "name_taken", detail: `There is already a test called ${quoted(name)}.`, source: { pointer: "/name" } });
  }
}

export async function deleteStoredTests({ prisma }: Database, id: string): Promise<void> {
  await prisma.policyTest.deleteMany({ where: { id } });
}

/** The stored tests that pass on `before`, and don't on `after`. */
export async function brokenStoredTests(database: Database, change: { before: Snapshot; after: Snapshot }, now: number): Promise<BrokenTest[]> {
  return inSlices(brokenTests(await listStoredTests(database), change, now));
}
