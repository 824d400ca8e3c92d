import { resetPassword } from "../../auth/users/passwords";
import type { Database } from "../../store/database";
import { withDatabase } from "../with-database";
import { readBytes } from "./files";
import { badInput, exit, show, type ExitCode, type Formatted } from "./outcome";

async function onlyAdmin({ prisma }: Database): Promise<string> {
  const emails = (await prisma.user.findMany({ where: { role: "admin", disabled: false }, orderBy: { email: "asc" } })).map(({ email }) => email);
  if (emails[0] !== undefined && emails.length === 1) return emails[0];
  throw badInput(emails.length === 0 ? "There is no admin yet. Start the server, which makes the first." : `Name the user. The admins are ${emails.join(", ")}.`);
}

export async function resetPasswordCommand(named: string | undefined, options: Formatted & { passwordStdin?: boolean }): Promise<ExitCode> {
  const given = options.passwordStdin ? readBytes("-").toString().replace(/\r?\n$/, "") : undefined;
  const { email, password, disabled } = await withDatabase(async (database) => {
    const address = named ?? (await onlyAdmin(database));
    return { email: address, ...(await resetPassword(database, "grantbook admin reset-password", address, given)) };
  });
  const generated = given === undefined ? { password } : null;
  show(options, { email, ...generated, disabled }, () => [
    generated ? `The new password of ${email} is: ${password}` : `The password of ${email} is changed.`,
    disabled ? "They are disabled, and can't sign in until an admin enables them in Settings." : "They have been signed out everywhere.",
  ]);
  return exit.fine;
}
