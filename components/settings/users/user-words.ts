import type { User } from "@/lib/auth/users/user";

export const roleName = ({ role }: User): string => (role === "admin" ? "Admin" : "Auditor");

export function wayIn({ hasPassword, usesSingleSignOn, managed }: User): string {
  if (managed) return "Single sign-on, by claim";
  if (hasPassword) return usesSingleSignOn ? "Password or single sign-on" : "Password";
  return usesSingleSignOn ? "Single sign-on" : "Single sign-on, invited";
}
