import { signOut as endSession } from "next-auth/react";

/** Stays on the host that the visitor used, and reloads, so that nothing of theirs is left in memory. */
export async function signOut(): Promise<void> {
  await endSession({ redirect: false });
  window.location.assign("/sign-in");
}
