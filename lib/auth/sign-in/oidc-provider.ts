import type { OAuthConfig } from "next-auth/providers/oauth";
import type { OidcConfig } from "./oidc-config";

/** The authorization code flow, with PKCE, state and nonce. */
export function oidcProvider({ issuer, clientId, clientSecret, name, scopes }: OidcConfig): OAuthConfig<{ sub: string }> {
  return {
    id: "oidc",
    type: "oauth",
    name,
    wellKnown: `${issuer}/.well-known/openid-configuration`,
    clientId,
    ...(clientSecret === null ? { client: { token_endpoint_auth_method: "none" } } : { clientSecret }),
    authorization: { params: { scope: scopes } },
    idToken: true,
    checks: ["pkce", "state", "nonce"],
    httpOptions: { timeout: 15_000 },
    userinfo: {
      // Providers differ on whether the email and the groups are in the ID token or behind UserInfo.
      async request({ client, tokens }) {
        const tokenSet = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
        const signed = tokenSet.claims();
        const fetched = client.issuer.metadata.userinfo_endpoint ? await client.userinfo(tokenSet) : signed;
        const claims = { ...fetched, ...signed };
        // A verdict on one email says nothing about another.
        const verdict = [signed, fetched].find((source) => source.email === claims.email && source.email_verified !== undefined);
        return { ...claims, email_verified: verdict?.email_verified };
      },
    },
    profile: ({ sub }) => ({ id: sub }),
  };
}
