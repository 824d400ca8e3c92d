import { isFields, type JsonObject } from "../../base/json";
import { attempt, Problem, SourceError } from "../../base/problem";
import type { Work } from "../../base/work";
import { parsePermission } from "../../engine/permission";
import { jsonObjectSchema, labelSchema, quoted, textSchema } from "../schemas";
import { parseDocument } from "../text/document";
import type { Path } from "../text/tree";
import { Walker, type Settings } from "../text/walker";
import { assertionKinds, assertionSchema, holdingsSchema, nullables, testsLayout, type Assertion, type AssertionKind } from "./format";

export interface TestActor {
  id?: string;
  permissions?: string[];
  roles?: string[];
  groups?: string[];
  attributes: JsonObject;
}

export interface PolicyTest extends Assertion {
  name: string;
  kind: AssertionKind;
  resource: string;
}

export interface Suite {
  actors: Map<string, TestActor>;
  tests: PolicyTest[];
}

function readActor(file: Walker, value: unknown, path: Path): TestActor {
  const { id, permissions, roles, groups, ...attributes } = file.check(jsonObjectSchema, value ?? {}, path) ?? {};
  const holdings = file.check(holdingsSchema, { id, permissions, roles, groups }, path);
  for (const [index, text] of holdings?.permissions?.entries() ?? []) {
    const parsed = attempt(() => parsePermission(text));
    if (parsed instanceof SourceError) file.complain([...path, "permissions", index], `${quoted(text)}: ${parsed.message}`, "parse_error");
  }
  // A `permissions` key with nothing after it still says that the actor holds nothing.
  return { ...holdings, ...(permissions === null && { permissions: [] }), attributes };
}

function flawOf(kind: AssertionKind, assertion: Assertion): string | null {
  if (assertion.actor === undefined) return "`actor` is missing.";
  if ((assertion.action === undefined) === (assertion.action_type === undefined)) return "Give either `action` or `action_type`.";
  if (!kind.startsWith("assert_fields")) return assertion.fields === undefined ? null : "`fields` belongs to `assert_fields_visible` and `assert_fields_hidden`.";
  if (assertion.reason !== undefined || assertion.changes !== undefined) return "`reason` and `changes` belong to `assert_can` and `assert_cannot`.";
  return assertion.fields?.length ? null : "`fields` is missing, or empty.";
}

function readTest(file: Walker, test: Settings, fileResource: string | null): PolicyTest[] {
  const name = file.required(test, "name", textSchema);
  const [kind, ...others] = assertionKinds.filter((each) => Object.hasOwn(test.members, each));
  if (kind === undefined || others.length > 0) {
    file.complain(test.path, `A test has exactly one of ${assertionKinds.join(", ")}.`);
    return [];
  }
  const written = test.members[kind];
  const assertion: Assertion | undefined = file.check(assertionSchema, written, test.path, kind);
  if (assertion === undefined || name === undefined) return [];
  for (const member of nullables) if (isFields(written) && written[member] === null) assertion[member] = null;
  const resource = assertion.resource ?? fileResource;
  const flaw = flawOf(kind, assertion) ?? (resource === null ? "`resource` is missing, here or at the top of the file." : null);
  if (flaw !== null) file.complain([...test.path, kind], flaw);
  return resource === null ? [] : [{ ...assertion, name, kind, resource }];
}

/** Takes a parsed file. Its mistakes are left in `file.faults`. */
function suiteOf(file: Walker, value: unknown): Suite {
  const root = file.settings(value, [], ["resource", "description", "actors", "tests"]);
  const resource = file.optional(root, "resource", labelSchema);
  const actors = new Map([...file.named(root, "actors", labelSchema)].map(([name, actor, path]) => [name, readActor(file, actor, path)]));
  const tests = [...file.listed(root, "tests")].flatMap(([test, path]) => readTest(file, file.settings(test, path, ["name", "description", ...assertionKinds]), resource));
  if (tests.length === 0 && file.faults.length === 0) file.complain([], "There is no test in this file.", "no_tests");
  return { actors, tests };
}

/** Throws a `Problem` that lists every mistake, with its line. */
export function* readSuite(source: string): Work<Suite> {
  const document = yield* parseDocument(source.replace(/\r\n?/g, "\n"), "yaml", testsLayout);
  const file = new Walker();
  const suite = suiteOf(file, document.value);
  if (file.faults.length > 0) throw new Problem(422, yield* document.locate(file.faults));
  return suite;
}
