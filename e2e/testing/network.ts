import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { freePort } from "../../lib/cli/free-port";
import { launch } from "./server";

function withPort(databaseUrl: string, port: number) {
  const url = new URL(databaseUrl);
  url.port = String(port);
  return url.href;
}

export function isListening(port: number) {
  const socket = net.connect(port, "127.0.0.1");
  return once(socket, "connect").then(() => true, () => false).finally(() => socket.destroy());
}

/** A relay in front of a test's database. `hung` swallows everything, and its connections stay dead afterwards, as after a failover. */
export async function faultyLink(databaseUrl: string) {
  let state: "up" | "down" | "hung" = "up";
  const sockets = new Set<net.Socket>();
  const track = (socket: net.Socket) => {
    sockets.add(socket);
    return socket.on("error", () => socket.destroy()).on("close", () => sockets.delete(socket));
  };
  const relay = net.createServer({ noDelay: true }, (client) => {
    track(client);
    if (state === "down") client.resetAndDestroy();
    if (state === "up") client.pipe(track(net.connect({ port: Number(new URL(databaseUrl).port), host: "127.0.0.1", noDelay: true }))).pipe(client);
  });
  await once(relay.listen(0, "127.0.0.1").unref(), "listening");
  return {
    url: withPort(databaseUrl, (relay.address() as net.AddressInfo).port),
    set(next: typeof state) {
      state = next;
      if (next === "down") for (const socket of sockets) socket.destroy();
      if (next === "hung") for (const socket of sockets) socket.unpipe().pause();
    },
  };
}

export const pgBouncer = [...String(process.env.PATH).split(path.delimiter), "/usr/sbin"]
  .map((folder) => path.join(folder, "pgbouncer"))
  .find((file) => fs.existsSync(file));

/** PgBouncer in transaction mode, with few server connections, handed out in turn so that no client keeps one by luck. */
export async function launchPgBouncer(databaseUrl: string, folder: string) {
  const { port: target, username, password } = new URL(databaseUrl);
  const port = await freePort();
  const settings = [
    ["[databases]", `* = host=127.0.0.1 port=${target} user=${username} password=${password}`],
    ["[pgbouncer]", "listen_addr = 127.0.0.1", `listen_port = ${port}`, "unix_socket_dir =", "auth_type = any"],
    ["pool_mode = transaction", "default_pool_size = 4", "server_round_robin = 1", process.getuid?.() === 0 ? "user = nobody" : ""],
  ];
  fs.writeFileSync(path.join(folder, "pgbouncer.ini"), `${settings.flat().join("\n")}\n`);
  return { port, url: withPort(databaseUrl, port), process: launch([String(pgBouncer), path.join(folder, "pgbouncer.ini")]) };
}
