"use client";

import type { ReactNode } from "react";
import { SecretDialog } from "../secret-dialog";

export function PasswordDialog({ email, password, onClose }: { email: string; password: string; onClose: () => void }): ReactNode {
  const description = "Pass it on privately. They can choose their own in Settings, under Account.";
  return <SecretDialog title={`The password for ${email}`} description={description} label="Password" secret={password} onClose={onClose} />;
}
