import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

export const client = { id: "grantbook", secret: "a-client-secret-for-tests-only" };

// The provider's own sign-in page loads a font from the network.
const form = '<!doctype html><title>Example ID</title><form method="post"><label>Account <input name="account"></label><button>Allow</button></form>';

/** A real OpenID Connect provider on loopback, at which anyone in `accounts` signs in by name. */
export async function startIdentityProvider(grantbookUrl: string, accounts: Map<string, object>) {
  const server = http.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const provider = new Provider(issuer, {
    clients: [{ client_id: client.id, client_secret: client.secret, redirect_uris: [`${grantbookUrl}/api/auth/callback/oidc`] }],
    jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
    cookies: { keys: ["a cookie key for tests only"] },
    claims: { email: ["email", "email_verified"], profile: ["name", "groups"] },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts.get(sub) }) }),
  });

  async function interact(request: http.IncomingMessage, response: http.ServerResponse) {
    if (request.method === "GET") return response.writeHead(200, { "content-type": "text/html" }).end(form);
    const accountId = String(new URLSearchParams(await text(request)).get("account"));
    if (!accounts.has(accountId)) return provider.interactionFinished(request, response, { error: "access_denied" });
    const grant = new provider.Grant({ accountId, clientId: client.id });
    grant.addOIDCScope("openid email profile");
    return provider.interactionFinished(request, response, { login: { accountId }, consent: { grantId: await grant.save() } });
  }

  const answer = provider.callback();
  server.on("request", (request, response) => (request.url?.startsWith("/interaction/") ? interact(request, response) : answer(request, response)));
  return { issuer, close: () => void server.close().closeAllConnections() };
}
