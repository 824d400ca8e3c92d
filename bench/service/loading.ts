import { interleaved, timed } from "../measure";
import { slower, type Result } from "../result";
import { policyOf, sizes } from "../sizes";
import type { Servers } from "./servers";

/** Importing a policy file into an empty database, and starting a server on the result. */
export async function measureLoading(servers: Servers): Promise<Result[]> {
  const databases = new Map<number, string>();

  function importing(actors: number): () => Promise<number> {
    const file = JSON.stringify(policyOf(actors));
    return async () => {
      const { api, databaseUrl } = await servers.start();
      databases.set(actors, databaseUrl);
      return timed(() => api.ok("PUT", "/api/policy", file)).finally(() => servers.stopAll());
    };
  }
  const starting = (actors: number) => (): Promise<number> => timed(() => servers.start({ databaseUrl: databases.get(actors) })).finally(() => servers.stopAll());

  const imports = await interleaved({ medium: importing(sizes.medium), large: importing(sizes.large) }, 3, 0);
  const starts = await interleaved({ medium: starting(sizes.medium), large: starting(sizes.large) }, 3, 0);
  return [slower("Import at large, against medium", imports.large, imports.medium, 13, 10), slower("Start-up at large, against medium", starts.large, starts.medium, 13, 10)];
}
