import { InvalidArgumentError, Option, type Command } from "commander";
import { dateOrders, importKinds, tableKinds } from "../../policy/import/tables";
import { perform } from "./outcome";

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const choice = (flags: string, description: string, choices: readonly string[]): Option => new Option(flags, description).choices(choices);
const textOrJson = (): Option => choice("--format <format>", "how to print the answer", ["text", "json"]).default("text");

function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

/** A command that works on a server, or on a file if `onFile` says how. */
function command(program: Command, usage: string, description: string, onFile: string | null = "use this policy file, and no server"): Command {
  const made = program
    .command(usage)
    .description(description)
    .option("--url <address>", "the server (default: GRANTBOOK_URL, or http://127.0.0.1:3000)")
    .option("--key <key>", "an API key (default: GRANTBOOK_KEY, or GRANTBOOK_ADMIN_KEY)");
  return onFile === null ? made : made.addOption(new Option("--policy <file>", onFile).conflicts("url"));
}

function withRequest(asking: Command): Command {
  return asking
    .option("--record <json>", "the record's attributes, as JSON or @file")
    .option("--changes <json>", "what an update would change")
    .option("--tenant <tenant>", "the request's tenant; if it is left out, every tenant's denies block")
    .option("--no-tenant", "say that the request has no tenant")
    .option("--context <json>", "values for `context.x`")
    .option("--arguments <json>", "values for `arg.x`")
    .addOption(textOrJson());
}

function withActor(asking: Command): Command {
  return withRequest(asking)
    .option("--attributes <json>", "attributes that overlay the actor's")
    .option("--role <role>", "a further role for the actor; can be repeated", repeated)
    .option("--group <group>", "a further group for the actor; can be repeated", repeated);
}

const asOf = ["--as-of <revision or time>", "ask about the past (on a server)"] as const;
const sections = ["--sections <list>", "only these, such as resources,roles"] as const;
const encoding = ["--encoding <name>", "the file's encoding, if it is neither Unicode nor Windows-1252"] as const;
const reason = ["--reason <text>", "why, for the history"] as const;

function addQuestions(program: Command): void {
  withActor(command(program, "check <actor> <resource> <action> [id]", "ask whether an actor may do something; exits with 1 if not"))
    .action(perform(async () => (await import("./ask")).checkCommand));
  withActor(command(program, "explain <actor> <resource> <action> [id]", "say why an actor may or may not do something; exits with 1 if not"))
    .option(...asOf)
    .action(perform(async () => (await import("./ask")).explainCommand));
  withRequest(command(program, "who-can <resource> <action> [id]", "list the actors who may do something"))
    .option(...asOf)
    .action(perform(async () => (await import("./who-can")).whoCanCommand));
  command(program, "lint [file]", "list the errors and warnings of a policy file, or of the server's policy")
    .option("--strict", "fail on warnings too")
    .option(...encoding)
    .addOption(textOrJson())
    .action(perform(async () => (await import("./lint")).lintCommand));
  command(program, "test [path...]", "run the policy tests in these files and folders, or else those stored on the server")
    .addOption(textOrJson())
    .action(perform(async () => (await import("./test")).testCommand));
}

function addChanges(program: Command): void {
  command(program, "plan <file>", "show what applying a policy file would change, and who would gain or lose access", "compare with this policy file, and no server")
    .option(...sections)
    .option(...encoding)
    .addOption(textOrJson())
    .action(perform(async () => (await import("./apply")).planCommand));
  command(program, "apply <file>", "make the server's policy equal to a policy file", null)
    .option(...sections)
    .option("-y, --yes", "don't ask before removing anything")
    .option("--revision <number>", "fail unless the policy is still at this revision, which `plan` printed", wholeNumber)
    .option(...reason)
    .option(...encoding)
    .addOption(textOrJson())
    .action(perform(async () => (await import("./apply")).applyCommand));
  command(program, "import [file]", "preview a CSV, TSV, Casbin or policy file, then merge it in", "merge into this policy file, and no server")
    .addOption(choice("--kind <kind>", "what the file holds (default: told from its first lines)", importKinds))
    .option("--declare", "declare the resources, actions and scopes that the permissions name")
    .option("--replace", "also remove what is stored of this kind, and isn't in the file")
    .addOption(choice("--date-order <order>", "how to read dates such as 03/04/2027", dateOrders))
    .option(...encoding)
    .option("--dry-run", "only preview")
    .option("-y, --yes", "don't ask after the preview")
    .option(...reason)
    .option("-o, --output <file>", "with --policy: write the result here instead")
    .addOption(choice("--template <table>", "print an example table, and do nothing else", tableKinds))
    .addOption(textOrJson())
    .action(perform(async () => (await import("./import")).importCommand));
  command(program, "export", "print the policy, in an order that diffs well")
    .addOption(choice("--format <format>", "(default: by the output's extension, or yaml)", ["yaml", "json", "csv", "markdown", "mermaid"]))
    .addOption(choice("--table <table>", "with csv: which one (default: permissions)", tableKinds))
    .option(...sections)
    .option("-o, --output <file>", "write it here")
    .action(perform(async () => (await import("./export")).exportCommand));
  command(program, "types", "print TypeScript types for grantbook-client, made from the model")
    .option("-o, --output <file>", "write them here")
    .option("--check", "write nothing, and exit with 1 if the output file is out of date")
    .action(perform(async () => (await import("./types")).typesCommand));
}

/** The commands that work on policies. Each imports its code when it runs, so that the others start quickly. */
export function addCommands(program: Command): void {
  addQuestions(program);
  addChanges(program);
  const admin = program.command("admin").description("look after console users, straight in the database");
  admin
    .command("reset-password [email]")
    .description("give a console user a new password, and print it (default: the only admin)")
    .option("--password-stdin", "read the password from standard input, rather than generate it")
    .addOption(textOrJson())
    .action(perform(async () => (await import("./reset-password")).resetPasswordCommand));

  program.addHelpText("after", "\nExit codes: 0 fine, 1 failed or denied, 2 bad usage or input.");
  for (const each of [program, ...program.commands, ...admin.commands]) {
    each.showHelpAfterError("Add --help to see how it is used.").exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));
  }
}
