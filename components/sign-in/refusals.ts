const sentences = new Map([
  ["CredentialsSignin", "That email and password don’t match."],
  ["throttled", "Too many wrong passwords. Try again in 15 minutes, or ask an admin to reset yours."],
  ["disabled", "Your account is disabled. An admin can enable it."],
  ["not_invited", "You haven’t been given access to Grantbook. Ask an admin to add your email."],
  ["unverified_email", "Your identity provider didn’t give a verified email for you."],
  ["other_identity", "That email is already linked to another account at your identity provider. Ask an admin to add you again."],
  ["OAuthSignin", "The identity provider couldn’t be reached. The server’s log says why."],
  ["Callback", "Single sign-on was cancelled, or the identity provider refused it."],
  ["OAuthCallback", "Single sign-on didn’t finish. Try again; if it keeps failing, the server’s log says why."],
  ["unavailable", "The server didn’t answer. Try again in a moment."],
]);

/** The code comes from the URL, so it is never shown itself. */
export const refusalSentence = (code: string): string => sentences.get(code) ?? "Signing in didn’t work. Try again.";
